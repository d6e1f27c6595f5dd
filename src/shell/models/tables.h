/* Algebras on the screen. */
#ifndef KBS_SHELL_MODELS_TABLES_H
#define KBS_SHELL_MODELS_TABLES_H

#include "shell/call.h"
#include "strategy/model/algebra.h"

/* Appends the tables of a model that `model_refutes` has accepted, and how each goal fails in it. A
 * copy is kept as the algebra `last`. */
void show_countermodel(Call *call, const Model *model, const Goal *goals, size_t count);

/* Appends the command that defines the algebra. */
void show_definition(Call *call, const char *name, const Algebra *algebra);

/* " at x ↦ 1, y ↦ 0", for the variables from `first` to before `end`; empty if there are none. */
const char *assignment_text(Call *call, Names names, const Element *assignment, Variable first,
                            Variable end);
/* "s = t", for a sentence. */
const char *equation_text(Call *call, Names names, Pair sides);

#endif
