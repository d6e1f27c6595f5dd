/* Normal forms are mostly built from constants and associative operations, with unary symbols
 * pushed inwards. So the precedence puts unary symbols first and constants last, and otherwise
 * prefers the later symbol, which tends to be defined by earlier ones. */
#include "strategy/search/guess.h"

#include "order/settings.h"

/* The i of f(x, i(x)) = c or f(i(x), x) = c, or NOT_A_SYMBOL. */
static Symbol inverse_in(Pair sides) {
    if (sides.lhs->arity != 2 || !term_is_ground(sides.rhs))
        return NOT_A_SYMBOL;
    for (uint32_t i = 0; i < 2; i++) {
        const Term *x = sides.lhs->arguments[i];
        const Term *other = sides.lhs->arguments[1 - i];
        if (term_is_variable(x) && other->arity == 1 && other->arguments[0] == x)
            return other->symbol;
    }
    return NOT_A_SYMBOL;
}

static Symbol first_inverse(const Pairs *pairs) {
    Symbol inverse = NOT_A_SYMBOL;
    for (size_t i = 0; i < 2 * pairs->count && inverse == NOT_A_SYMBOL; i++)
        inverse = inverse_in(i % 2 ? pair_flip(pairs->items[i / 2]) : pairs->items[i / 2]);
    return inverse;
}

enum { LAYER_UNARY, LAYER_WIDER, LAYER_CONSTANT, LAYERS };

static int layer_of(uint32_t arity) {
    if (arity == 0)
        return LAYER_CONSTANT;
    return arity == 1 ? LAYER_UNARY : LAYER_WIDER;
}

void guess_precedence(const Space *space, Order *order) {
    const Symbols *symbols = &space->signature->symbols;
    Symbols chain = {0};
    for (int layer = 0; layer < LAYERS; layer++)
        for (size_t i = symbols->count; i-- > 0;)
            if (layer_of(signature_arity(space->signature, symbols->items[i])) == layer)
                VEC_PUSH(&chain, symbols->items[i]);
    order_make_total(order, &chain);
    VEC_FREE(&chain);
}

static Order *guess_with(const Space *space, OrderKind kind, Symbol weightless, Budget *budget) {
    Order *order = order_copy(space->declared);
    order_choose_kind(order, kind);
    if (weightless != NOT_A_SYMBOL)
        order_set_integer_weight(order, weightless, 0);
    const bool admitted = !order_admit(order, space->signature).kind;
    if (admitted && order_kind_uses(kind, SETTING_PRECEDENCE))
        guess_precedence(space, order);
    if (admitted && space_accepts(space, order, budget))
        return order;
    order_free(order);
    return NULL;
}

Order *guess_order(const Space *space, OrderKind kind, Budget *budget) {
    Symbol inverse = first_inverse(&space->rules);
    if (inverse == NOT_A_SYMBOL)
        inverse = first_inverse(&space->equations);
    Order *order = NULL;
    if (inverse != NOT_A_SYMBOL && space_leaves_weight(space, kind, inverse))
        order = guess_with(space, kind, inverse, budget);
    return order ? order : guess_with(space, kind, NOT_A_SYMBOL, budget);
}
