/* Random orders, for the suites of src/order and src/strategy/find. */
#ifndef KBS_TESTS_ORDER_SUPPORT_H
#define KBS_TESTS_ORDER_SUPPORT_H

#include "order/settings.h"
#include "unit/support.h"

/* Admitted for the signature, with at most so many precedence pairs. */
Order *random_order(OrderKind kind, const Signature *signature, Random *random, uint32_t pairs);

/* Two terms over three variables that often share parts, as the sides of an equation do. */
Pair random_pair(TermBank *bank, const Signature *signature, Random *random, uint32_t depth);

Symbol symbol_of(TermBank *bank, const char *name);

#endif
