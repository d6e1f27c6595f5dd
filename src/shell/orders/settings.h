/* The settings of an order, as commands: reading them into an order, and writing them back. */
#ifndef KBS_SHELL_ORDERS_SETTINGS_H
#define KBS_SHELL_ORDERS_SETTINGS_H

#include "order/settings.h"
#include "shell/call.h"

enum { SETTING_KINDS = SETTING_CARRIER + 1 };

/* The command: "weight". */
const char *setting_keyword(SettingKind setting);

/* Reads what follows the keyword, up to the end of the command, and adds it to the order. */
bool parse_setting(Call *call, SettingKind setting, Order *order);
/* Reads "SETTING; SETTING; …" likewise. */
bool parse_settings(Call *call, Order *order);
/* Reads "a > b, c; d > e" likewise. It refuses pairs that would close a cycle in the order, and
 * appends the others to `pairs`. */
bool parse_extension(Call *call, Order *order, SymbolPairs *pairs);

/* Appends what follows the keyword, for all that is declared. The precedence also has the pairs
 * that weight 0 implies for the signature. */
void print_setting(Text *out, const Printer *printer, const Order *order, SettingKind setting,
                   const Signature *signature);
/* "f(x, y) = x + 2*y" */
void print_interpretation(Text *out, const Printer *printer, Symbol symbol,
                          const Interpretation *interpretation);
/* "mul", "3 1 2" */
void print_status(Text *out, Status status);

#endif
