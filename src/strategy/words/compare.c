/* With one argument to each symbol, statuses and the variable condition say nothing. KBO is then
 * the weight, with ties broken at the first letters that differ, and the path orders coincide. */
#include "strategy/words/compare.h"

#include "order/settings.h"

static WordMethod method_for(const Order *order) {
    switch (order_kind(order)) {
    case ORDER_LPO:
    case ORDER_MPO:
    case ORDER_RPO:
        return BY_PATH;
    case ORDER_KBO:
        return order_has_integer_weights(order) ? BY_WEIGHT : BY_TERMS;
    default:
        return BY_TERMS;
    }
}

WordOrder word_order_new(const Order *order, const Alphabet *alphabet) {
    const size_t count = alphabet->count;
    WordOrder result = {order, alphabet, method_for(order), {0}, NEW_ARRAY(bool, count *count)};
    for (size_t f = 0; f < count; f++) {
        if (result.method == BY_WEIGHT)
            result.weights[f] = order_integer_weight(order, alphabet->symbols[f]);
        for (size_t g = 0; g < count; g++)
            result.precedes[f * count + g] =
                order_precedes(order, alphabet->symbols[f], alphabet->symbols[g]);
    }
    return result;
}

void word_order_free(WordOrder *order) {
    memory_free(order->precedes);
}

static bool precedes(const WordOrder *order, Letter f, Letter g) {
    return order->precedes[f * order->alphabet->count + g];
}

static uint64_t weigh(const WordOrder *order, Word word) {
    uint64_t weight = 0;
    for (uint32_t i = 0; i < word.length; i++)
        weight += order->weights[word.letters[i]];
    return weight;
}

static bool greater_by_weight(const WordOrder *order, Word s, Word t) {
    const uint64_t left = weigh(order, s);
    const uint64_t right = weigh(order, t);
    if (left != right)
        return left > right;
    for (uint32_t i = 0; i < s.length && i < t.length; i++)
        if (s.letters[i] != t.letters[i])
            return precedes(order, s.letters[i], t.letters[i]);
    return s.length > t.length;
}

/* Whether s ≥ t. At each pair of roots one clause of the definition implies the others, so there is
 * nothing to take back: f(s) ≥ g(t) is s ≥ t if f = g, f(s) > t if f > g, and else s ≥ g(t). */
static bool at_least_by_path(const WordOrder *order, Word s, Word t) {
    uint32_t i = 0;
    uint32_t j = 0;
    bool strictly = false;
    while (i < s.length && j < t.length) {
        if (s.letters[i] == t.letters[j]) {
            i++;
            j++;
        } else if (precedes(order, s.letters[i], t.letters[j])) {
            j++;
            strictly = true;
        } else {
            i++;
            strictly = false;
        }
    }
    return j == t.length && (i < s.length || !strictly);
}

static Comparison compare_as_terms(const WordOrder *order, Word s, Word t, Budget *budget) {
    TermBank bank = {0};
    const Term *left = word_term(order->alphabet, s, &bank);
    const Term *right = word_term(order->alphabet, t, &bank);
    const Comparison comparison = order_compare(order->order, left, right, budget);
    term_bank_free(&bank);
    return comparison;
}

Comparison word_compare(const WordOrder *order, Word s, Word t, Budget *budget) {
    if (word_equal(s, t))
        return COMPARISON_EQUAL;
    if (order->method == BY_TERMS)
        return compare_as_terms(order, s, t, budget);
    bool (*const greater)(const WordOrder *, Word, Word) =
        order->method == BY_WEIGHT ? greater_by_weight : at_least_by_path;
    if (greater(order, s, t))
        return COMPARISON_GREATER;
    return greater(order, t, s) ? COMPARISON_LESS : COMPARISON_INCOMPARABLE;
}
