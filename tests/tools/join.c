/* The part of judge.py that needs speed: whether all critical pairs, and the axioms, join.
 *
 * Standard input has the number of rules, their sides, the number of axioms, and their sides. A
 * term is in preorder: `SYMBOL ARITY` for an application and `VARIABLE -1` for a variable, all
 * numbers. */
#include "base/thread.h"
#include "unit/naive.h"

#include <stdio.h>
#include <stdlib.h>

static long read_number(void) {
    char token[32];
    if (scanf("%31s", token) != 1) {
        puts("the input ends too soon");
        exit(2);
    }
    return strtol(token, NULL, 10);
}

static const Term *read_term(TermBank *bank) {
    const uint32_t number = (uint32_t)read_number();
    const long arity = read_number();
    if (arity < 0)
        return term_variable(bank, number);
    for (long i = 0; i < arity; i++)
        term_push(bank, read_term(bank));
    return term_apply_pushed(bank, number, (uint32_t)arity);
}

static void read_pairs(TermBank *bank, Pairs *pairs) {
    for (long count = read_number(); count > 0; count--) {
        const Term *lhs = read_term(bank);
        VEC_PUSH(pairs, (Pair){lhs, read_term(bank)});
    }
}

static void *judge(void *fault) {
    TermBank bank = {0};
    Pairs rules = {0};
    Pairs axioms = {0};
    read_pairs(&bank, &rules);
    read_pairs(&bank, &axioms);
    if (!naive_equations_join(&rules, &axioms))
        *(const char **)fault = "an axiom does not join";
    else if (!naive_pairs_join(&rules))
        *(const char **)fault = "a critical pair does not join";
    VEC_FREE(&rules);
    VEC_FREE(&axioms);
    term_bank_free(&bank);
    return NULL;
}

int main(void) {
    const char *fault = NULL;
    pthread_t thread;
    if (thread_start_deep(&thread, judge, (void *)&fault))
        pthread_join(thread, NULL);
    else
        fault = "no thread could be started";
    if (fault)
        puts(fault);
    return fault ? EXIT_FAILURE : EXIT_SUCCESS;
}
