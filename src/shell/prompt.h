/* The prompt: it reads commands until the end of input or `quit`, and goes on after errors. */
#ifndef KBS_SHELL_PROMPT_H
#define KBS_SHELL_PROMPT_H

#include "shell/shell.h"

/* Without a terminal it shows each line after the prompt, as if it had been typed. */
void prompt_run(Shell *shell);
/* Whether, on a terminal, a replay or a lesson has been left waiting for the prompt. */
bool prompt_is_awaited(const Shell *shell);

#endif
