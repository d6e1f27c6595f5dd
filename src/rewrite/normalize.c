/* Normal forms by the leftmost-innermost strategy.
 *
 * A right side is normalised under its matcher, whose values are normal already, so no term is
 * visited twice. A word is rewritten on two stacks, and only its normal form becomes a term. */
#include "rewrite/internal.h"

typedef struct {
    const Rewriting *how;
    Items *used;
    Table used_ids;
    uint64_t steps;
} Normalizer;

static bool count_step(Normalizer *normalizer, const Item *item) {
    Budget *budget = normalizer->how->budget;
    if (budget->steps && ++normalizer->steps > budget->steps)
        return budget_exhaust(budget, LIMIT_STEPS);
    if (!normalizer->used)
        return true;
    uint32_t index;
    for (Probe probe = table_probe(&normalizer->used_ids, item->hash); table_next(&probe, &index);)
        if (normalizer->used->items[index] == item)
            return true;
    table_insert(&normalizer->used_ids, item->hash, (uint32_t)normalizer->used->count);
    VEC_PUSH(normalizer->used, item);
    return true;
}

static const Term *recall(const Normalizer *normalizer, const Term *term) {
    const Terms *known = &normalizer->how->rewriter->normal_forms;
    return term->id < known->count ? known->items[term->id] : NULL;
}

static const Term *remember(Normalizer *normalizer, const Term *term, const Term *normal_form) {
    Rewriter *rewriter = normalizer->how->rewriter;
    if (rewriter->remembers && normal_form && !normalizer->how->budget->spent) {
        if (term->id >= rewriter->normal_forms.count)
            VEC_EXTEND(&rewriter->normal_forms, 2 * rewriter->bank->terms.count);
        rewriter->normal_forms.items[term->id] = normal_form;
    }
    return normal_form;
}

/* Stands for the matcher of a term that is no instance. */
#define NO_BINDINGS SIZE_MAX

static const Term *normalize(Normalizer *normalizer, const Term *term, size_t base, uint32_t depth);

/* An instance of the term with its arguments normalised; of a variable, just its value. */
static const Term *normalize_below(Normalizer *normalizer, const Term *term, size_t base,
                                   uint32_t depth) {
    Rewriter *rewriter = normalizer->how->rewriter;
    if (term_is_variable(term) && base != NO_BINDINGS)
        return rewriter->bindings.items[base + term_as_variable(term)];
    for (uint32_t i = 0; i < term->arity; i++)
        term_push(rewriter->bank, normalize(normalizer, term->arguments[i], base, depth + 1));
    return apply_pushed_like(rewriter->bank, term);
}

/* The normal form of a term whose arguments are normal. */
static const Term *normalize_root(Normalizer *normalizer, const Term *term, uint32_t depth) {
    Rewriter *rewriter = normalizer->how->rewriter;
    const size_t base = rewriter->bindings.count;
    while (term) {
        const Term *known = recall(normalizer, term);
        Arrow arrow;
        if (known)
            return known;
        if (!rewriter_first_arrow(normalizer->how, term, depth == 0, &arrow))
            return remember(normalizer, term, term);
        if (!count_step(normalizer, arrow.item))
            return NULL;
        const Term *rhs = arrow_sides(arrow).rhs;
        for (Variable x = 0; x < rhs->variable_bound; x++)
            VEC_PUSH(&rewriter->bindings, subst_value(&rewriter->matcher, x));
        term = normalize_below(normalizer, rhs, base, depth);
        rewriter->bindings.count = base;
        if (term_is_variable(rhs))
            return term;
    }
    return NULL;
}

/* The normal form of a term under the bindings from `base` on, which are normal already. */
static const Term *normalize(Normalizer *normalizer, const Term *term, size_t base,
                             uint32_t depth) {
    if (depth >= TERM_MAX_DEPTH || normalizer->how->budget->spent)
        return NULL;
    const bool as_it_stands = base == NO_BINDINGS || term_is_ground(term);
    const Term *known = as_it_stands ? recall(normalizer, term) : NULL;
    if (known)
        return known;
    const Term *result = normalize_below(normalizer, term, base, depth);
    if (result && !term_is_variable(term))
        result = remember(normalizer, result, normalize_root(normalizer, result, depth));
    return as_it_stands ? remember(normalizer, term, result) : result;
}

static const Term *build_word(Rewriter *rewriter, const Term *end) {
    for (size_t i = 1; i < rewriter->read.count; i++) {
        const Term *model = rewriter->read.items[i].term;
        end =
            model->arguments[0] == end ? model : term_apply(rewriter->bank, model->symbol, 1, &end);
    }
    return end;
}

static const Term *normalize_word(Normalizer *normalizer, const Term *word) {
    const Rewriting *how = normalizer->how;
    Rewriter *rewriter = how->rewriter;
    rewriter->unread.count = rewriter->read.count = 0;
    const Term *end = push_word(&rewriter->unread, word);
    VEC_PUSH(&rewriter->read, (Reading){end, INDEX_ROOT});
    while (rewriter->unread.count > 0 && budget_poll(how->budget)) {
        const Term *next = VEC_POP(&rewriter->unread);
        const Transition move =
            trie_next(&rewriter->trie, VEC_LAST(&rewriter->read).node, next->symbol);
        VEC_PUSH(&rewriter->read, (Reading){next, move.to});
        const Item *rule = move.redex ? trie_rule(&rewriter->trie, move.to, how->without) : NULL;
        if (rule) {
            rewriter->read.count -= rule->sides.lhs->depth - 1;
            push_word(&rewriter->unread, rule->sides.rhs);
            if (!count_step(normalizer, rule) ||
                rewriter->read.count + rewriter->unread.count > TERM_MAX_DEPTH)
                return NULL;
        }
    }
    return how->budget->spent ? NULL : build_word(rewriter, end);
}

const Term *normalize_at_root(const Rewriting *how, const Term *term) {
    Normalizer normalizer = {.how = how};
    return remember(&normalizer, term, normalize_root(&normalizer, term, 0));
}

const Term *rewrite_normalize(const Rewriting *how, const Term *term, Items *used) {
    Normalizer normalizer = {.how = how, .used = used};
    for (uint32_t i = 0; used && i < used->count; i++)
        table_insert(&normalizer.used_ids, used->items[i]->hash, i);
    const bool by_trie = rewriting_is_of_words(how, term) && how->strict != STRICT_ALL;
    term =
        by_trie ? normalize_word(&normalizer, term) : normalize(&normalizer, term, NO_BINDINGS, 0);
    table_free(&normalizer.used_ids);
    if (!term)
        budget_exhaust(how->budget, LIMIT_TERM_SIZE);
    return how->budget->spent ? NULL : term;
}
