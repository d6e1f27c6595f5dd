/* Completion under the kernel's order, by the engine. The precedence is extended, if it may be,
 * only once nothing else is left to do, and then for the oldest equation that this helps. */
#include "strategy/engine/engine.h"
#include "strategy/run.h"

enum { TICKS_PER_REPORT = 20 * TICKS_PER_MILLISECOND };

static bool extend_for(Run *run, Pair rule) {
    Kernel *kernel = run->kernel;
    SymbolPairs pairs = {0};
    const bool extended = order_find_extension(kernel_order(kernel), kernel_signature(kernel),
                                               rule.lhs, rule.rhs, &pairs, run->budget) &&
                          !kernel_extend_order(kernel, &pairs).reason;
    VEC_FREE(&pairs);
    return extended;
}

static bool extend_order(Run *run, Engine *engine) {
    Pairs equations = {0};
    bool extended = false;
    engine_items(engine, ITEM_EQUATION, kernel_bank(run->kernel), &equations);
    for (size_t i = 0; i < equations.count && !extended && !run->budget->spent; i++)
        extended =
            extend_for(run, equations.items[i]) || extend_for(run, pair_flip(equations.items[i]));
    VEC_FREE(&equations);
    if (extended)
        engine_extend_order(engine, kernel_order(run->kernel));
    return extended;
}

static EngineStatus saturate(Run *run, Engine *engine) {
    for (;;) {
        const EngineStatus status = engine_run(engine, TICKS_PER_REPORT, run->budget);
        const EngineCounts counts = engine_counts(engine);
        run_report(run, (Progress){counts.rules, counts.equations + counts.waiting});
        if (status != ENGINE_PAUSED &&
            (status != ENGINE_STUCK || run->options->fixed || !extend_order(run, engine)))
            return status;
    }
}

/* A round of this strategy makes one rule. */
void complete_fair(Run *run) {
    Kernel *kernel = run->kernel;
    const size_t rules = run->options->rules - run->rules_made;
    const size_t rounds = run->options->rounds - run->rounds;
    const EngineOptions options = {kernel_settings(kernel)->mode, rules < rounds ? rules : rounds,
                                   false};
    Engine *engine = engine_new(kernel_signature(kernel), kernel_order(kernel), options);
    engine_add_state(engine, kernel);
    const EngineStatus status = saturate(run, engine);
    engine_replay(engine, kernel, run->budget);
    run->rules_made += engine_counts(engine).rules_made;
    engine_free(engine);
    if (status == ENGINE_FULL)
        budget_exhaust(run->budget, rules <= rounds ? LIMIT_RULES : LIMIT_ROUNDS);
    if (status == ENGINE_STUCK)
        run->unoriented = kernel_next(kernel, (ItemId){ITEM_EQUATION, 0});
}
