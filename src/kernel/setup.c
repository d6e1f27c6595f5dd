/* Changes to the signature, the order and the other settings. */
#include "kernel/check.h"
#include "kernel/state.h"

#include <string.h>

static Setup unchanged(const Kernel *kernel) {
    return (Setup){.after = kernel->state->settings};
}

/* Takes over an order and puts it into the setup, if it is admissible for the signature. */
static Reply adopt(Kernel *kernel, Order *order, Setup *setup) {
    const OrderFault fault = order_admit(order, kernel_signature(kernel));
    if (fault.kind != FAULT_NONE || order_equal(order, kernel_order(kernel))) {
        order_free(order);
        return (Reply){.reason = fault.kind ? REASON_ORDER_FAULT : REASON_NONE, .fault = fault};
    }
    VEC_PUSH(&kernel->orders, order);
    setup->after.order = order;
    return (Reply){0};
}

Reply kernel_declare(Kernel *kernel, Symbol symbol, uint32_t arity) {
    Signature *signature = &kernel->state->signature;
    Setup setup = unchanged(kernel);
    Reply reply = {0};
    if (signature_has(signature, symbol))
        return (Reply){.reason = signature_arity(signature, symbol) == arity ? REASON_NONE
                                                                             : REASON_UNDECLARED};
    if (!order_ignores_new_symbol(kernel_order(kernel), symbol, arity)) {
        signature_push(signature, symbol, arity);
        reply = adopt(kernel, order_copy(kernel_order(kernel)), &setup);
        signature_pop(signature);
    }
    setup.symbol = symbol;
    setup.arity = arity;
    if (!reply.reason)
        journal_setup(kernel, INFERENCE_SYMBOL, setup);
    return reply;
}

static void return_rules(Kernel *kernel, Budget *budget) {
    const Order *order = kernel_order(kernel);
    if (order_kind(order) == ORDER_NONE)
        return;
    KERNEL_EACH (rule, kernel, ITEM_RULE) {
        const Change change = {.request = request_for(INFERENCE_RETURN, rule->id),
                               .removed = rule,
                               .kind = ITEM_EQUATION,
                               .result = rule->sides};
        if (!order_greater(order, rule->sides.lhs, rule->sides.rhs, budget))
            journal_change(kernel, &change);
    }
}

Reply kernel_replace_order(Kernel *kernel, const Order *order, Budget *budget) {
    const Savepoint before = kernel_savepoint(kernel);
    Setup setup = unchanged(kernel);
    const Reply reply = adopt(kernel, order_copy(order), &setup);
    if (setup.after.order == kernel_order(kernel))
        return reply;
    setup.after.seen = seen_new(kernel);
    journal_setup(kernel, INFERENCE_ORDER, setup);
    return_rules(kernel, budget);
    if (!budget->spent)
        return reply;
    kernel_rollback(kernel, before);
    return (Reply){.reason = REASON_LIMIT};
}

/* All our orders grow with their precedence, so no rule needs another look. */
Reply kernel_extend_order(Kernel *kernel, const SymbolPairs *pairs) {
    Order *order = order_copy(kernel_order(kernel));
    const bool acyclic = order_add_precedences(order, pairs);
    for (size_t i = 0; i < pairs->count && !acyclic; i++) {
        const SymbolPair pair = pairs->items[i];
        if (!order_add_precedence(order, pair.greater, pair.less)) {
            order_free(order);
            return (Reply){.reason = REASON_CYCLE,
                           .fault = {.symbol = pair.greater, .other = pair.less}};
        }
    }
    Setup setup = unchanged(kernel);
    const Reply reply = adopt(kernel, order, &setup);
    if (setup.after.order != kernel_order(kernel)) {
        setup.pairs = arena_copy(&kernel->arena, pairs->items, pairs->count * sizeof(SymbolPair));
        setup.pair_count = pairs->count;
        journal_setup(kernel, INFERENCE_EXTEND, setup);
    }
    return reply;
}

