#include "proof/draft.h"

#include "proof/checker.h"
#include "term/subst.h"

static bool find_item(const Draft *draft, const Item *item, uint32_t *index) {
    for (Probe probe = table_probe(&draft->by_item, item->hash); table_next(&probe, index);)
        if (draft->proof->lemmas.items[*index].item == item)
            return true;
    return false;
}

/* The items that its steps use are there. */
static void add_lemma(Draft *draft, ProofLemma lemma, const Rewrites *rewrites) {
    Proof *proof = draft->proof;
    ProofStep *steps = ARENA_ARRAY(&proof->arena, ProofStep, rewrites->count);
    for (size_t i = 0; i < rewrites->count; i++) {
        const Rewrite *rewrite = &rewrites->items[i];
        steps[i] = (ProofStep){0, rewrite->arrow.reversed,
                               position_copy(&proof->arena, rewrite->at), rewrite->result};
        find_item(draft, rewrite->arrow.item, &steps[i].lemma);
    }
    lemma.steps = steps;
    lemma.step_count = rewrites->count;
    if (lemma.item)
        table_insert(&draft->by_item, lemma.item->hash, (uint32_t)proof->lemmas.count);
    VEC_PUSH(&proof->lemmas, lemma);
}

static void derive_item(Draft *draft, const Item *item) {
    const ProofLemma lemma = {
        .sides = item->sides, .names = item->names, .item = item, .axiom = item_is_axiom(item)};
    Conversion conversion = {0};
    if (lemma.axiom || conversion_of_item(&conversion, draft->bank, item, draft->budget))
        add_lemma(draft, lemma, &conversion.steps);
    conversion_free(&conversion);
}

static void want(const Draft *draft, const Item *item, Items *wanted) {
    uint32_t index;
    if (item && !find_item(draft, item, &index))
        VEC_PUSH(wanted, item);
}

bool draft_add_item(Draft *draft, const Item *item) {
    Items wanted = {0};
    want(draft, item, &wanted);
    while (wanted.count > 0 && budget_poll(draft->budget)) {
        const size_t count = wanted.count;
        const Inference *origin = VEC_LAST(&wanted)->origin;
        for (uint32_t i = origin->premise_count; i-- > 0;)
            want(draft, origin->premises[i], &wanted);
        want(draft, origin->removed, &wanted);
        uint32_t index;
        if (wanted.count == count && !find_item(draft, item = VEC_POP(&wanted), &index))
            derive_item(draft, item);
    }
    VEC_FREE(&wanted);
    return !draft->budget->spent;
}

bool draft_add_theorem(Draft *draft, const Conversion *conversion, Names names) {
    for (size_t i = 0; i < conversion->steps.count; i++)
        if (!draft_add_item(draft, conversion->steps.items[i].arrow.item))
            return false;
    const Pair sides = {conversion->start, conversion_end(conversion)};
    add_lemma(draft, (ProofLemma){.sides = sides, .names = names}, &conversion->steps);
    return true;
}

bool draft_add_goal(Draft *draft, const Conversion *conversion, const Goal *goal) {
    Subst values = {0};
    term_match(goal->sides.lhs, conversion->start, &values);
    term_match(goal->sides.rhs, conversion_end(conversion), &values);
    for (Variable x = 0; x < goal->existential; x++)
        VEC_PUSH(&draft->proof->witness,
                 subst_value(&values, x) ? subst_value(&values, x) : term_variable(draft->bank, x));
    subst_free(&values);
    draft->proof->goal = goal;
    return draft_add_theorem(draft, conversion, goal->names);
}

ProofStatus draft_close(Draft *draft, bool complete) {
    table_free(&draft->by_item);
    if (complete && proof_check(draft->proof, draft->budget))
        return PROOF_FOUND;
    return complete && !draft->budget->spent ? PROOF_REJECTED : PROOF_NONE;
}
