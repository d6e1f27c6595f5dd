/* What the commands that run a search share. */
#ifndef KBS_SHELL_COMMANDS_RUN_H
#define KBS_SHELL_COMMANDS_RUN_H

#include "shell/call.h"
#include "strategy/complete.h"

/* An observer that keeps one line up to date, once a run has lasted a moment. */
typedef struct {
    Observer observer;
    Call *call;
    double start;
    double next;
} ProgressLine;

ProgressLine progress_start(Call *call);

/* Reads the SECONDS of `time SECONDS` into the call's budget. */
bool parse_time_limit(Call *call);
/* To follow any verdict. */
void warn_if_theory_changed(Call *call);

#endif
