/* What the views of this session printed. The history has only steps, but a lecture's narration is
 * as often about a view. */
#ifndef KBS_SHELL_EXPORT_SHOWN_H
#define KBS_SHELL_EXPORT_SHOWN_H

#include "shell/call.h"

typedef struct {
    const char *command;
    const char *output; /* its first lines */
    const Step *state;
    size_t steps_before; /* how many steps and narrations the session had by then */
    size_t narration_before;
} Shown;

/* Whether the call is a view for an audience, and there is room for its output. */
bool shown_would_keep(const Call *call);
/* Keeps that, once the call has been accepted. */
void shown_keep(Call *call, const char *command);
/* In order; NULL past the last. */
const Shown *shown_at(const Shell *shell, size_t index);

#endif
