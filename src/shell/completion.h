/* Tab: what may follow the text before the cursor, read off the usages in the command table. */
#ifndef KBS_SHELL_COMPLETION_H
#define KBS_SHELL_COMPLETION_H

#include "shell/editor/editor.h"
#include "shell/shell.h"

void complete_line(Shell *shell, Completions *completions);

#endif
