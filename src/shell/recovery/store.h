/* The folder of session logs, in the state directory.
 *
 * A session holds a lock on its log for as long as it lives, so the others leave it alone. The log
 * is NAME.open until the session ends in good order, or its end has been reported; then NAME.kbs.
 */
#ifndef KBS_SHELL_RECOVERY_STORE_H
#define KBS_SHELL_RECOVERY_STORE_H

#include "base/arena.h"
#include "base/text.h"
#include "base/vec.h"

#include <stdbool.h>
#include <time.h>

typedef struct {
    const char *path;
    struct timespec written;
    bool unclean;
} StoredLog;

typedef VEC(StoredLog) StoredLogs;

/* The logs of sessions that have ended, the latest first. `own` is the path of this session's, or
 * NULL. The paths go into the arena, and the caller frees the list. */
StoredLogs store_list(Arena *arena, const char *own);

/* Makes and locks a log, and removes the oldest. Returns its descriptor, or -1 with errno set. */
int store_create(Text *path);
/* Marks a log as no longer in need of attention. */
void store_settle(const char *path);

#endif
