/* The goal, as it is typed and shown. */
#ifndef KBS_SHELL_LOGIC_GOAL_H
#define KBS_SHELL_LOGIC_GOAL_H

#include "shell/call.h"

/* Reads `[exists x, y:] s = t`, or several joined by `or`. They last as long as the call. */
bool parse_goals(Call *call, Goals *goals);
/* Appends them as they are read. */
void print_goals(Text *out, const Printer *printer, const Goals *goals);
/* For a sentence. */
const char *goal_text(Call *call, const Goal *goal);
/* What `assert proved` asks. */
bool goal_is_proved(Call *call);
/* Whether there is an = before the end of the command. */
bool equation_follows(Parser *parser);

#endif
