/* The algebras that a session has named. They are no part of the state, so `undo` leaves them. */
#ifndef KBS_SHELL_MODELS_ALGEBRAS_H
#define KBS_SHELL_MODELS_ALGEBRAS_H

#include "shell/call.h"
#include "strategy/model/algebra.h"

/* The name of the latest countermodel. */
#define LAST_MODEL "last"

typedef struct {
    const char *name;
    Span span;
} AlgebraName;

bool parse_algebra_name(Call *call, AlgebraName *name);
/* From after `over` to the end of the command. The algebra must be zeroed, and be freed either way.
 */
bool parse_algebra(Call *call, Algebra *algebra);

/* Takes the algebra over, in place of any of that name. */
void keep_algebra(Call *call, const char *name, Algebra *algebra);
/* Refuses if there is none. */
const Algebra *named_algebra(Call *call, AlgebraName name);
/* "A, B, last", or NULL if there is none. */
const char *algebra_names(Call *call);

bool run_algebra(Call *call);
bool run_holds(Call *call);
bool run_countermodel(Call *call);

#endif
