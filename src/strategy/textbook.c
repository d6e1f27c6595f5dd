/* The two procedures of the textbooks, without interreduction.
 *
 * Basic repeats: delete and orient; fail if an equation is left; deduce, simplify and delete;
 * succeed if E is empty.
 *
 * Simple deduces, then repeats: normalise the oldest equation; delete it, orient it or fail;
 * deduce. */
#include "strategy/run.h"

#include "rewrite/join.h"

static const Item *first_equation(const Run *run, uint32_t after) {
    return kernel_next(run->kernel, (ItemId){ITEM_EQUATION, after});
}

static void apply_everywhere(Run *run, InferenceKind kind) {
    KERNEL_EACH (equation, run->kernel, ITEM_EQUATION)
        run_infer(run, kind, equation);
}

/* Adds the pairs not yet seen, of one rule or of all. A pair that was seen but has stopped joining
 * is added too, and only if nothing else is left, so that an empty E means success. */
static void deduce(Run *run, const Item *rule, bool seen_too) {
    const Rewriting how = kernel_rewriting(run->kernel, run->budget);
    OverlapCursor cursor = kernel_overlaps(run->kernel, run->budget);
    cursor.first = rule;
    for (Overlap overlap; overlap_next(&cursor, &overlap);) {
        const Request request = request_for_overlap(&overlap);
        if (seen_too ? !join_pair(&how, overlap.reducts)
                     : !kernel_has_seen(run->kernel, overlap.reducts, run->budget))
            kernel_infer(run->kernel, &request, run->budget);
    }
    overlap_cursor_free(&cursor);
}

static bool is_finished(Run *run) {
    if (kernel_count(run->kernel, ITEM_EQUATION) == 0)
        deduce(run, NULL, true);
    return run->budget->spent || kernel_count(run->kernel, ITEM_EQUATION) == 0;
}

void complete_basic(Run *run) {
    do {
        apply_everywhere(run, INFERENCE_DELETE);
        KERNEL_EACH (equation, run->kernel, ITEM_EQUATION)
            run_orient(run, equation, true);
        run->unoriented = first_equation(run, 0);
        if (run->unoriented || !run_start_round(run))
            return;
        deduce(run, NULL, false);
        apply_everywhere(run, INFERENCE_SIMPLIFY);
        apply_everywhere(run, INFERENCE_DELETE);
    } while (!is_finished(run));
}

static void settle(Run *run, const Item *equation) {
    run_infer(run, INFERENCE_SIMPLIFY, equation);
    equation = kernel_item(run->kernel, equation->id);
    if (!equation || !run_infer(run, INFERENCE_DELETE, equation).reason)
        return;
    const Reply oriented = run_orient(run, equation, true);
    if (oriented.reason)
        run->unoriented = equation;
    else
        deduce(run, oriented.item, false);
}

void complete_simple(Run *run) {
    deduce(run, NULL, false);
    for (uint32_t done = 0; !run->unoriented && !is_finished(run) && run_start_round(run);) {
        const Item *equation = first_equation(run, done);
        done = equation->id.number;
        settle(run, equation);
    }
}
