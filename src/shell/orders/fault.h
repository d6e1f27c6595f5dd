/* Refusing settings that would not make a reduction order. Each returns false. */
#ifndef KBS_SHELL_ORDERS_FAULT_H
#define KBS_SHELL_ORDERS_FAULT_H

#include "shell/call.h"

/* For a pair that the order's precedence contradicts. */
bool refuse_cycle(Call *call, Span span, const Order *order, SymbolPair pair);
/* For what `order_admit` found in this order. */
bool refuse_fault(Call *call, Span span, const Order *order, OrderFault fault);

#endif
