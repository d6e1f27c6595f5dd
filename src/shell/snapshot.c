#include "shell/snapshot.h"

Snapshot snapshot_take(const Kernel *kernel) {
    Snapshot snapshot = {.settings = *kernel_settings(kernel)};
    KERNEL_EACH (equation, kernel, ITEM_EQUATION)
        VEC_PUSH(&snapshot.items, equation);
    KERNEL_EACH (rule, kernel, ITEM_RULE)
        VEC_PUSH(&snapshot.items, rule);
    return snapshot;
}

void snapshot_free(Snapshot *snapshot) {
    VEC_FREE(&snapshot->items);
    *snapshot = (Snapshot){0};
}
