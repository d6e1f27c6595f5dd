/* Reduction orders: well-founded, stable under substitution and monotone under contexts.
 *
 * An Order holds a kind and the settings of all kinds. It may name symbols that are not in use yet.
 * It is a reduction order on the terms of a signature once `order_admit` has accepted it for that
 * signature; only then may it compare them. Comparing never writes to it, so threads may share
 * one. The settings are in settings.h, the reasons for a comparison in explain.h. */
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

typedef enum {
    FAULT_NONE,
    FAULT_CYCLE,                /* once a bare minus is read as `symbol` */
    FAULT_STATUS_ARITY,         /* the status of `symbol` does not list its `number` arguments */
    FAULT_VARIABLE_WEIGHT,      /* it is not positive */
    FAULT_NEGATIVE_WEIGHT,      /* of `symbol` */
    FAULT_LIGHT_CONSTANT,       /* `symbol` weighs less than a variable */
    FAULT_TWO_WEIGHTLESS,       /* `symbol` and `other` are both unary and of weight 0 */
    FAULT_WEIGHTLESS_BELOW,     /* `symbol` is unary and of weight 0, but `other` is above it */
    FAULT_INTERPRETATION_ARITY, /* `symbol` has `number` arguments, unlike its interpretation */
    FAULT_OUTSIDE_CARRIER,      /* the values of `symbol` are not shown to be in the carrier */
    FAULT_NOT_MONOTONE,         /* `symbol` does not grow with its argument `number`, from 0 */
    FAULT_TOO_LARGE,            /* the interpretation of `symbol` is too large to check */
} FaultKind;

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
/* The same for many pairs, at the price of one. */
bool order_add_precedences(Order *order, const SymbolPairs *pairs);
void order_clear_precedence(Order *order);
/* Appends the fewest pairs whose transitive closure is the precedence. */
void order_precedence_pairs(const Order *order, const Signature *signature, SymbolPairs *pairs);

/* Rearranges distinct symbols so that none comes after one that it precedes. They are given as one
 * would like them, greatest first; a symbol sinks only as far as the precedence forces it. */
void order_sort_symbols(const Order *order, Symbols *symbols);
/* Extends the precedence to the chain that `order_sort_symbols` makes of these. */
void order_make_total(Order *order, const Symbols *symbols);
bool order_precedence_is_total(const Order *order, const Signature *signature);
/* Whether the order compares any two ground terms once its precedence is total: LPO, KBO, and RPO
 * without multiset status. */
bool order_can_be_total(const Order *order);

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
 * symbols in order of first use. False if there is none. Being smallest is NP-hard to ensure: past
 * a fixed effort, which takes five or more pairs on a textbook's signature, the set is the best
 * found so far. */
bool order_find_extension(const Order *order, const Signature *signature, const Term *s,
                          const Term *t, SymbolPairs *pairs, Budget *budget);
/* Appends the pairs that the comparison of s and t looks for, each of which alone makes s > t. */
void order_helpful_pairs(const Order *order, const Signature *signature, const Term *s,
                         const Term *t, SymbolPairs *pairs, Budget *budget);

#endif
