/* Reduction orders: well-founded, stable under substitution and monotone under contexts.
 *
 * An Order holds a kind and the settings of all kinds. It may name symbols that are not in use yet.
 * It is a reduction order on the terms of a signature once `order_admit` has accepted it for that
 * signature; only then may it compare them. Comparing never writes to it, so threads may share
 * one. */
#ifndef KBS_ORDER_ORDER_H
#define KBS_ORDER_ORDER_H

#include "base/budget.h"
#include "term/signature.h"
#include "term/term.h"

typedef enum {
    ORDER_LPO,
    ORDER_MPO,
    ORDER_RPO,
    ORDER_KBO,
    ORDER_POLY,
    ORDER_SIZE,
    ORDER_NONE,
} OrderKind;

typedef enum {
    COMPARISON_INCOMPARABLE, /* for polynomials: not shown */
    COMPARISON_GREATER,
    COMPARISON_LESS,
    COMPARISON_EQUAL,
    COMPARISON_EQUIVALENT, /* different only in the order of multiset arguments */
} Comparison;

typedef struct {
    Symbol greater;
    Symbol less;
} SymbolPair;

typedef VEC(SymbolPair) SymbolPairs;

typedef enum { FAULT_NONE } FaultKind;

/* Why settings do not make a reduction order. */
typedef struct {
    FaultKind kind;
    Symbol symbol;
    Symbol other;
    uint32_t number;
} OrderFault;

typedef struct Order Order;

/* LPO over the empty precedence, with the kind not yet chosen. */
Order *order_new(void);
Order *order_copy(const Order *order);
void order_free(Order *order);
/* Whether the kind, its being chosen, and all settings agree. */
bool order_equal(const Order *a, const Order *b);

OrderKind order_kind(const Order *order);
bool order_kind_is_chosen(const Order *order);
void order_choose_kind(Order *order, OrderKind kind);
/* As typed: "lpo". */
const char *order_kind_name(OrderKind kind);

/* Whether f > g in the precedence, which is closed transitively. */
bool order_precedes(const Order *order, Symbol f, Symbol g);
/* False, with nothing changed, if it would close a cycle. */
bool order_add_precedence(Order *order, Symbol greater, Symbol less);

/* Fits the order to the signature: a bare minus becomes the one in use, and under KBO a unary
 * symbol of weight 0 is put above all others. No comparison of terms that the order was already
 * admitted for is lost. After a fault the order is only good for describing the fault. */
OrderFault order_admit(Order *order, const Signature *signature);
/* A quick test that `order_admit` would neither change nor refuse an admitted order once the
 * signature has gained this symbol. */
bool order_ignores_new_symbol(const Order *order, Symbol symbol, uint32_t arity);

/* Incomparable, or false, once the budget is spent. */
Comparison order_compare(const Order *order, const Term *s, const Term *t, Budget *budget);
bool order_greater(const Order *order, const Term *s, const Term *t, Budget *budget);

/* Appends a smallest set of precedence pairs under which s > t: of equal sets the first, with
 * symbols in order of first use. False if there is none. */
bool order_find_extension(const Order *order, const Signature *signature, const Term *s,
                          const Term *t, SymbolPairs *pairs, Budget *budget);

#endif
