/* Completion of words: its orders and its automaton against their definitions, and its results
 * against the naive judge and the kernel. */
#include "strategy/words/words.h"
#include "kernel/check.h"
#include "strategy/words/compare.h"
#include "strategy/words/system.h"
#include "unit/naive.h"
#include "unit/order_support.h"

typedef struct {
    TermBank bank;
    Signature signature;
    Alphabet alphabet;
    Order *order;
    Kernel *kernel;
    Random random;
    Budget budget;
    Arena arena;
    Pairs axioms;
} Problem;

static Problem *problem_new(OrderKind kind, uint32_t precedence_pairs, int seed) {
    Problem *problem = NEW(Problem);
    problem->random.seed = (uint64_t)seed;
    read_signature(&problem->bank, &problem->signature, "a/1 b/1 c/1");
    problem->alphabet = alphabet_of(&problem->signature);
    problem->order = random_order(kind, &problem->signature, &problem->random, precedence_pairs);
    problem->kernel = kernel_new(&problem->bank);
    for (uint32_t i = 0; i < problem->alphabet.count; i++)
        kernel_declare(problem->kernel, problem->alphabet.symbols[i], 1);
    ck_assert(!kernel_replace_order(problem->kernel, problem->order, &problem->budget).reason);
    return problem;
}

static void problem_free(Problem *problem) {
    kernel_free(problem->kernel);
    order_free(problem->order);
    signature_free(&problem->signature);
    term_bank_free(&problem->bank);
    arena_free(&problem->arena);
    VEC_FREE(&problem->axioms);
    memory_free(problem);
}

static Word random_word(Problem *problem, uint32_t shortest, uint32_t longest) {
    const uint32_t length = shortest + random_below(&problem->random, longest - shortest + 1);
    Letter *letters = ARENA_ARRAY(&problem->arena, Letter, length);
    for (uint32_t i = 0; i < length; i++)
        letters[i] = (Letter)random_below(&problem->random, problem->alphabet.count);
    return (Word){letters, length};
}

static const Term *term_of(Problem *problem, Word word) {
    return word_term(&problem->alphabet, word, &problem->bank);
}

START_TEST(words_compare_as_their_terms_do) {
    Problem *problem = problem_new((OrderKind)(_i % ORDER_NONE), 4, _i);
    WordOrder order = word_order_new(problem->order, &problem->alphabet);
    for (int i = 0; i < 200; i++) {
        const Word s = random_word(problem, 0, 5);
        const Word t = random_word(problem, 0, 5);
        ck_assert_int_eq(word_compare(&order, s, t, &problem->budget),
                         order_compare(problem->order, term_of(problem, s), term_of(problem, t),
                                       &problem->budget));
    }
    word_order_free(&order);
    problem_free(problem);
}

static const Term *naive_normal_form(Problem *problem, const Pairs *rules, const Term *term) {
    size_t rule;
    for (const Term *next; (next = naive_step(&problem->bank, rules, term, &rule));)
        term = next;
    return term;
}

static void check_rewriting(Problem *problem, WordSystem *system) {
    Pairs rules = {0};
    for (size_t i = 0; i < system->rules.count; i++) {
        const WordRule *rule = &system->rules.items[i];
        if (word_rule_is_present(rule))
            VEC_PUSH(&rules,
                     (Pair){term_of(problem, rule->sides.lhs), term_of(problem, rule->sides.rhs)});
    }
    ck_assert_uint_eq(rules.count, system->rule_count);
    for (int i = 0; i < 5; i++) {
        const Word word = random_word(problem, 0, 60);
        const LemmaId lemma = system_log_axiom(system, (WordPair){word, word}, false);
        WordPair normal;
        ck_assert(
            system_normalize(system, source_of_lemma(lemma), false, &normal, &problem->budget));
        ck_assert_ptr_eq(term_of(problem, normal.lhs),
                         naive_normal_form(problem, &rules, term_of(problem, word)));
    }
    VEC_FREE(&rules);
}

/* The left sides get shorter, so that they displace earlier ones. */
START_TEST(the_automaton_stays_exact_as_rules_come_and_go) {
    Problem *problem = problem_new(ORDER_SIZE, 0, _i);
    WordSystem system = system_new(problem->alphabet.count);
    LemmaIds collapsed = {0};
    for (uint32_t made = 1; made <= 60; made++) {
        const Word lhs = random_word(problem, 7 - made / 10, 9);
        const WordPair sides = {lhs, random_word(problem, 0, lhs.length - 1)};
        system_add_rule(&system, system_log_axiom(&system, sides, true), &collapsed,
                        &problem->budget);
        ck_assert_uint_eq(system.rule_count + collapsed.count, made);
        check_rewriting(problem, &system);
    }
    VEC_FREE(&collapsed);
    system_free(&system);
    problem_free(problem);
}

static void state_axiom(Problem *problem, InferenceKind kind, Pair sides) {
    const Request request = {.kind = kind, .sides = sides};
    if (!kernel_infer(problem->kernel, &request, &problem->budget).reason)
        VEC_PUSH(&problem->axioms, sides);
}

static void state_random_axioms(Problem *problem) {
    for (int i = 0; i < 4; i++) {
        const Term *lhs = term_of(problem, random_word(problem, 2, 5));
        const Pair sides = {lhs, term_of(problem, random_word(problem, 0, 3))};
        state_axiom(problem, i % 2 ? INFERENCE_RULE : INFERENCE_EQUATION, sides);
    }
}

static Words *words_for(const Problem *problem, EngineOptions options) {
    Words *words = words_new(&problem->signature, problem->order, options);
    for (ItemKind kind = ITEM_RULE; kind <= ITEM_EQUATION; kind++)
        KERNEL_EACH (item, problem->kernel, kind)
            words_add(words, item->sides, kind);
    return words;
}

