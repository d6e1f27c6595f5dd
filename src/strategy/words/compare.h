/* A reduction order, as it acts on words. */
#ifndef KBS_STRATEGY_WORDS_COMPARE_H
#define KBS_STRATEGY_WORDS_COMPARE_H

#include "order/order.h"
#include "strategy/words/word.h"

typedef enum { BY_WEIGHT, BY_PATH, BY_TERMS } WordMethod;

/* It borrows the order and the alphabet. */
typedef struct {
    const Order *order;
    const Alphabet *alphabet;
    WordMethod method;
    uint32_t weights[MAX_LETTERS];
    bool *precedes; /* a square table by letters */
} WordOrder;

WordOrder word_order_new(const Order *order, const Alphabet *alphabet);
void word_order_free(WordOrder *order);
/* What `order_compare` says of the two terms. */
Comparison word_compare(const WordOrder *order, Word s, Word t, Budget *budget);

#endif
