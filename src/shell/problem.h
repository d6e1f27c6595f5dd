/* Loading a problem file (format/problem): all of it as one step, or nothing. */
#ifndef KBS_SHELL_PROBLEM_H
#define KBS_SHELL_PROBLEM_H

#include "shell/script.h"

/* Runs a file as a script, or loads it as a problem if it is one. It prints its own errors. */
bool load_file(Shell *shell, const Script *file);

#endif
