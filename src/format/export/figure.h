/* An inference as rows of terms, each to be drawn as a tree:
 *
 *     Deduce                        s ← u → t
 *     Simplify, Compose, Collapse   s → … → s'   for each side that was rewritten
 *     any other                     s = t, or s → t */
#ifndef KBS_FORMAT_EXPORT_FIGURE_H
#define KBS_FORMAT_EXPORT_FIGURE_H

#include "format/export/sketch.h"
#include "kernel/inference.h"

typedef struct {
    const char *sign;  /* between the panel before and this one; NULL starts a row */
    const char *label; /* of that sign; it may be empty */
    const Term *term;
    Patch inner; /* of a redex, or what a step has put in its place */
    Patch outer; /* the same for the second step of a peak */
    bool marked; /* the inner patch is a redex */
} Panel;

typedef struct {
    VEC(Panel) panels;
    bool peak; /* then it has three panels */
    Names names;
    Arena arena;
} Figure;

/* It has no panels if the inference changes no item. */
Figure figure_of_inference(TermBank *bank, const Inference *inference);
Figure figure_of_overlap(const Overlap *overlap);
void figure_free(Figure *figure);

#endif
