#include "teach/marking.h"

#include "term/variant.h"

enum { MOST_REDUCTS = 60, LARGEST_REDUCT = 400 };

bool answer_is(const Marking *marking, const Term *lhs, const Term *rhs) {
    const Answer *answer = &marking->answer;
    return lhs && rhs &&
           (answer->kind == ITEM_RULE ? pair_is_variant : pair_is_same_equation)(answer->sides,
                                                                                 (Pair){lhs, rhs});
}

static void add_reduct(Reducts *reducts, const Term *term, size_t steps) {
    for (size_t i = 0; i < reducts->count; i++)
        if (reducts->items[i].term == term)
            return;
    if (term && (steps == 0 || term->size <= LARGEST_REDUCT))
        VEC_PUSH(reducts, (Reduct){term, steps});
}

Reducts near_reducts(const Marking *marking, const Term *term) {
    Reducts reducts = {0};
    Rewrites steps = {0};
    Arena arena = {0};
    add_reduct(&reducts, term, 0);
    for (size_t i = 0; i < reducts.count && reducts.count < MOST_REDUCTS; i++) {
        const Reduct from = reducts.items[i];
        steps.count = 0;
        rewrite_all(&marking->how, from.term, &arena, &steps);
        for (size_t j = 0; j < steps.count && reducts.count < MOST_REDUCTS; j++)
            add_reduct(&reducts, steps.items[j].result, from.steps + 1);
    }
    /* Without an order there may be no normal form, and that must not end the search. */
    Budget budget = *marking->how.budget;
    Rewriting how = marking->how;
    how.budget = &budget;
    add_reduct(&reducts, rewrite_normalize(&how, term, NULL), MOST_REDUCTS);
    VEC_FREE(&steps);
    arena_free(&arena);
    return reducts;
}

bool answer_is_among(const Marking *marking, const Reducts *left, const Reducts *right,
                     Reduct found[2]) {
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; i < left->count * right->count; i++) {
        const Reduct s = left->items[i / right->count];
        const Reduct t = right->items[i % right->count];
        if (s.steps + t.steps < fewest && answer_is(marking, s.term, t.term)) {
            fewest = s.steps + t.steps;
            found[0] = s;
            found[1] = t;
        }
    }
    return fewest != SIZE_MAX;
}

bool match_carelessly(const Term *pattern, const Term *subject, Slip slip, Subst *subst) {
    if (term_is_variable(pattern)) {
        if (slip == SLIP_LAST_VALUE || !subst_value(subst, term_as_variable(pattern)))
            subst_bind(subst, term_as_variable(pattern), subject);
        return true;
    }
    if (pattern->symbol != subject->symbol)
        return slip == SLIP_SKIP_VARIABLE && term_is_variable(subject);
    for (uint32_t i = 0; i < pattern->arity; i++)
        if (!match_carelessly(pattern->arguments[i], subject->arguments[i], slip, subst))
            return false;
    return true;
}
