/* When settings make a reduction order on a signature.
 *
 * A permutation lists exactly its symbol's arguments. KBO is admissible if the variable weight is
 * positive, no constant is lighter, no weight is negative, and a unary symbol of weight 0 is above
 * every other symbol. An interpretation stays in the carrier and is strictly monotone. Only the
 * settings of the current kind are checked. */
#include "order/internal.h"

static OrderFault fault(FaultKind kind, Symbol symbol) {
    return (OrderFault){.kind = kind, .symbol = symbol};
}

static bool names_bare_minus(const Order *order) {
    return order_setting(order, SYMBOL_BARE_MINUS) ||
           precedence_mentions(&order->precedence, SYMBOL_BARE_MINUS);
}

static Symbol first_minus(const Signature *signature) {
    const bool negation = signature_has(signature, SYMBOL_NEGATION);
    if (!signature_has(signature, SYMBOL_SUBTRACTION))
        return negation ? SYMBOL_NEGATION : SYMBOL_BARE_MINUS;
    return negation && signature_place(signature, SYMBOL_NEGATION) <
                           signature_place(signature, SYMBOL_SUBTRACTION)
               ? SYMBOL_NEGATION
               : SYMBOL_SUBTRACTION;
}

static OrderFault resolve_minus(Order *order, const Signature *signature) {
    const Symbol minus = first_minus(signature);
    if (minus == SYMBOL_BARE_MINUS || !names_bare_minus(order))
        return (OrderFault){0};
    if (order_setting(order, SYMBOL_BARE_MINUS)) {
        const Setting bare = *order_setting(order, SYMBOL_BARE_MINUS);
        order_adopt_setting(order, minus, &bare);
        order_remove_setting(order, SYMBOL_BARE_MINUS);
    }
    SymbolPairs pairs = {0};
    for (size_t i = 0; i < order->precedence.pairs.count; i++) {
        const SymbolPair pair = order->precedence.pairs.items[i];
        VEC_PUSH(&pairs, (SymbolPair){pair.greater == SYMBOL_BARE_MINUS ? minus : pair.greater,
                                      pair.less == SYMBOL_BARE_MINUS ? minus : pair.less});
    }
    const bool acyclic = precedence_set(&order->precedence, &pairs);
    VEC_FREE(&pairs);
    return fault(acyclic ? FAULT_NONE : FAULT_CYCLE, minus);
}

static OrderFault check_status(const Setting *setting, uint32_t arity) {
    if (setting->status.kind == STATUS_PERMUTATION && arity != ARITY_UNKNOWN &&
        arity != setting->status.count)
        return (OrderFault){FAULT_STATUS_ARITY, setting->symbol, .number = arity};
    return (OrderFault){0};
}

static OrderFault check_setting(const Order *order, const Setting *setting, uint32_t arity) {
    if (order->kind == ORDER_KBO && mpq_sgn(setting->weight) < 0)
        return fault(FAULT_NEGATIVE_WEIGHT, setting->symbol);
    if (order_kind_uses(order->kind, SETTING_STATUS))
        return check_status(setting, arity);
    if (order->kind != ORDER_POLY || !setting->has_interpretation)
        return (OrderFault){0};
    if (arity != ARITY_UNKNOWN && arity != setting->interpretation.arity)
        return (OrderFault){FAULT_INTERPRETATION_ARITY, setting->symbol, .number = arity};
    return interpretation_check(order, setting->symbol);
}

static bool is_light_constant(const Order *order, Symbol symbol, uint32_t arity) {
    return arity == 0 && mpq_cmp(order_weight(order, symbol), order->variable_weight) < 0;
}

/* Finds the unary symbol of weight 0 on the way. */
static OrderFault check_weights(const Order *order, const Signature *signature, Symbol *top) {
    if (mpq_sgn(order->variable_weight) <= 0)
        return fault(FAULT_VARIABLE_WEIGHT, NOT_A_SYMBOL);
    for (size_t i = 0; i < signature->symbols.count; i++) {
        const Symbol symbol = signature->symbols.items[i];
        const uint32_t arity = signature_arity(signature, symbol);
        if (is_light_constant(order, symbol, arity))
            return fault(FAULT_LIGHT_CONSTANT, symbol);
        if (arity != 1 || mpq_sgn(order_weight(order, symbol)) != 0)
            continue;
        if (*top != NOT_A_SYMBOL)
            return (OrderFault){FAULT_TWO_WEIGHTLESS, symbol, .other = *top};
        *top = symbol;
    }
    return (OrderFault){0};
}

