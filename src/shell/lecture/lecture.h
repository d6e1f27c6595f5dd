/* What the prompt needs to know of replays and of the tutorial. */
#ifndef KBS_SHELL_LECTURE_LECTURE_H
#define KBS_SHELL_LECTURE_LECTURE_H

#include "shell/script.h"

/* Whether a replay has been left, and can be taken up again. */
bool replay_is_waiting(const Shell *shell);

bool tutorial_is_waiting(const Shell *shell);
/* While it waits, the tutorial gets what is typed: it runs it, or takes it as an answer. */
void tutorial_hear(Shell *shell, const Script *typed);

#endif
