/* The orders that count. In both, no variable may occur more often in t than in s.
 *
 * Size: then s > t if s has more symbols and variables.
 *
 * KBO: then s > t if s is heavier; or if the weights are equal and
 *
 *   s = f(...f(x)) and t = x, or
 *   the root of s is above that of t, or
 *   the roots are equal, and the arguments of s are lexicographically greater. */
#include "order/explainer.h"

static void count_in(const Term *term, bool left, uint32_t *places, Occurrences *occurrences) {
    if (term_is_variable(term)) {
        uint32_t *place = &places[term_as_variable(term)];
        if (*place == 0) {
            VEC_PUSH(occurrences, (Occurrence){.variable = term});
            *place = (uint32_t)occurrences->count;
        }
        Occurrence *occurrence = &occurrences->items[*place - 1];
        ++*(left ? &occurrence->left : &occurrence->right);
    }
    for (uint32_t i = 0; i < term->arity && !term_is_ground(term); i++)
        count_in(term->arguments[i], left, places, occurrences);
}

void count_occurrences(const Term *s, const Term *t, Occurrences *occurrences) {
    uint32_t *places = NEW_ARRAY(uint32_t, pair_variable_bound((Pair){s, t}));
    count_in(s, true, places, occurrences);
    count_in(t, false, places, occurrences);
    memory_free(places);
}

const Term *duplicated_variable(const Term *s, const Term *t) {
    Occurrences occurrences = {0};
    count_occurrences(s, t, &occurrences);
    const Term *variable = NULL;
    for (size_t i = 0; i < occurrences.count && !variable; i++)
        if (occurrences.items[i].left < occurrences.items[i].right)
            variable = occurrences.items[i].variable;
    VEC_FREE(&occurrences);
    return variable;
}

static bool variables_allow(Judgement *judgement) {
    judgement->variable = duplicated_variable(judgement->s, judgement->t);
    if (judgement->variable)
        judgement_conclude(judgement, CLAUSE_OCCURRENCES, false);
    return !judgement->variable;
}

void explain_size(Judgement *judgement) {
    if (variables_allow(judgement))
        judgement_conclude(judgement, CLAUSE_SIZE, judgement->s->size > judgement->t->size);
}

static int compare_weights(const Order *order, const Term *s, const Term *t) {
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    order_term_weight(order, s, left);
    order_term_weight(order, t, right);
    const int sign = mpq_cmp(left, right);
    mpq_clears(left, right, NULL);
    return sign;
}

static bool is_tower(const Term *s, const Term *variable) {
    const Symbol f = s->symbol;
    while (s->symbol == f && s->arity == 1)
        s = s->arguments[0];
    return s == variable;
}

static void by_arguments(Explainer *explainer, Judgement *judgement) {
    const Term *s = judgement->s;
    const Term *t = judgement->t;
    const Status status = order_status(explainer->order, s->symbol);
    uint32_t turn = 0;
    do
        judgement->argument = status_argument(status, s->arity, turn++);
    while (s->arguments[judgement->argument] == t->arguments[judgement->argument]);
    judgement_open_premises(explainer, judgement, 1);
    const Judgement *premise =
        explain(explainer, s->arguments[judgement->argument], t->arguments[judgement->argument]);
    judgement_conclude(judgement, CLAUSE_TIE_ARGUMENTS, judgement_add_premise(judgement, premise));
}

void explain_kbo(Explainer *explainer, Judgement *judgement) {
    const Term *s = judgement->s;
    const Term *t = judgement->t;
    explainer->effort += 16 * ((uint64_t)s->size + t->size);
    if (!variables_allow(judgement))
        return;
    const int heavier = compare_weights(explainer->order, s, t);
    if (heavier != 0)
        judgement_conclude(judgement, CLAUSE_WEIGHT, heavier > 0);
    else if (term_is_variable(s))
        judgement_conclude(judgement, CLAUSE_LEFT_IS_VARIABLE, false);
    else if (term_is_variable(t))
        judgement_conclude(judgement, CLAUSE_TOWER, is_tower(s, t));
    else if (s->symbol != t->symbol)
        judgement_conclude(judgement, CLAUSE_TIE_ROOTS,
                           order_precedes(explainer->order, s->symbol, t->symbol));
    else
        by_arguments(explainer, judgement);
}
