/* The screen during a replay. Below the command that waits stand E and R, if they are pinned, and
 * a line of help. All three are wiped at the next key, so that what scrolls away is a transcript.
 */
#ifndef KBS_SHELL_LECTURE_STAGE_H
#define KBS_SHELL_LECTURE_STAGE_H

#include "shell/shell.h"

/* Whether someone is there to watch and to press keys. */
bool stage_is_attended(const Shell *shell);
/* Whether the terminal can move its cursor. If not, nothing is pinned or wiped. */
bool stage_can_redraw(void);

/* Shows the line, with the cursor at its end, and returns the next key (editor/editor.h). */
int stage_wait(Shell *shell, const char *line, const char *help);
void stage_clear(Shell *shell);

size_t stage_height(void);
/* The rows of the terminal that the text takes. A final newline starts none. */
size_t stage_rows(const char *text);

#endif
