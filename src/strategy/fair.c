/* Completion under the kernel's order as it stands, by the engine. */
#include "strategy/engine/engine.h"
#include "strategy/run.h"

enum { TICKS_PER_REPORT = 20 * TICKS_PER_MILLISECOND };

static EngineStatus saturate(Run *run, Engine *engine) {
    for (;;) {
        const EngineStatus status = engine_run(engine, TICKS_PER_REPORT, run->budget);
        const EngineCounts counts = engine_counts(engine);
        run_report(run, (Progress){counts.rules, counts.equations + counts.waiting});
        if (status != ENGINE_PAUSED)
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
    engine_add_state(engine, kernel, run->budget);
    const EngineStatus status = saturate(run, engine);
    engine_replay(engine, kernel, run->budget);
    run->rules_made += engine_counts(engine).rules_made;
    engine_free(engine);
    if (status == ENGINE_FULL)
        budget_exhaust(run->budget, rules <= rounds ? LIMIT_RULES : LIMIT_ROUNDS);
    if (status == ENGINE_STUCK)
        run->unoriented = kernel_next(kernel, (ItemId){ITEM_EQUATION, 0});
}