void kernel_set_notation(Kernel *kernel, const Notation *notation) {
    Setup setup = unchanged(kernel);
    if (notation_equal(notation, setup.after.notation))
        return;
    const Notation copy = notation_copy(&kernel->arena, notation);
    setup.after.notation = arena_copy(&kernel->arena, &copy, sizeof copy);
    journal_setup(kernel, INFERENCE_NOTATION, setup);
}

void kernel_set_mode(Kernel *kernel, Mode mode) {
    Setup setup = unchanged(kernel);
    if (setup.after.mode == mode)
        return;
    setup.after.mode = mode;
    journal_setup(kernel, INFERENCE_MODE, setup);
}

bool goals_equal(const Goals *a, const Goals *b) {
    bool equal = a->count == b->count;
    for (size_t i = 0; i < a->count && equal; i++) {
        const Goal *x = &a->items[i];
        const Goal *y = &b->items[i];
        equal = x->sides.lhs == y->sides.lhs && x->sides.rhs == y->sides.rhs &&
                x->existential == y->existential;
    }
    return equal;
}

static const Goals *goals_copy(Arena *arena, Goals goals) {
    Goal *items = arena_copy(arena, goals.items, goals.count * sizeof(Goal));
    for (size_t i = 0; i < goals.count; i++)
        items[i].names = names_copy(arena, items[i].names);
    goals.items = items;
    if (goals.problem)
        goals.problem = arena_string(arena, goals.problem, strlen(goals.problem));
    return arena_copy(arena, &goals, sizeof goals);
}

void kernel_set_goals(Kernel *kernel, const Goals *goals) {
    Setup setup = unchanged(kernel);
    if (!goals->problem && goals_equal(goals, setup.after.goals))
        return;
    setup.after.goals = goals_copy(&kernel->arena, *goals);
    setup.after.evidence = NULL;
    if (setup.after.outcome == OUTCOME_PROVED || setup.after.outcome == OUTCOME_DISPROVED)
        setup.after.outcome = OUTCOME_NONE;
    journal_setup(kernel, INFERENCE_GOAL, setup);
}

void kernel_decide(Kernel *kernel, Outcome outcome, const struct Evidence *evidence) {
    Setup setup = unchanged(kernel);
    setup.after.outcome = outcome;
    setup.after.evidence = evidence;
    journal_setup(kernel, INFERENCE_OUTCOME, setup);
}

static Seen *see_every_pair(Kernel *kernel, Budget *budget) {
    Seen *seen = seen_new(kernel);
    seen->settled = kernel_overlaps(kernel, budget).arrows;
    seen->order = kernel_order(kernel);
    seen->earlier = kernel_settings(kernel)->seen;
    return seen;
}

Reply kernel_conclude(Kernel *kernel, Outcome outcome, Budget *budget) {
    Setup setup = unchanged(kernel);
    const Inference *last = journal_last(kernel);
    if (last && last->request.kind == INFERENCE_OUTCOME && setup.after.outcome == outcome)
        return (Reply){0};
    if (outcome == OUTCOME_SUCCEEDED) {
        const Verdict verdict = kernel_check(kernel, budget);
        if (verdict != VERDICT_CONVERGENT && verdict != VERDICT_GROUND_CONVERGENT)
            return (Reply){.reason = budget->spent ? REASON_LIMIT : REASON_NOT_SHOWN};
        setup.after.seen = see_every_pair(kernel, budget);
    }
    setup.after.outcome = outcome;
    journal_setup(kernel, INFERENCE_OUTCOME, setup);
    return (Reply){0};
}

void kernel_reset(Kernel *kernel) {
    const Inference *last = journal_last(kernel);
    if (last && last->request.kind != INFERENCE_RESET)
        journal_setup(kernel, INFERENCE_RESET,
                      (Setup){.old_state = kernel->state, .new_state = state_new(kernel)});
}