/* The pairs that weight 0 added stay, so they are now written down. */
static void retire_top(Order *order, const Signature *signature) {
    SymbolPairs pairs = {0};
    order_precedence_pairs(order, signature, &pairs);
    precedence_set(&order->precedence, &pairs);
    order->top = NOT_A_SYMBOL;
    VEC_FREE(&pairs);
}

/* Leaves out the pairs that the role implies, so that equal orders look alike. */
static OrderFault install_top(Order *order, const Signature *signature, Symbol top) {
    for (size_t i = 0; i < signature->symbols.count; i++)
        if (precedence_holds(&order->precedence, signature->symbols.items[i], top))
            return (OrderFault){FAULT_WEIGHTLESS_BELOW, top, .other = signature->symbols.items[i]};
    SymbolPairs pairs = {0};
    for (size_t i = 0; i < order->precedence.pairs.count; i++) {
        const SymbolPair pair = order->precedence.pairs.items[i];
        if (pair.greater != top || !signature_has(signature, pair.less))
            VEC_PUSH(&pairs, pair);
    }
    precedence_set(&order->precedence, &pairs);
    order->top = top;
    VEC_FREE(&pairs);
    return (OrderFault){0};
}

static uint32_t scale(IntegerWeights *integers, mpq_srcptr weight, mpz_srcptr denominator) {
    mpz_t product;
    mpz_init(product);
    mpz_divexact(product, denominator, mpq_denref(weight));
    mpz_mul(product, product, mpq_numref(weight));
    integers->fit = integers->fit && mpz_cmp_ui(product, INT32_MAX) <= 0;
    const uint32_t scaled = (uint32_t)mpz_get_ui(product);
    mpz_clear(product);
    return scaled;
}

static void scale_weights(Order *order) {
    mpz_t denominator;
    mpz_init_set(denominator, mpq_denref(order->variable_weight));
    for (size_t i = 0; i < order->settings.count; i++)
        mpz_lcm(denominator, denominator, mpq_denref(order->settings.items[i].weight));
    IntegerWeights *integers = &order->integers;
    integers->fit = true;
    integers->variable = scale(integers, order->variable_weight, denominator);
    integers->unit = scale(integers, order->default_weight, denominator);
    integers->by_symbol.count = 0;
    for (Symbol symbol = 0; symbol < order->setting_of.count; symbol++) {
        mpq_srcptr weight = order_declared_weight(order, symbol);
        const uint32_t scaled = weight ? scale(integers, weight, denominator) : integers->unit;
        VEC_PUSH(&integers->by_symbol, scaled);
    }
    mpz_clear(denominator);
}

OrderFault order_admit(Order *order, const Signature *signature) {
    OrderFault found = resolve_minus(order, signature);
    for (size_t i = 0; i < order->settings.count && !found.kind; i++) {
        const Setting *setting = &order->settings.items[i];
        found = check_setting(order, setting, signature_arity(signature, setting->symbol));
    }
    Symbol top = NOT_A_SYMBOL;
    if (!found.kind && order->kind == ORDER_KBO)
        found = check_weights(order, signature, &top);
    if (found.kind)
        return found;
    if (order->top != top && order->top != NOT_A_SYMBOL)
        retire_top(order, signature);
    if (order->kind == ORDER_KBO)
        scale_weights(order);
    return top == NOT_A_SYMBOL ? found : install_top(order, signature, top);
}

bool order_ignores_new_symbol(const Order *order, Symbol symbol, uint32_t arity) {
    if (symbol < SYMBOL_FIRST_NAMED && names_bare_minus(order))
        return false;
    const Setting *setting = order_setting(order, symbol);
    if (setting && check_setting(order, setting, arity).kind)
        return false;
    if (order->kind != ORDER_KBO)
        return true;
    if (order->top != NOT_A_SYMBOL && precedence_mentions(&order->precedence, symbol))
        return false;
    return !is_light_constant(order, symbol, arity) &&
           (arity != 1 || mpq_sgn(order_weight(order, symbol)) != 0);
}
