/* Enough of a state to compare it with another. */
#ifndef KBS_SHELL_SNAPSHOT_H
#define KBS_SHELL_SNAPSHOT_H

#include "kernel/kernel.h"

/* A zeroed one has not been taken. */
typedef struct {
    Items items; /* E, then R, in id order */
    Settings settings;
} Snapshot;

Snapshot snapshot_take(const Kernel *kernel);
void snapshot_free(Snapshot *snapshot);

static inline bool snapshot_is_taken(const Snapshot *snapshot) {
    return snapshot->settings.order != NULL;
}

#endif