static void check_replay(Problem *problem, Words *words, const Pairs *rules) {
    if (!log_replay_system(words_log(words), problem->kernel, &problem->budget))
        return; /* two equations merged, which is for `engine_replay` to make up for */
    ck_assert_int_eq(kernel_check(problem->kernel, &problem->budget), VERDICT_CONVERGENT);
    ck_assert_uint_eq(kernel_count(problem->kernel, ITEM_RULE), rules->count);
    for (size_t i = 0; i < rules->count; i++)
        ck_assert_ptr_nonnull(kernel_find(problem->kernel, ITEM_RULE, rules->items[i]));
}

START_TEST(a_saturated_system_is_convergent_and_the_kernel_reaches_it) {
    int replayed = 0;
    for (int seed = 0; seed < 300; seed++) {
        Problem *problem = problem_new((OrderKind)_i, 20, seed);
        state_random_axioms(problem);
        Words *words = words_for(problem, (EngineOptions){.rules = 60});
        Pairs rules = {0};
        if (words_run(words, 50000, &problem->budget) == ENGINE_SATURATED) {
            words_items(words, ITEM_RULE, &problem->bank, &rules);
            ck_assert(naive_pairs_join(&rules) && naive_equations_join(&rules, &problem->axioms));
            check_replay(problem, words, &rules);
            replayed += kernel_count(problem->kernel, ITEM_EQUATION) == 0;
        }
        VEC_FREE(&rules);
        words_free(words);
        problem_free(problem);
    }
    ck_assert_int_gt(replayed, 30);
}

START_TEST(pauses_change_nothing) {
    Problem *problem = problem_new(ORDER_KBO, 3, _i);
    state_random_axioms(problem);
    Words *whole = words_for(problem, (EngineOptions){.rules = 40});
    Words *paused = words_for(problem, (EngineOptions){.rules = 40});
    const EngineStatus status = words_run(whole, 20000, &problem->budget);
    while (words_counts(paused).ticks < 20000 &&
           words_run(paused, 1, &problem->budget) == ENGINE_PAUSED)
        continue;
    ck_assert(status != ENGINE_FULL || words_counts(whole).rules_made == 40);
    ck_assert_uint_eq(words_counts(paused).ticks, words_counts(whole).ticks);
    ck_assert_uint_eq(words_log(paused)->steps.count, words_log(whole)->steps.count);
    words_free(whole);
    words_free(paused);
    problem_free(problem);
}

START_TEST(an_unorientable_equation_waits_for_more_precedence) {
    Problem *problem = problem_new(ORDER_LPO, 0, 0);
    TermBank *bank = &problem->bank;
    const Pair axiom = {read_term(bank, "a(b(x))"), read_term(bank, "b(a(x))")};
    state_axiom(problem, INFERENCE_EQUATION, axiom);
    Words *words = words_for(problem, (EngineOptions){.rules = SIZE_MAX, .asks = true});
    ck_assert_int_eq(words_run(words, ENGINE_UNLIMITED, &problem->budget), ENGINE_ASKING);
    ck_assert_ptr_eq(words_question(words, bank).lhs, axiom.lhs);
    ck_assert_int_eq(words_run(words, ENGINE_UNLIMITED, &problem->budget), ENGINE_STUCK);
    ck_assert_uint_eq(words_counts(words).equations, 1);
    order_add_precedence(problem->order, symbol_of(bank, "b"), symbol_of(bank, "a"));
    words_extend_order(words, problem->order);
    ck_assert_int_eq(words_run(words, ENGINE_UNLIMITED, &problem->budget), ENGINE_SATURATED);
    Pairs rules = {0};
    words_items(words, ITEM_RULE, bank, &rules);
    ck_assert(rules.count == 1 && rules.items[0].lhs == axiom.rhs);
    VEC_FREE(&rules);
    words_free(words);
    problem_free(problem);
}

/* The braid relation has no finite convergent system over its two letters. */
START_TEST(a_run_that_is_cut_short_can_be_replayed) {
    Problem *problem = problem_new(ORDER_LPO, 0, 0);
    TermBank *bank = &problem->bank;
    order_make_total(problem->order, &problem->signature.symbols);
    kernel_replace_order(problem->kernel, problem->order, &problem->budget);
    state_axiom(problem, INFERENCE_EQUATION,
                (Pair){read_term(bank, "a(b(a(x)))"), read_term(bank, "b(a(b(x)))")});
    Words *words = words_for(problem, (EngineOptions){.rules = SIZE_MAX});
    const atomic_bool interrupt = true;
    Budget brief = {.interrupt = &interrupt, .countdown = 37 * (uint32_t)_i};
    ck_assert_int_eq(words_run(words, ENGINE_UNLIMITED, &brief), ENGINE_SPENT);
    ck_assert(log_replay_system(words_log(words), problem->kernel, &problem->budget));
    ck_assert_uint_eq(kernel_count(problem->kernel, ITEM_RULE), words_counts(words).rules);
    ck_assert(!kernel_settings(problem->kernel)->theory_changed);
    words_free(words);
    problem_free(problem);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, words_compare_as_their_terms_do, 0, 120);
    tcase_add_loop_test(tests, the_automaton_stays_exact_as_rules_come_and_go, 0, 20);
    tcase_add_loop_test(tests, a_saturated_system_is_convergent_and_the_kernel_reaches_it, 0,
                        ORDER_NONE);
    tcase_add_loop_test(tests, pauses_change_nothing, 0, 50);
    tcase_add_test(tests, an_unorientable_equation_waits_for_more_precedence);
    tcase_add_loop_test(tests, a_run_that_is_cut_short_can_be_replayed, 0, 40);
}
