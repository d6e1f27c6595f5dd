#include "unit/theory.h"

enum { PAIRS_IN_A_ROUND = 12, LARGEST_PAIR = 18 };

Theory *theory_new(const char *symbols, OrderKind kind, Mode mode) {
    Theory *theory = NEW(Theory);
    const Symbols *all = &theory->signature.symbols;
    theory->kernel = kernel_new(&theory->bank);
    read_signature(&theory->bank, &theory->signature, symbols);
    for (size_t i = 0; i < all->count; i++)
        kernel_declare(theory->kernel, all->items[i],
                       signature_arity(&theory->signature, all->items[i]));
    Order *order = order_new();
    order_choose_kind(order, kind);
    order_make_total(order, all);
    ck_assert(!kernel_replace_order(theory->kernel, order, &theory->budget).reason);
    order_free(order);
    kernel_set_mode(theory->kernel, mode);
    return theory;
}

void theory_free(Theory *theory) {
    kernel_free(theory->kernel);
    signature_free(&theory->signature);
    term_bank_free(&theory->bank);
    memory_free(theory);
}

Pair theory_pair(Theory *theory, const char *lhs, const char *rhs) {
    const Term *left = read_term(&theory->bank, lhs);
    return (Pair){left, read_term(&theory->bank, rhs)};
}

const Item *theory_add(Theory *theory, Pair sides) {
    const Request request = {.kind = INFERENCE_EQUATION, .sides = sides};
    const Reply reply = kernel_infer(theory->kernel, &request, &theory->budget);
    ck_assert(!reply.reason);
    return reply.item;
}

const Item *theory_assume(Theory *theory, const char *lhs, const char *rhs) {
    return theory_add(theory, theory_pair(theory, lhs, rhs));
}

void theory_apply(Theory *theory, InferenceKind kind) {
    const bool on_rules = kind == INFERENCE_COMPOSE || kind == INFERENCE_COLLAPSE;
    KERNEL_EACH (item, theory->kernel, on_rules ? ITEM_RULE : ITEM_EQUATION) {
        const Request request = request_for(kind, item->id);
        kernel_infer(theory->kernel, &request, &theory->budget);
    }
}

void theory_round(Theory *theory) {
    const InferenceKind kinds[] = {INFERENCE_SIMPLIFY, INFERENCE_DELETE, INFERENCE_SUBSUME,
                                   INFERENCE_DISCARD,  INFERENCE_ORIENT, INFERENCE_COMPOSE,
                                   INFERENCE_COLLAPSE};
    OverlapCursor cursor = kernel_overlaps(theory->kernel, &theory->budget);
    size_t count = 0;
    for (Overlap overlap; count < PAIRS_IN_A_ROUND && overlap_next(&cursor, &overlap);) {
        const Request request = request_for_overlap(&overlap);
        if (overlap.reducts.lhs->size + overlap.reducts.rhs->size <= LARGEST_PAIR &&
            !kernel_has_seen(theory->kernel, overlap.reducts, &theory->budget))
            count += !kernel_infer(theory->kernel, &request, &theory->budget).reason;
    }
    overlap_cursor_free(&cursor);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        theory_apply(theory, kinds[i]);
}
