/* The next inference that a good student would make.
 *
 * Keep the state small first: delete, simplify, subsume, discard, collapse and compose. Then orient
 * the smallest equation, adding to the precedence only if none can be oriented as it stands. Only
 * then deduce the smallest critical pair that does not join. Only finitely many pairs are smaller
 * than a given one, so this is fair. Whether an inference applies is always the kernel's answer. */
#ifndef KBS_TEACH_HINT_H
#define KBS_TEACH_HINT_H

#include "kernel/kernel.h"

typedef struct {
    Request request;
    bool extending; /* it needs more precedence pairs */
} Hint;

/* False if nothing sensible is left, or the budget is spent. The hint's position goes into the
 * arena. The state stays as it is. */
bool hint_find(Kernel *kernel, Hint *hint, Arena *arena, Budget *budget);

Reply hint_take(Kernel *kernel, const Hint *hint, Budget *budget);

#endif
