/* The handlers that the table of order commands names. */
#ifndef KBS_SHELL_ORDERS_HANDLERS_H
#define KBS_SHELL_ORDERS_HANDLERS_H

#include "shell/call.h"

bool run_order(Call *call);
/* After the word `find`. */
bool run_order_find(Call *call);
bool run_precedence(Call *call);
bool run_extend(Call *call);
bool run_status(Call *call);
bool run_weight(Call *call);
bool run_interpret(Call *call);
bool run_carrier(Call *call);
bool run_compare(Call *call);

bool accept_order_kind(Parser *parser, OrderKind *kind);
/* Makes the order the kernel's, or refuses. It frees the order. */
bool install_order(Call *call, Order *order);

#endif
