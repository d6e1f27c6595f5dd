/* Signals, and waiting for the terminal without missing one.
 *
 * The editors' own signal handling is switched off, since each does it differently. */
#ifndef KBS_SHELL_EDITOR_TERMINAL_H
#define KBS_SHELL_EDITOR_TERMINAL_H

#include <stdbool.h>

typedef enum {
    WAKE_INPUT,
    WAKE_TIMEOUT,
    WAKE_INTERRUPT, /* for as long as the interrupt flag is set */
    WAKE_RESIZED,
    WAKE_RESUMED, /* after Ctrl-Z and `fg` */
} Wake;

enum { WAIT_FOREVER = -1 };

/* Between these two the terminal's modes may be changed: leaving puts them back, and so does a
 * signal that stops or ends the process. Both clear the interrupt flag. With `mark_pastes`, the
 * terminal is asked to put brackets round pasted text. */
void terminal_enter(bool mark_pastes);
void terminal_leave(void);

/* Keys arrive at once and without echo, until `terminal_leave`. */
void terminal_single_keys(void);

/* A wait with a limit is for the rest of a key or paste, and leaves redrawing to the next. */
Wake terminal_wait(int milliseconds);

/* Whether Ctrl-C was pressed since the last call. */
bool terminal_take_discard(void);

#endif
