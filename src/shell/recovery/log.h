/* The log of an interactive session, from which `recover` rebuilds it.
 *
 * It is a script, written as `save` writes steps, in the order in which they were taken, with
 * `goto` between them. It grows by records, each written before the command's output and ended by
 * a line RECORD_END, so a record that was cut short is known and left out. */
#ifndef KBS_SHELL_RECOVERY_LOG_H
#define KBS_SHELL_RECOVERY_LOG_H

#include "shell/shell.h"

#define RECORD_END "#: ok\n"

/* Starts to keep a log, beginning with the steps so far, and mentions an unclean end of an earlier
 * session. From now on, running out of memory starts kbs afresh on that log. */
void log_start(Shell *shell);
/* The path of this session's log, or NULL. */
const char *log_path(const Shell *shell);
/* While it is paused nothing is written; it catches up afterwards. */
void log_pause(Shell *shell, bool paused);

#endif
