/* Each plan of the portfolio, on goals that are true by construction, and the race itself. */
#include "strategy/prove/plan.h"
#include "unit/support.h"

enum { VARIABLES = 3, SEEDS = 60, LARGEST_GOAL = 25, MEMORY = 1 << 20 };

typedef struct {
    TermBank bank;
    Signature signature;
    Kernel *kernel;
    Random random;
    Pairs axioms;
} Theory;

static const Term *any_term(Theory *theory, uint32_t depth) {
    return random_term(&theory->bank, &theory->signature, &theory->random, VARIABLES, depth);
}

/* In every fourth theory the axioms are rules where they can be. */
static Theory *random_theory(uint64_t seed) {
    Theory *theory = NEW(Theory);
    Budget budget = {0};
    theory->kernel = kernel_new(&theory->bank);
    theory->random.seed = seed;
    read_signature(&theory->bank, &theory->signature, "f/2 g/1 h/2 a/0");
    for (size_t i = 0; i < theory->signature.symbols.count; i++) {
        const Symbol symbol = theory->signature.symbols.items[i];
        kernel_declare(theory->kernel, symbol, signature_arity(&theory->signature, symbol));
    }
    while (theory->axioms.count < 3) {
        Request request = {.kind = INFERENCE_RULE, .sides.lhs = any_term(theory, 3)};
        request.sides.rhs = any_term(theory, 3);
        if (request.sides.lhs->size < 3 || request.sides.rhs->size < 2)
            continue;
        if (seed % 4 > 0 || kernel_infer(theory->kernel, &request, &budget).reason) {
            request.kind = INFERENCE_EQUATION;
            kernel_infer(theory->kernel, &request, &budget);
        }
        VEC_PUSH(&theory->axioms, request.sides);
    }
    return theory;
}

static void theory_free(Theory *theory) {
    kernel_free(theory->kernel);
    signature_free(&theory->signature);
    term_bank_free(&theory->bank);
    VEC_FREE(&theory->axioms);
    memory_free(theory);
}

static Pair any_arrow(Theory *theory) {
    const Pair axiom = theory->axioms.items[random_below(&theory->random, 3)];
    return random_below(&theory->random, 2) ? axiom : pair_flip(axiom);
}

/* The term after a step by an axiom, in either direction, or else as it was. */
static const Term *wander(Theory *theory, const Term *term) {
    const Pair arrow = any_arrow(theory);
    Path path = {0};
    Subst matcher = {0};
    log_locate((Pair){term, term}, random_below(&theory->random, term->size), &path);
    if (term_match(arrow.lhs, term_at(term, path_position(&path)), &matcher))
        term = term_replace(&theory->bank, term, path_position(&path),
                            subst_apply(&theory->bank, &matcher, arrow.rhs));
    subst_free(&matcher);
    VEC_FREE(&path);
    return term;
}

static Goal true_goal(Theory *theory, uint32_t existential) {
    Subst instance = {0};
    for (Variable x = 0; x < VARIABLES; x++)
        subst_bind(&instance, x, any_term(theory, 3));
    const Term *start = subst_apply(&theory->bank, &instance, any_arrow(theory).lhs);
    Goal goal = {.sides = {start, start}, .existential = existential};
    for (int i = 0; i < 100 && goal.sides.rhs->size < LARGEST_GOAL; i++)
        goal.sides.rhs = wander(theory, goal.sides.rhs);
    subst_free(&instance);
    return goal;
}

static void assert_instance(Pair general, Pair special, Variable first_fixed) {
    Subst matcher = {0};
    ck_assert(term_match(general.lhs, special.lhs, &matcher));
    ck_assert(term_match(general.rhs, special.rhs, &matcher));
    for (Variable x = first_fixed; x < pair_variable_bound(general); x++) {
        const Term *value = subst_value(&matcher, x);
        ck_assert(!value || (term_is_variable(value) && term_as_variable(value) == x));
    }
    subst_free(&matcher);
}

static void assert_proves(TermBank *bank, const ProofSearch *search, const Goal *goal) {
    const Term *term = search->start;
    for (size_t i = 0; i < search->links.count; i++) {
        const Rewrite link = search->links.items[i];
        const Pair step = {term_at(term, link.at), term_at(link.result, link.at)};
        assert_instance(arrow_sides(link.arrow), step, UINT32_MAX);
        ck_assert_ptr_eq(term_replace(bank, term, link.at, step.rhs), link.result);
        term = link.result;
    }
    assert_instance(goal->sides, (Pair){search->start, term}, goal->existential);
}

/* Returns how many plans gave up, which only the budget excuses. */
static size_t try_each_plan(Theory *theory, const Goal *goal) {
    const ProveOptions options = {.goals = goal, .goal_count = 1};
    const Savepoint start = kernel_savepoint(theory->kernel);
    Task task = task_new(theory->kernel, &options);
    Plans plans = plans_for(&task);
    size_t misses = 0;
    for (size_t i = 0; i < plans.count; i++) {
        const Plans one = {&plans.items[i], 1, 1};
        Budget budget = {.memory = memory_in_use() + MEMORY};
        ProofSearch search = prove_by_plans(theory->kernel, &options, &task, &one, &budget);
        ck_assert(search.outcome == SEARCH_PROVED || budget.spent);
        if (search.outcome == SEARCH_PROVED)
            assert_proves(&theory->bank, &search, goal);
        misses += search.outcome != SEARCH_PROVED;
        proof_search_free(&search);
        kernel_rollback(theory->kernel, start);
    }
    VEC_FREE(&plans);
    task_free(&task);
    return misses;
}

START_TEST(every_plan_proves_what_follows_from_the_axioms) {
    size_t misses = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Theory *theory = random_theory(seed);
        const Goal goal = true_goal(theory, (uint32_t)_i);
        misses += try_each_plan(theory, &goal);
        theory_free(theory);
    }
    ck_assert_uint_lt(misses, SEEDS / 4);
}
END_TEST

typedef struct {
    Runner runner;
    uint64_t distance;
    RunnerState end;
} Walker;

static RunnerState walk(Runner *runner, uint64_t ticks, Budget *budget) {
    const Walker *walker = (const Walker *)runner;
    const uint64_t left = walker->distance - runner->ticks;
    runner->ticks += ticks < left ? ticks : left;
    return ticks < left && budget_check(budget) ? RUNNER_GOING : walker->end;
}

START_TEST(the_race_goes_to_the_least_work_for_its_share) {
    const uint64_t far = 1000 * (uint64_t)TICKS_PER_MILLISECOND;
    Walker walkers[] = {
        {{.run = walk, .share = 1}, far, RUNNER_FINISHED},
        {{.run = walk, .share = 1}, 1, RUNNER_OUT},
        {{.run = walk, .share = 3}, 2 * far, RUNNER_FINISHED},
        {{.run = walk, .share = 1, .delay = far}, 1, RUNNER_FINISHED},
    };
    Runner *runners[] = {&walkers[0].runner, &walkers[1].runner, &walkers[2].runner,
                         &walkers[3].runner};
    const Race race = {runners, COUNT_OF(runners), NULL};
    const size_t places[] = {2, 0, 3};
    Budget budget = {0};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        ck_assert_ptr_eq(race_run(&race, &budget), runners[places[i]]);
        runners[places[i]]->state = RUNNER_OUT;
    }
    ck_assert_ptr_null(race_run(&race, &budget));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_plan_proves_what_follows_from_the_axioms, 0, VARIABLES + 1);
    tcase_add_test(tests, the_race_goes_to_the_least_work_for_its_share);
}
