/* Claims about the state: the X of `assert X`. */
#ifndef KBS_SHELL_CLAIM_H
#define KBS_SHELL_CLAIM_H

#include "shell/call.h"

typedef struct {
    bool holds;
    const char *fact; /* what is the case, as a sentence; it lasts as long as the call */
} Claim;

/* Reads `[not] X` to the end of the command, and decides it. It may declare symbols, so it is for
 * views. False, with the error set, if it is no claim or cannot be decided. */
bool claim_decide(Call *call, Claim *claim);

#endif
