/* The journal: inferences are recorded, applied, and then rolled back or committed as steps. */
#include "kernel/state.h"

#include "term/variant.h"

static void record(Kernel *kernel, const Inference *inference) {
    VEC_PUSH(&kernel->pending, inference);
    state_apply(kernel, inference);
}

static const Setup *keep_setup(Kernel *kernel, Setup setup) {
    setup.before = kernel->state->settings;
    return arena_copy(&kernel->arena, &setup, sizeof setup);
}

void journal_setup(Kernel *kernel, InferenceKind kind, Setup setup) {
    Inference *inference = ARENA_NEW(&kernel->arena, Inference);
    inference->request.kind = kind;
    inference->setup = keep_setup(kernel, setup);
    record(kernel, inference);
}

static Inference *new_inference(Kernel *kernel, const Change *change) {
    Arena *arena = &kernel->arena;
    const Item *removed = change->removed;
    Inference *inference = ARENA_NEW(arena, Inference);
    inference->request = change->request;
    inference->request.by.at = position_copy(arena, change->request.by.at);
    inference->request.second.at = position_copy(arena, change->request.second.at);
    inference->request.names = names_copy(arena, change->request.names);
    inference->removed = removed;
    inference->order = kernel_order(kernel);
    inference->premise_count = (uint32_t)change->premises.count;
    inference->premises =
        arena_copy(arena, change->premises.items, change->premises.count * sizeof(const Item *));
    inference->newly_seen =
        removed && !item_is_rule(removed) &&
        !pair_set_has(&kernel->state->settings.seen->gone, removed->sides, removed->hash);
    if (change->setup)
        inference->setup = keep_setup(kernel, *change->setup);
    return inference;
}

/* An item that stays in its set keeps its id, and one that is rewritten keeps its names. */
static const Item *new_item(Kernel *kernel, const Change *change, const Inference *origin,
                            uint32_t hash) {
    const Item *removed = change->removed;
    Item *item = ARENA_NEW(&kernel->arena, Item);
    *item = (Item){.id = {change->kind, kernel_last_number(kernel, change->kind) + 1},
                   .sides = change->result,
                   .names = removed ? removed->names : origin->request.names,
                   .hash = hash,
                   .origin = origin};
    if (removed && removed->id.kind == change->kind)
        item->id = removed->id;
    return item;
}

Reply journal_change(Kernel *kernel, const Change *change) {
    const bool has_result = change->result.lhs != NULL;
    const uint32_t hash = has_result ? pair_hash(change->result) : 0;
    const Item *there =
        has_result ? state_find(kernel->state, change->kind, change->result, hash) : NULL;
    if (there && !change->removed)
        return (Reply){.item = there};
    Inference *inference = new_inference(kernel, change);
    if (there && there != change->removed)
        inference->merged = there;
    else if (has_result)
        inference->added = new_item(kernel, change, inference, hash);
    record(kernel, inference);
    return (Reply){.item = inference->added ? inference->added : inference->merged};
}

const Inference *journal_last(const Kernel *kernel) {
    if (kernel->pending.count > 0)
        return VEC_LAST(&kernel->pending);
    return kernel->current->parent ? VEC_LAST(&kernel->current->inferences) : NULL;
}

Savepoint kernel_savepoint(const Kernel *kernel) {
    return (Savepoint){kernel->pending.count};
}

void kernel_rollback(Kernel *kernel, Savepoint savepoint) {
    while (kernel->pending.count > savepoint.pending)
        state_revert(kernel, VEC_POP(&kernel->pending));
}

Inferences kernel_since(const Kernel *kernel, Savepoint savepoint) {
    if (savepoint.pending >= kernel->pending.count)
        return (Inferences){0};
    return (Inferences){kernel->pending.items + savepoint.pending,
                        kernel->pending.count - savepoint.pending};
}
