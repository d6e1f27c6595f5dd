#include "order/internal.h"

#include <string.h>

const Setting *order_setting(const Order *order, Symbol symbol) {
    if (symbol >= order->setting_of.count || order->setting_of.items[symbol] == 0)
        return NULL;
    return &order->settings.items[order->setting_of.items[symbol] - 1];
}

static Setting *open_setting(Order *order, Symbol symbol) {
    VEC_EXTEND(&order->setting_of, (size_t)symbol + 1);
    if (order->setting_of.items[symbol] == 0) {
        VEC_PUSH(&order->settings, (Setting){.symbol = symbol});
        mpq_init(VEC_LAST(&order->settings).weight);
        order->setting_of.items[symbol] = (uint32_t)order->settings.count;
    }
    return &order->settings.items[order->setting_of.items[symbol] - 1];
}

void setting_free(Setting *setting) {
    memory_free((void *)setting->status.permutation);
    mpq_clear(setting->weight);
    polynomial_free(&setting->interpretation.polynomial);
}

void order_remove_setting(Order *order, Symbol symbol) {
    setting_free(open_setting(order, symbol));
    for (uint32_t i = order->setting_of.items[symbol]; i < order->settings.count; i++) {
        order->settings.items[i - 1] = order->settings.items[i];
        order->setting_of.items[order->settings.items[i].symbol] = i;
    }
    order->setting_of.items[symbol] = 0;
    order->settings.count--;
}

void order_adopt_setting(Order *order, Symbol symbol, const Setting *setting) {
    if (setting->has_status)
        order_set_status(order, symbol, setting->status);
    if (setting->has_weight)
        order_set_weight(order, symbol, setting->weight);
    if (setting->has_interpretation)
        order_set_interpretation(order, symbol, &setting->interpretation);
}

static bool status_equal(Status a, Status b) {
    return a.kind == b.kind && a.count == b.count &&
           (a.count == 0 || memcmp(a.permutation, b.permutation, a.count * sizeof(uint32_t)) == 0);
}

bool setting_equal(const Setting *a, const Setting *b) {
    return a->has_status == b->has_status && status_equal(a->status, b->status) &&
           a->has_weight == b->has_weight && mpq_equal(a->weight, b->weight) &&
           a->has_interpretation == b->has_interpretation &&
           a->interpretation.arity == b->interpretation.arity &&
           polynomial_equal(&a->interpretation.polynomial, &b->interpretation.polynomial);
}

void order_set_status(Order *order, Symbol symbol, Status status) {
    Status copy = {.kind = status.kind};
    if (status.kind == STATUS_PERMUTATION) {
        copy.count = status.count;
        copy.permutation = memcpy(NEW_ARRAY(uint32_t, status.count), status.permutation,
                                  status.count * sizeof(uint32_t));
    }
    Setting *setting = open_setting(order, symbol);
    memory_free((void *)setting->status.permutation);
    setting->status = copy;
    setting->has_status = true;
}

void order_set_weight(Order *order, Symbol symbol, mpq_srcptr weight) {
    /* The weight may be one of this order's own, which opening a setting moves. */
    mpq_t copy;
    mpq_init(copy);
    mpq_set(copy, weight);
    Setting *setting = open_setting(order, symbol);
    mpq_swap(setting->weight, copy);
    setting->has_weight = true;
    mpq_clear(copy);
}

void order_set_integer_weight(Order *order, Symbol symbol, uint32_t weight) {
    Setting *setting = open_setting(order, symbol);
    mpq_set_ui(setting->weight, weight, 1);
    setting->has_weight = true;
}

void order_set_variable_weight(Order *order, mpq_srcptr weight) {
    mpq_set(order->variable_weight, weight);
}

void order_set_interpretation(Order *order, Symbol symbol, const Interpretation *interpretation) {
    Interpretation copy = {.arity = interpretation->arity};
    polynomial_add(&copy.polynomial, &interpretation->polynomial);
    Setting *setting = open_setting(order, symbol);
    polynomial_free(&setting->interpretation.polynomial);
    setting->interpretation = copy;
    setting->has_interpretation = true;
}

void order_set_carrier(Order *order, mpz_srcptr least) {
    mpz_set(order->carrier, least);
}

Status order_status(const Order *order, Symbol symbol) {
    if (order->kind == ORDER_MPO)
        return (Status){.kind = STATUS_MULTISET};
    const Setting *setting = order->kind == ORDER_LPO ? NULL : order_setting(order, symbol);
    if (!setting || (order->kind == ORDER_KBO && setting->status.kind == STATUS_MULTISET))
        return (Status){.kind = STATUS_LEX};
    return setting->status;
}

mpq_srcptr order_weight(const Order *order, Symbol symbol) {
    mpq_srcptr declared = order_declared_weight(order, symbol);
    return declared ? declared : order->default_weight;
}

mpq_srcptr order_variable_weight(const Order *order) {
    return order->variable_weight;
}

mpz_srcptr order_carrier(const Order *order) {
    return order->carrier;
}

bool order_has_integer_weights(const Order *order) {
    return order->integers.fit;
}

uint32_t order_integer_weight(const Order *order, Symbol symbol) {
    return integer_weight(&order->integers, symbol);
}

uint32_t order_integer_variable_weight(const Order *order) {
    return order->integers.variable;
}

const Status *order_declared_status(const Order *order, Symbol symbol) {
    const Setting *setting = order_setting(order, symbol);
    return setting && setting->has_status ? &setting->status : NULL;
}

mpq_srcptr order_declared_weight(const Order *order, Symbol symbol) {
    const Setting *setting = order_setting(order, symbol);
    return setting && setting->has_weight ? setting->weight : NULL;
}

const Interpretation *order_declared_interpretation(const Order *order, Symbol symbol) {
    const Setting *setting = order_setting(order, symbol);
    return setting && setting->has_interpretation ? &setting->interpretation : NULL;
}

size_t order_setting_count(const Order *order) {
    return order->settings.count;
}

Symbol order_setting_symbol(const Order *order, size_t index) {
    return order->settings.items[index].symbol;
}

bool order_kind_uses(OrderKind kind, SettingKind setting) {
    switch (setting) {
    case SETTING_PRECEDENCE:
        return kind == ORDER_LPO || kind == ORDER_MPO || kind == ORDER_RPO || kind == ORDER_KBO;
    case SETTING_STATUS:
        return kind == ORDER_RPO || kind == ORDER_KBO;
    case SETTING_WEIGHT:
        return kind == ORDER_KBO;
    case SETTING_INTERPRETATION:
    case SETTING_CARRIER:
        break;
    }
    return kind == ORDER_POLY;
}

bool order_declares(const Order *order, SettingKind setting) {
    if (setting == SETTING_PRECEDENCE)
        return order->precedence.pairs.count > 0;
    if (setting == SETTING_CARRIER)
        return mpz_cmp_ui(order->carrier, 1) != 0;
    for (size_t i = 0; i < order->settings.count; i++) {
        const Setting *declared = &order->settings.items[i];
        if ((setting == SETTING_STATUS && declared->has_status) ||
            (setting == SETTING_WEIGHT && declared->has_weight) ||
            (setting == SETTING_INTERPRETATION && declared->has_interpretation))
            return true;
    }
    return setting == SETTING_WEIGHT && !mpq_equal(order->variable_weight, order->default_weight);
}

bool order_is_blank(const Order *order) {
    return !order->kind_is_chosen && order->settings.count == 0 &&
           !order_declares(order, SETTING_PRECEDENCE) && !order_declares(order, SETTING_WEIGHT) &&
           !order_declares(order, SETTING_CARRIER);
}
