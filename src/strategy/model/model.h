/* A finite algebra: a carrier {0, …, size - 1}, and a table for each symbol. An equation is valid
 * in it if its sides have the same value under every assignment. If all of E and R are valid and a
 * goal is not, that goal does not follow from them.
 *
 * This is the check that a disproof rests on. It only evaluates, and knows nothing of the search.
 */
#ifndef KBS_STRATEGY_MODEL_MODEL_H
#define KBS_STRATEGY_MODEL_MODEL_H

#include "kernel/kernel.h"

enum { MODEL_MAX_CELLS = 1 << 20 }; /* of one table */

typedef uint32_t Element;

typedef struct {
    uint32_t arity;
    Element *cells; /* row by row: the last argument runs fastest. NULL if there is no table */
} Operation;

typedef struct Model {
    uint32_t size;
    VEC(Operation) operations; /* by symbol */
} Model;

Model *model_new(uint32_t size);
/* It may be NULL. */
void model_free(Model *model);

/* size^length, or SIZE_MAX if that is more than MODEL_MAX_CELLS. */
size_t tuple_count(uint32_t size, uint32_t length);
/* Counts up in the order of a table's cells. False when it is back at all zeros. */
bool tuple_next(Element *tuple, uint32_t length, uint32_t size);

/* Gives the symbol a new table of zeros, to be filled in. NULL if it would be too large. */
Element *model_define(Model *model, Symbol symbol, uint32_t arity);
/* NULL if the symbol has no table. */
const Operation *model_operation(const Model *model, Symbol symbol);

/* Each symbol of the term must have a table of elements. The assignment is by variable. */
Element model_value(const Model *model, const Term *term, const Element *assignment);

/* How many variables an assignment for this goal has. */
uint32_t goal_variable_count(const Goal *goal);
/* Whether, for some values of the goal's universal variables, its sides differ for all values of
 * the existential ones. The assignment must be all zeros, and is left at the first such values. */
bool model_falsifies(const Model *model, const Goal *goal, Element *assignment, Budget *budget);

/* Whether any tables at all are those of an algebra for the signature in which E and R are valid
 * and every goal fails. False if the budget ends first. */
bool model_refutes(const Model *model, const Kernel *kernel, const Goal *goals, size_t count,
                   Budget *budget);

#endif
