% a comment
/* another */ include('Axioms/none.ax', [a, b]).
cnf(1, axiom, ( mult(X, e) = X ), file('x', [y])).
fof(unit, axiom, ! [X] : ? [Y] : 'the product'(X, Y) = e).
cnf(goal, negated_conjecture, ~ mult(a, X) = mult(X, a)).
fof(goal, conjecture, ! [X, Y] : (mult(X, Y) = mult(Y, X))).
