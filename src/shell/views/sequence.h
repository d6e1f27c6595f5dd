/* The rewrite sequence from a term by the strategy, as far as it is worth showing. */
#ifndef KBS_SHELL_VIEWS_SEQUENCE_H
#define KBS_SHELL_VIEWS_SEQUENCE_H

#include "shell/call.h"

typedef enum {
    SEQUENCE_NORMAL, /* its last term is normal */
    SEQUENCE_CUT,    /* it goes on */
    SEQUENCE_LOOP,   /* its last term is term number `repeated` again */
    SEQUENCE_GROWS,  /* its last term holds an instance of term number `repeated` */
} SequenceEnd;

typedef struct {
    const Term *start;
    Rewrites steps; /* the caller frees them */
    SequenceEnd end;
    size_t repeated;
    const Term *normal_form; /* or NULL; after a limit, the budget is spent */
} Sequence;

Sequence sequence_from(Call *call, const Term *start);

/* The term after so many steps. */
static inline const Term *sequence_term(const Sequence *sequence, size_t steps) {
    return steps ? sequence->steps.items[steps - 1].result : sequence->start;
}

/* "r1 at 2.1" */
const char *step_text(Call *call, const Rewrite *step);
/* One term a line, each with its redex marked; then a note on any loop or limit. */
void show_sequence(Call *call, Names names, const Sequence *sequence);

#endif
