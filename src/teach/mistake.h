/* Checking a student's own result of an inference, and naming the likeliest mistake in a wrong one.
 *
 * A mistake is named only if the step, done again in that wrong way, gives what the student wrote,
 * or if the kernel refuses the step for that very reason. */
#ifndef KBS_TEACH_MISTAKE_H
#define KBS_TEACH_MISTAKE_H

#include "kernel/kernel.h"

typedef enum {
    MISTAKE_NONE,
    MISTAKE_UNKNOWN,
    MISTAKE_WRONG_SIGN,  /* a rule for an equation, or the reverse */
    MISTAKE_OTHER_SIDES, /* orient and delete change no side */
    MISTAKE_BACKWARDS,   /* id */
    MISTAKE_TWO_VALUES,  /* for one variable; id */
    MISTAKE_NO_CONTEXT,
    MISTAKE_TOO_FAR,

    MISTAKE_NOT_RENAMED,
    MISTAKE_MATCHED,
    MISTAKE_NOT_MOST_GENERAL,
    MISTAKE_OCCURS,
    MISTAKE_AT_VARIABLE,
    MISTAKE_ONE_SIDE,
    MISTAKE_PEAK,
    MISTAKE_OTHER_POSITION,
    MISTAKE_SWAPPED,

    MISTAKE_UNCHANGED,
    MISTAKE_UNIFIED, /* id */
    MISTAKE_UPHILL,  /* id */
    MISTAKE_NOT_NORMAL,
    MISTAKE_TWO_PLACES,
    MISTAKE_OTHER_REDEX,
    MISTAKE_OTHER_SIDE,
    MISTAKE_OTHER_STRATEGY,
    MISTAKE_COLLAPSE_DUE,
    MISTAKE_COMPOSE_DUE,

    MISTAKE_AGAINST_ORDER,
    MISTAKE_INCOMPARABLE,
    MISTAKE_VARIABLE_CONDITION,
    MISTAKE_OTHER_DIRECTION,

    MISTAKE_ONLY_UNIFIABLE,
    MISTAKE_ONLY_JOINABLE,
} Mistake;

typedef struct {
    ItemKind kind;
    Pair sides;
} Answer;

typedef struct {
    Mistake mistake;
    ItemId id;   /* the rule that was misused */
    Reply reply; /* the kernel's; if it refuses, so is any answer wrong */
} Diagnosis;

/* For the six rules, subsume and discard. The state stays as it is. */
Diagnosis diagnose(Kernel *kernel, const Request *request, bool extending, Answer answer,
                   Budget *budget);

#endif
