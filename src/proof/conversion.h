/* Conversions whose steps use the kernel's items. */
#ifndef KBS_PROOF_CONVERSION_H
#define KBS_PROOF_CONVERSION_H

#include "kernel/kernel.h"

/* A step may use a rule backwards, and an item that has left E or R. A zeroed one is empty. */
typedef struct {
    const Term *start;
    Rewrites steps;
    Arena arena; /* for the positions */
} Conversion;

/* Each fills an empty conversion, or returns false; the budget then tells if it was a limit. */

/* The sides of an item that is no axiom, by the items that its inference rests on. */
bool conversion_of_item(Conversion *conversion, TermBank *bank, const Item *item, Budget *budget);
/* The sides of an equation, if it is an instance of an item, or if they have one normal form once
 * its variables are new constants. */
bool conversion_of_equation(Conversion *conversion, const Kernel *kernel, Pair sides, Names names,
                            Budget *budget);
/* It copies the position. */
void conversion_add(Conversion *conversion, Rewrite step);
void conversion_free(Conversion *conversion);

static inline const Term *conversion_end(const Conversion *conversion) {
    return conversion->steps.count ? VEC_LAST(&conversion->steps).result : conversion->start;
}

static inline bool item_is_axiom(const Item *item) {
    const InferenceKind kind = item->origin->request.kind;
    return kind == INFERENCE_EQUATION || kind == INFERENCE_RULE;
}

#endif
