/* Fresh exercises: random states, drawn again until one is fit to be solved by hand.
 *
 * The result depends on the kind, the level and the seed alone. It rests on nothing but inferences
 * that could be typed, and every bound on the search is a count. */
#ifndef KBS_TEACH_GENERATE_H
#define KBS_TEACH_GENERATE_H

#include "kernel/kernel.h"

typedef enum { DRILL_PAIRS, DRILL_ORIENT, DRILL_NORMALIZE, DRILL_COMPLETE } DrillKind;

enum { DRILL_LEVELS = 5 };

typedef struct {
    DrillKind kind;
    uint32_t level; /* from 1 */
    uint32_t seed;
} Drill;

/* In an empty kernel, it leaves pending the inferences that make the state and, from `solution` on,
 * those that solve it. False if the budget is spent first. */
bool drill_generate(Kernel *kernel, Drill drill, Savepoint *solution, Budget *budget);

#endif
