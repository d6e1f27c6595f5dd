/* Orders in words. */
#ifndef KBS_SHELL_ORDERS_DESCRIBE_H
#define KBS_SHELL_ORDERS_DESCRIBE_H

#include "order/settings.h"
#include "shell/call.h"

/* Appends the one command that sets exactly this order: "order kbo with precedence f > g".
 * While no kind is chosen it is "order with …", which leaves it so. */
void describe_order_command(Text *out, const Printer *printer, const Order *order);
/* Appends the pairs as `extend` reads them: "f > g; g > a". */
void describe_pairs(Text *out, const Printer *printer, const SymbolPair *pairs, size_t count);
/* Appends whole lines, indented by two, that show an order and the settings that its kind uses. */
void describe_order(Text *out, const Shell *shell, const Order *order);
/* Likewise, one setting with its defaults. */
void describe_setting(Text *out, const Shell *shell, const Order *order, SettingKind setting);
/* "LPO", "the polynomial order": for use inside a sentence. */
const char *describe_kind(OrderKind kind);

/* Refuses with the cause and the remedy, for a reply of REASON_ORDER_FAULT or REASON_CYCLE. */
bool refuse_order(Call *call, Span span, const Reply *reply);

/* Appends lines, each after a newline, that say which clause of the current order's definition
 * fails for lhs > rhs, on which terms; with `both_ways`, for rhs > lhs too. Then the least change
 * of order that would help, as a command, or that none would. For an error message. */
void explain_not_greater(Text *out, Call *call, Names names, Pair pair, bool both_ways);

#endif
