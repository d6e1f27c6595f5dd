cnf(commutativity, axiom, f(X, Y) = f(Y, X)).
