/* The bytes that were typed or pasted.
 *
 * A paste is taken from the terminal whole, and handed out as if it were typed, except that none
 * of it acts as an editing key. So each of its lines gets its own prompt, under either editor.
 * Ctrl-C drops whatever is still waiting. */
#ifndef KBS_SHELL_EDITOR_KEYBOARD_H
#define KBS_SHELL_EDITOR_KEYBOARD_H

#include "shell/editor/terminal.h"

#include <stdbool.h>

#define CONTROL(letter) ((letter) - '@')

/* Waits for a byte, KEY_END or KEY_INTERRUPT. Meanwhile `redraw`, unless NULL, is told when the
 * screen has changed. */
int keyboard_byte(void (*redraw)(Wake reason));

/* Whether a byte is waiting, or comes within the moment that separates the bytes of one key. */
bool keyboard_continues(void);
/* The same without the wait. */
bool keyboard_pending(void);

void keyboard_free(void);

#endif
