/* From the text of one command to its handler, and from there to a step or an error. */
#ifndef KBS_SHELL_DISPATCH_H
#define KBS_SHELL_DISPATCH_H

#include "shell/call.h"

/* Runs the command, and prints its output or its error. */
bool dispatch(Shell *shell, const Script *script, Span command);
/* Runs it silently and takes it back. `error` says whether it was refused. */
void dispatch_probe(Shell *shell, const Script *script, Span command, Error *error);

/* For work that is not in the table, such as a `#:` line: the same as `dispatch`, with the parser
 * at the start of the span. */
bool dispatch_as(Shell *shell, const Script *script, Span span, const Command *command);

/* The command whose name the word is closest to, or starts. NULL if there is none. */
const char *similar_command(const char *word);

#endif
