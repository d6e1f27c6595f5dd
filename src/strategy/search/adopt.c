#include "strategy/search/adopt.h"

#include "order/settings.h"

static void copy_unusual_settings(Order *copy, const Order *order, Symbol symbol) {
    const Status *status = order_declared_status(order, symbol);
    const Interpretation *interpretation = order_declared_interpretation(order, symbol);
    if (status && status->kind != STATUS_LEX)
        order_set_status(copy, symbol, *status);
    if (mpq_cmp_ui(order_weight(order, symbol), 1, 1) != 0)
        order_set_weight(copy, symbol, order_weight(order, symbol));
    if (interpretation)
        order_set_interpretation(copy, symbol, interpretation);
}

/* Without the settings that the search has put back to their defaults. An RPO without statuses is
 * an LPO. */
static Order *order_tidy(const Space *space, const Order *order) {
    Order *copy = order_copy(space->declared);
    for (size_t i = 0; i < space->signature->symbols.count; i++)
        copy_unusual_settings(copy, order, space->signature->symbols.items[i]);
    order_set_carrier(copy, order_carrier(order));
    SymbolPairs pairs = {0};
    order_precedence_pairs(order, space->signature, &pairs);
    order_add_precedences(copy, &pairs);
    VEC_FREE(&pairs);
    const bool plain = order_kind(order) == ORDER_RPO && space_allows(space, ORDER_LPO) &&
                       !order_declares(copy, SETTING_STATUS);
    order_choose_kind(copy, plain ? ORDER_LPO : order_kind(order));
    order_admit(copy, space->signature);
    return copy;
}

/* Appends what the precedence of `order` adds, and tells whether that is all that it adds. */
static bool only_extends(const Space *space, const Order *order, SymbolPairs *added) {
    SymbolPairs all = {0};
    order_precedence_pairs(order, space->signature, &all);
    for (size_t i = 0; i < all.count; i++)
        if (!order_precedes(space->declared, all.items[i].greater, all.items[i].less))
            VEC_PUSH(added, all.items[i]);
    Order *extended = order_copy(space->declared);
    order_choose_kind(extended, order_kind(extended));
    const bool same = order_add_precedences(extended, added) &&
                      !order_admit(extended, space->signature).kind && order_equal(extended, order);
    order_free(extended);
    VEC_FREE(&all);
    return same;
}

/* An extension keeps what has been seen. The rules are known to decrease, so even a spent budget
 * need not stand in the way. */
void adopt_order(const Space *space, const Order *found, Kernel *kernel) {
    Order *order = order_tidy(space, found);
    SymbolPairs added = {0};
    if (only_extends(space, order, &added) &&
        (added.count == 0 || order_kind_is_chosen(space->declared)))
        kernel_extend_order(kernel, &added);
    else
        kernel_replace_order(kernel, order, &(Budget){0});
    VEC_FREE(&added);
    order_free(order);
}
