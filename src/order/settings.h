/* What an order says about single symbols: statuses, weights and interpretations.
 *
 * Setters copy their arguments and check nothing: call `order_admit` before comparing again. What
 * a getter returns belongs to the order, until that next changes. */
#ifndef KBS_ORDER_SETTINGS_H
#define KBS_ORDER_SETTINGS_H

#include "order/order.h"
#include "order/polynomial.h"

typedef enum { STATUS_LEX, STATUS_RLEX, STATUS_PERMUTATION, STATUS_MULTISET } StatusKind;

/* How the arguments of two terms with one root are compared. A zeroed Status is left to right. */
typedef struct {
    StatusKind kind;
    uint32_t count;
    const uint32_t *permutation; /* each of 0 to count - 1 once, the most significant first */
} Status;

/* The argument, from 0, that is compared in the given turn. */
static inline uint32_t status_argument(Status status, uint32_t arity, uint32_t turn) {
    if (status.kind == STATUS_PERMUTATION)
        return status.permutation[turn];
    return status.kind == STATUS_RLEX ? arity - 1 - turn : turn;
}

/* Variable i of the polynomial stands for argument i, from 0. */
typedef struct {
    uint32_t arity;
    Polynomial polynomial;
} Interpretation;

void order_set_status(Order *order, Symbol symbol, Status status);
void order_set_weight(Order *order, Symbol symbol, mpq_srcptr weight);
void order_set_integer_weight(Order *order, Symbol symbol, uint32_t weight);
void order_set_variable_weight(Order *order, mpq_srcptr weight);
void order_set_interpretation(Order *order, Symbol symbol, const Interpretation *interpretation);
/* The least element of the carrier. It must not be negative. */
void order_set_carrier(Order *order, mpz_srcptr least);

/* The status that the current kind uses: always left to right in LPO, always multiset in MPO.
 * KBO passes over a multiset status, which is a setting for RPO. */
Status order_status(const Order *order, Symbol symbol);
mpq_srcptr order_weight(const Order *order, Symbol symbol);
mpq_srcptr order_variable_weight(const Order *order);
mpz_srcptr order_carrier(const Order *order);

/* For an admitted KBO: whether its weights, times their common denominator, fit 31 bits. If so,
 * these are the products. */
bool order_has_integer_weights(const Order *order);
uint32_t order_integer_weight(const Order *order, Symbol symbol);
uint32_t order_integer_variable_weight(const Order *order);

/* What was declared, whatever the kind; NULL where the default applies. */
const Status *order_declared_status(const Order *order, Symbol symbol);
mpq_srcptr order_declared_weight(const Order *order, Symbol symbol);
const Interpretation *order_declared_interpretation(const Order *order, Symbol symbol);
/* The symbols that have any of the three, in the order in which they got their first. */
size_t order_setting_count(const Order *order);
Symbol order_setting_symbol(const Order *order, size_t index);

typedef enum {
    SETTING_PRECEDENCE,
    SETTING_STATUS,
    SETTING_WEIGHT,
    SETTING_INTERPRETATION,
    SETTING_CARRIER,
} SettingKind;

bool order_kind_uses(OrderKind kind, SettingKind setting);
bool order_declares(const Order *order, SettingKind setting);
/* Whether neither the kind was chosen nor any setting declared. */
bool order_is_blank(const Order *order);

/* The weight of a term in KBO. */
void order_term_weight(const Order *order, const Term *term, mpq_ptr weight);
/* Replaces `value` by the polynomial [term]. False once the budget is spent. */
bool order_term_polynomial(const Order *order, const Term *term, Polynomial *value, Budget *budget);

#endif
