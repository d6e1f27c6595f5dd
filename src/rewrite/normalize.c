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
    bool remembers; /* the steps are neither listed nor counted, so they need not be taken again */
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
    const Rewriter *rewriter = normalizer->how->rewriter;
    if (!normalizer->remembers || term->id >= rewriter->known.count)
        return NULL;
    const Known known = rewriter->known.items[term->id];
    return known.version == rewriter->version ? known.normal_form : NULL;
}

static const Term *remember(Normalizer *normalizer, const Term *term, const Term *normal_form) {
    Rewriter *rewriter = normalizer->how->rewriter;
    if (normalizer->remembers && normal_form && !normalizer->how->budget->spent) {
        if (term->id >= rewriter->known.count)
            VEC_EXTEND(&rewriter->known, rewriter->bank->terms.count);
        rewriter->known.items[term->id] = (Known){rewriter->version, normal_form};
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
    bool changed = false;
    for (uint32_t i = 0; i < term->arity; i++) {
        const Term *argument = normalize(normalizer, term->arguments[i], base, depth + 1);
        changed |= argument != term->arguments[i];
        term_push(rewriter->bank, argument);
    }
    if (changed)
        return term_apply_pushed(rewriter->bank, term->symbol, term->arity);
    rewriter->bank->stack.count -= term->arity;
    return term;
}

/* The normal form of a term whose arguments are normal. */
static const Term *normalize_root(Normalizer *normalizer, const Term *term, uint32_t depth) {
    Rewriter *rewriter = normalizer->how->rewriter;
    const size_t base = rewriter->bindings.count;
    while (term && !recall(normalizer, term)) {
        Arrow arrow;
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
    return term ? recall(normalizer, term) : NULL;
}

/* The normal form of a term under the bindings from `base` on, which are normal already. */
static const Term *normalize(Normalizer *normalizer, const Term *term, size_t base,
                             uint32_t depth) {
    if (depth >= TERM_MAX_DEPTH || normalizer->how->budget->spent)
        return NULL;
    const bool as_it_stands = base == NO_BINDINGS || term_is_ground(term);
    if (as_it_stands && recall(normalizer, term))
        return recall(normalizer, term);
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

const Term *rewrite_normalize(const Rewriting *how, const Term *term, Items *used) {
    Normalizer normalizer = {.how = how, .used = used};
    normalizer.remembers = !used && !how->budget->steps && rewriting_is_by_all_rules(how);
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
