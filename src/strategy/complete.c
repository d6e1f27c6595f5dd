#include "strategy/extend.h"
#include "strategy/run.h"

Reply run_infer(Run *run, InferenceKind kind, const Item *item) {
    const Request request = request_for(kind, item->id);
    return kernel_infer(run->kernel, &request, run->budget);
}

Reply run_orient(Run *run, const Item *equation, bool extending) {
    Kernel *kernel = run->kernel;
    const Request request = request_for(INFERENCE_ORIENT, equation->id);
    const Savepoint before = kernel_savepoint(kernel);
    const size_t rules = kernel_count(kernel, ITEM_RULE);
    const Reply reply = extending && !run->options->fixed
                            ? infer_extending(kernel, &request, run->budget)
                            : kernel_infer(kernel, &request, run->budget);
    if (kernel_count(kernel, ITEM_RULE) == rules)
        return reply;
    if (run->rules_made == run->options->rules) {
        kernel_rollback(kernel, before);
        budget_exhaust(run->budget, LIMIT_RULES);
        return (Reply){.reason = REASON_LIMIT};
    }
    run->rules_made++;
    run_report(run, (Progress){rules + 1, kernel_count(kernel, ITEM_EQUATION)});
    return reply;
}

bool run_start_round(Run *run) {
    if (run->rounds == run->options->rounds)
        return budget_exhaust(run->budget, LIMIT_ROUNDS);
    run->rounds++;
    return true;
}

void run_report(const Run *run, Progress progress) {
    Observer *observer = run->options->observer;
    if (observer)
        observer->report(observer, progress);
}

static void run_strategy(Run *run) {
    if (run->options->strategy == STRATEGY_BASIC)
        complete_basic(run);
    else if (run->options->strategy == STRATEGY_SIMPLE)
        complete_simple(run);
    else
        complete_default(run);
}

RunResult complete(Kernel *kernel, const RunOptions *options, Budget *budget) {
    Run run = {.kernel = kernel, .options = options, .budget = budget};
    run_strategy(&run);
    if (!budget->spent && !run.unoriented &&
        !kernel_conclude(kernel, OUTCOME_SUCCEEDED, budget).reason)
        return (RunResult){.outcome = OUTCOME_SUCCEEDED, .orders_tried = run.orders_tried};
    const bool failed = !budget->spent && run.unoriented;
    const RunResult result = {failed ? OUTCOME_FAILED : OUTCOME_STOPPED, budget->spent,
                              failed ? run.unoriented : NULL, run.orders_tried};
    kernel_conclude(kernel, result.outcome, budget);
    return result;
}
