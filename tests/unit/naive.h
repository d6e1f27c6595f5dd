/* Rewriting and critical pairs straight from their definitions, with no index and no criterion: the
 * judges of the fast versions. Rules are tried in the order given, and must terminate. */
#ifndef KBS_TESTS_NAIVE_H
#define KBS_TESTS_NAIVE_H

#include "term/term.h"

/* One leftmost-innermost step, by the first rule that applies, whose index goes into `rule`. NULL
 * if the term is normal. */
const Term *naive_step(TermBank *bank, const Pairs *rules, const Term *term, size_t *rule);

/* Whether the sides of every critical pair, and of every equation, have one normal form. */
bool naive_pairs_join(const Pairs *rules);
bool naive_equations_join(const Pairs *rules, const Pairs *equations);

#endif
