/* The inside of an Order, and the comparison of each kind. For this folder only. */
#ifndef KBS_ORDER_INTERNAL_H
#define KBS_ORDER_INTERNAL_H

#include "order/precedence.h"
#include "order/settings.h"

typedef struct {
    Symbol symbol;
    bool has_status;
    bool has_weight;
    bool has_interpretation;
    Status status; /* owns its permutation */
    mpq_t weight;
    Interpretation interpretation;
} Setting;

/* Weights times their common denominator. */
typedef struct {
    bool fit;
    uint32_t variable;
    uint32_t unit; /* of the symbols beyond the table */
    VEC(uint32_t) by_symbol;
} IntegerWeights;

struct Order {
    OrderKind kind;
    bool kind_is_chosen;
    Precedence precedence;
    /* KBO's unary symbol of weight 0, or NOT_A_SYMBOL. Its pairs with the symbols in use are not
     * written down until it loses that role, so that a new symbol costs nothing. */
    Symbol top;
    VEC(Setting) settings;
    VEC(uint32_t) setting_of; /* by symbol: the index plus one, or 0 */
    mpq_t default_weight;
    mpq_t variable_weight;
    mpz_t carrier;
    IntegerWeights integers; /* made by order_admit */
};

const Setting *order_setting(const Order *order, Symbol symbol);
/* Declares for `symbol` whatever `setting` declares. */
void order_adopt_setting(Order *order, Symbol symbol, const Setting *setting);
void order_remove_setting(Order *order, Symbol symbol);
bool setting_equal(const Setting *a, const Setting *b);
void setting_free(Setting *setting);

static inline uint32_t integer_weight(const IntegerWeights *weights, Symbol symbol) {
    return symbol < weights->by_symbol.count ? weights->by_symbol.items[symbol] : weights->unit;
}

/* A stand-in for the order's precedence, while extensions of it are tried. */
typedef struct Oracle Oracle;
struct Oracle {
    bool (*precedes)(Oracle *oracle, Symbol f, Symbol g);
};

static inline bool oracle_precedes(Oracle *oracle, const Order *order, Symbol f, Symbol g) {
    return oracle ? oracle->precedes(oracle, f, g) : order_precedes(order, f, g);
}

/* Never COMPARISON_LESS: it looks one way only. The oracle may be NULL. */
Comparison path_compare(const Order *order, Oracle *oracle, Pair pair, Budget *budget);
/* With an oracle, this too looks one way only. */
Comparison kbo_compare(const Order *order, Oracle *oracle, Pair pair);
Comparison size_compare(Pair pair);
Comparison interpretation_compare(const Order *order, Pair pair, bool both_ways, Budget *budget);

/* Whether it stays in the carrier and is strictly monotone in every argument. */
OrderFault interpretation_check(const Order *order, Symbol symbol);

#endif
