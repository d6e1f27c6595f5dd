/* Ground equations over a carrier of n elements, as propositional clauses.
 *
 * Terms are flattened: each distinct subterm f(t1, …, tk) is named by n literals, one for each
 * value that it may take, and is tied to the cells of f's table by the clauses
 *
 *     t1 = a1 ∧ … ∧ tk = ak ∧ f(a1, …, ak) = b  →  f(t1, …, tk) = b.
 *
 * So however deep an equation is, it splits into clauses of k + 2 literals, and instances share the
 * clauses of their common subterms. */
#ifndef KBS_STRATEGY_MODEL_GROUNDING_H
#define KBS_STRATEGY_MODEL_GROUNDING_H

#include "strategy/find/sat.h"
#include "strategy/model/model.h"

/* An element that the solver chooses. Those below n are the elements themselves. */
typedef uint32_t Unknown;

typedef struct {
    Symbol symbol;
    uint32_t arity;
    const Unknown *arguments;
    Unknown value;
} Application;

typedef struct {
    Sat *sat;
    uint32_t size;
    uint64_t clauses;   /* about how many were made */
    uint64_t variables; /* at most so many */

    /* Private. */
    Literals literals; /* `size` for each unknown */
    VEC(Application) applications;
    Table table;
    VEC(Unknown) stack;
    Literals clause;
    uint32_t constants;
    Literals taken; /* by element: whether a cell that was put in order has it */
    Arena arena;
} Grounding;

/* It borrows the budget. Once `sat_has_room` is false, the formula means nothing. */
Grounding grounding_new(uint32_t size, Budget *budget);
void grounding_free(Grounding *grounding);

/* Breaking symmetry. Any model can be renumbered so that, as its cells are read in a fixed order,
 * each new element is the least one not yet met. These come first, and in this order: the constants
 * of the signature; any new constants; then the other symbols. */
void grounding_add_constant(Grounding *grounding, Symbol symbol);
Unknown grounding_new_constant(Grounding *grounding);
void grounding_order_cells(Grounding *grounding, const Signature *signature);

/* Requires the sides to be equal, or to differ. The assignment is by variable. */
void grounding_equate(Grounding *grounding, Pair sides, const Unknown *assignment);
void grounding_separate(Grounding *grounding, Pair sides, const Unknown *assignment);

/* From the solver's last answer. The model must have the tables; cells that no clause mentions are
 * left as they are. */
Element grounding_value(const Grounding *grounding, Unknown unknown);
void grounding_read(const Grounding *grounding, Model *model);

#endif
