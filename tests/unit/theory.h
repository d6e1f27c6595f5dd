/* A kernel with a signature and a total order, for the suites of src/kernel and src/proof. */
#ifndef KBS_TESTS_THEORY_H
#define KBS_TESTS_THEORY_H

#include "kernel/kernel.h"
#include "unit/order_support.h"

typedef struct {
    TermBank bank;
    Signature signature;
    Kernel *kernel;
    Budget budget;
} Theory;

/* The precedence falls along the symbols, which are given as for `read_signature`. */
Theory *theory_new(const char *symbols, OrderKind kind, Mode mode);
void theory_free(Theory *theory);

Pair theory_pair(Theory *theory, const char *lhs, const char *rhs);
const Item *theory_add(Theory *theory, Pair sides);
const Item *theory_assume(Theory *theory, const char *lhs, const char *rhs);
/* Applies an inference rule to every item that takes it. */
void theory_apply(Theory *theory, InferenceKind kind);
/* Adds some small critical pairs, and tidies up by all the other rules. */
void theory_round(Theory *theory);

#endif
