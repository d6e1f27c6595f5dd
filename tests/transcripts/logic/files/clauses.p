% Refuting either negative clause is enough.
cnf(involution, axiom, f(f(X)) = X).
cnf(apart, negated_conjecture, a != b).
cnf(onto, negated_conjecture, f(X) != a).
