/* `gives RESULT`: the student's own version of what an inference yields. */
#ifndef KBS_SHELL_TEACH_GIVES_H
#define KBS_SHELL_TEACH_GIVES_H

#include "shell/refusal/refusal.h"
#include "teach/mistake.h"

/* In a zeroed one nothing was given. */
typedef struct {
    Answer answer;
    Span span;
    size_t first_new_symbol; /* in the parser's list */
} Given;

/* Whether an inference's own arguments end here. */
bool parser_at_gives_or_end(const Parser *parser);

/* Reads `[gives RESULT]` and the end of the command. It refuses a result unless the command makes a
 * `single` inference, and the lack of one if an exercise requires it. */
bool parse_gives(Call *call, InferenceKind kind, bool single, Given *given);

/* Refuses a wrong result, without showing the right one. It makes no inference. */
bool check_given(Call *call, const TypedRequest *typed, bool extending, const Given *given);

/* The handler of `check gives VERDICT`. */
bool check_gives(Call *call);

#endif
