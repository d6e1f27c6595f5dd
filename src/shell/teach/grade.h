/* `--grade`: each submission runs in a process of its own, forked from the exercise's state. */
#ifndef KBS_SHELL_TEACH_GRADE_H
#define KBS_SHELL_TEACH_GRADE_H

#include "shell/options.h"
#include "shell/shell.h"

/* Before the exercise is loaded: silence, and the limits that its own `set` may change. */
void grade_prepare(Shell *shell);

/* Prints the CSV for the exercise that has been loaded. A submission that cannot be opened has its
 * row too, and makes the status STATUS_USAGE. */
ExitStatus grade_all(Shell *shell, const char *const *submissions, size_t count);

#endif
