/* What the Check suites share: `main`, and terms from text or from a seed. */
#ifndef KBS_TESTS_SUPPORT_H
#define KBS_TESTS_SUPPORT_H

#include "base/random.h"
#include "term/signature.h"
#include "term/term.h"

#include <check.h>

/* Each test program defines this; the tests run on a deep stack. */
void add_tests(TCase *tests);

/* Reads prefix notation: "f(x, g(a))". The variables x y z w u v are 0 to 5. */
const Term *read_term(TermBank *bank, const char *text);

/* Fills a signature from "f/2 g/1 a/0". */
void read_signature(TermBank *bank, Signature *signature, const char *text);

/* A term at most `depth` deep. Without variables the signature needs a constant. */
const Term *random_term(TermBank *bank, const Signature *signature, Random *random,
                        uint32_t variables, uint32_t depth);

#endif
