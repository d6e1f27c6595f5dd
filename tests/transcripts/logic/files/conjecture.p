fof(involution, axiom, ! [X] : f(f(X)) = X).
fof(fixed, conjecture, ! [X] : f(X) = X).
