/* Normal forms are mostly built from constants and constructors, which head no left side, with
 * inverses and other unary operations pushed inwards. The precedence follows that, and otherwise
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

/* From the bottom of the precedence up. */
typedef enum {
    LAYER_CONSTANT,
    LAYER_CONSTRUCTOR,
    LAYER_OPERATION,
    LAYER_UNARY_OPERATION,
    LAYER_INVERSE,
    LAYERS,
} Layer;

static void raise_to(Layer *layers, Symbol symbol, Layer layer) {
    if (symbol != NOT_A_SYMBOL && layers[symbol] < layer)
        layers[symbol] = layer;
}

static void raise_operations(Layer *layers, const Pairs *axioms) {
    for (size_t i = 0; i < axioms->count; i++) {
        const Pair sides = axioms->items[i];
        const Term *defined = sides.lhs->arity > 0 ? sides.lhs : sides.rhs;
        if (defined->arity > 0)
            raise_to(layers, defined->symbol,
                     defined->arity == 1 ? LAYER_UNARY_OPERATION : LAYER_OPERATION);
        raise_to(layers, inverse_in(sides), LAYER_INVERSE);
        raise_to(layers, inverse_in(pair_flip(sides)), LAYER_INVERSE);
    }
}

void guess_precedence(const Space *space, Order *order) {
    const Symbols *symbols = &space->signature->symbols;
    Layer *layers = NEW_ARRAY(Layer, space->signature->uses.count);
    for (size_t i = 0; i < symbols->count; i++)
        if (signature_arity(space->signature, symbols->items[i]) > 0)
            layers[symbols->items[i]] = LAYER_CONSTRUCTOR;
    raise_operations(layers, &space->rules);
    raise_operations(layers, &space->equations);
    Symbols chain = {0};
    for (Layer layer = LAYERS; layer-- > 0;)
        for (size_t i = symbols->count; i-- > 0;)
            if (layers[symbols->items[i]] == layer)
                VEC_PUSH(&chain, symbols->items[i]);
    order_make_total(order, &chain);
    VEC_FREE(&chain);
    memory_free(layers);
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
