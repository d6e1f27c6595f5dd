/* The usual sign of divergence: a family of rules, each the one before with the same symbols added,
 * such as f(g(f(x))) -> g(f(x)), f(g(g(f(x)))) -> g(g(f(x))), … It is a hint, and proves nothing.
 */
#ifndef KBS_STRATEGY_SEARCH_FAMILY_H
#define KBS_STRATEGY_SEARCH_FAMILY_H

#include "kernel/kernel.h"

/* The longest family among the older items of R, or failing that of E, smallest member first.
 * Empty if there is none that still grows. The caller frees it. */
Items find_growing_family(const Kernel *kernel);

#endif
