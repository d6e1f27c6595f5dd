/* Huet's procedure: keep R interreduced, orient the smallest equation, and once none is left to
 * orient, deduce the pairs of the oldest rule whose pairs are still missing. */
#include "strategy/run.h"

#include "rewrite/join.h"

static uint32_t weight(const Item *item) {
    return item->sides.lhs->size + item->sides.rhs->size;
}

static void interreduce(Run *run) {
    KERNEL_EACH (rule, run->kernel, ITEM_RULE)
        if (run_infer(run, INFERENCE_COLLAPSE, rule).reason)
            run_infer(run, INFERENCE_COMPOSE, rule);
    KERNEL_EACH (equation, run->kernel, ITEM_EQUATION) {
        run_infer(run, INFERENCE_SIMPLIFY, equation);
        run_infer(run, INFERENCE_DELETE, equation);
    }
}

static bool orient_smallest(Run *run, bool extending) {
    const Item *best = NULL;
    KERNEL_EACH (equation, run->kernel, ITEM_EQUATION) {
        const Savepoint before = kernel_savepoint(run->kernel);
        Run trial = *run;
        if ((!best || weight(equation) < weight(best)) &&
            !run_orient(&trial, equation, extending).reason)
            best = equation;
        kernel_rollback(run->kernel, before);
    }
    return best && !run_orient(run, best, extending).reason;
}

static void deduce_unjoinable(Run *run, const Item *rule) {
    const Rewriting how = kernel_rewriting(run->kernel, run->budget);
    OverlapCursor cursor = kernel_overlaps(run->kernel, run->budget);
    cursor.first = rule;
    for (Overlap overlap; overlap_next(&cursor, &overlap);) {
        const Request request = request_for_overlap(&overlap);
        if (overlap.outer.item->id.number <= rule->id.number &&
            overlap.inner.item->id.number <= rule->id.number && !join_pair(&how, overlap.reducts))
            kernel_infer(run->kernel, &request, run->budget);
    }
    overlap_cursor_free(&cursor);
}

void complete_fair(Run *run) {
    ItemId marked = {ITEM_RULE, 0};
    for (interreduce(run); !run->budget->spent; interreduce(run)) {
        if (orient_smallest(run, false) || orient_smallest(run, true))
            continue;
        const Item *rule = kernel_next(run->kernel, marked);
        if (!rule || !run_start_round(run))
            break;
        deduce_unjoinable(run, rule);
        marked = rule->id;
    }
    run->unoriented = kernel_next(run->kernel, (ItemId){ITEM_EQUATION, 0});
}
