/* `extending`: making a rule after adding a smallest set of precedence pairs that allows it. */
#ifndef KBS_STRATEGY_EXTEND_H
#define KBS_STRATEGY_EXTEND_H

#include "kernel/kernel.h"

/* Takes a request to orient or to add a rule. Without a direction, left to right is tried first.
 * If no extension helps, the reply is the kernel's own. */
Reply infer_extending(Kernel *kernel, const Request *request, Budget *budget);

#endif
