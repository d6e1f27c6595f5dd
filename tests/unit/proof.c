/* Whatever the kernel derives has a proof, and the checker accepts nothing else. */
#include "proof/proof.h"
#include "proof/checker.h"
#include "proof/tree.h"
#include "term/subst.h"
#include "unit/theory.h"

#include <stdio.h>

static void assert_same(Pair a, Pair b) {
    ck_assert(a.lhs == b.lhs && a.rhs == b.rhs);
}

static void assert_instance(Pair general, Pair special) {
    Subst matcher = {0};
    ck_assert(term_match(general.lhs, special.lhs, &matcher) &&
              term_match(general.rhs, special.rhs, &matcher));
    subst_free(&matcher);
}

static void assert_follows_birkhoff(const Proof *proof, const ProofTree *tree) {
    const Pair sides = tree->sides;
    const ProofTree *premises = tree->premises;
    const uint32_t counts[] = {0, 1, 2, 0, sides.lhs->arity};
    ck_assert_uint_eq(tree->premise_count, counts[tree->rule]);
    switch (tree->rule) {
    case BIRKHOFF_REFLEXIVITY:
        ck_assert_ptr_eq(sides.lhs, sides.rhs);
        break;
    case BIRKHOFF_SYMMETRY:
        assert_same(premises[0].sides, pair_flip(sides));
        break;
    case BIRKHOFF_TRANSITIVITY:
        assert_same(sides, (Pair){premises[0].sides.lhs, premises[1].sides.rhs});
        ck_assert_ptr_eq(premises[0].sides.rhs, premises[1].sides.lhs);
        break;
    case BIRKHOFF_INSTANCE:
        assert_instance(proof->lemmas.items[tree->lemma].sides, sides);
        break;
    case BIRKHOFF_CONGRUENCE:
        ck_assert_uint_eq(sides.lhs->symbol, sides.rhs->symbol);
        for (uint32_t i = 0; i < tree->premise_count; i++)
            assert_same(premises[i].sides,
                        (Pair){sides.lhs->arguments[i], sides.rhs->arguments[i]});
    }
    for (uint32_t i = 0; i < tree->premise_count; i++)
        assert_follows_birkhoff(proof, &premises[i]);
}

/* Returns the number of its lemmas. */
static size_t assert_proved(Theory *t, const Item *item) {
    Proof proof = {0};
    ck_assert_int_eq(proof_of_item(&proof, t->kernel, item, &t->budget), PROOF_FOUND);
    assert_same(VEC_LAST(&proof.lemmas).sides, item->sides);
    for (uint32_t i = 0; i < proof.lemmas.count; i++) {
        const ProofTree tree = proof_tree(&proof, i, &proof.arena);
        assert_same(tree.sides, proof.lemmas.items[i].sides);
        assert_follows_birkhoff(&proof, &tree);
    }
    const size_t count = proof.lemmas.count;
    proof_free(&proof);
    return count;
}

static void turn_order_round(Theory *t) {
    Order *order = order_new();
    Symbols chain = {0};
    for (size_t i = t->signature.symbols.count; i-- > 0;)
        VEC_PUSH(&chain, t->signature.symbols.items[i]);
    order_make_total(order, &chain);
    ck_assert(!kernel_replace_order(t->kernel, order, &t->budget).reason);
    order_free(order);
    VEC_FREE(&chain);
}

START_TEST(every_derived_item_has_a_proof) {
    Random random = {3};
    size_t with_lemmas = 0;
    for (int round = 0; round < 150; round++) {
        Theory *t = theory_new(round % 3 ? "g/1 f/2 a/0" : "g/1 h/1 k/1",
                               round % 2 ? ORDER_LPO : ORDER_KBO, (Mode)_i);
        if (round % 3)
            theory_assume(t, "f(f(x, y), z)", "f(x, f(y, z))");
        else
            theory_assume(t, "g(h(g(x)))", "k(x)");
        theory_assume(t, round % 3 ? "f(g(x), x)" : "h(k(x))", round % 3 ? "a" : "x");
        for (int i = 0; i < round % 4 / 2 + 1; i++)
            theory_add(t, random_pair(&t->bank, &t->signature, &random, round % 3 ? 3 : 6));
        for (int i = 0; i < 4; i++) {
            theory_round(t);
            if (i == 2)
                turn_order_round(t);
            for (ItemKind kind = ITEM_RULE; kind <= ITEM_EQUATION; kind++)
                KERNEL_EACH (item, t->kernel, kind)
                    with_lemmas += assert_proved(t, item) > 4;
        }
        theory_free(t);
    }
    ck_assert_uint_gt(with_lemmas, 50);
}
END_TEST

/* Lemma n + 1 rewrites both arguments of f by lemma n, so spelled out there are 2^60 steps. */
START_TEST(shared_steps_stay_shared) {
    enum { LEVELS = 60 };
    Theory *t = theory_new("f/2 g/1 a/0 b/0", ORDER_LPO, MODE_ORDERED);
    const Item *item = theory_assume(t, "a", "b");
    for (int level = 0; level < LEVELS; level++) {
        char names[2][32];
        const Term *sides[2] = {item->sides.lhs, item->sides.rhs};
        const Term *next[2];
        const Item *definitions[2];
        for (int side = 0; side < 2; side++) {
            (void)snprintf(names[side], sizeof names[side], "c%d_%d", level, side);
            const Symbol symbol = symbol_intern(&t->bank.symbols, names[side], 0);
            kernel_declare(t->kernel, symbol, 0);
            next[side] = term_apply(&t->bank, symbol, 0, NULL);
            definitions[side] =
                theory_add(t, (Pair){term_apply(&t->bank, symbol_of(&t->bank, "f"), 2,
                                                (const Term *[]){sides[side], sides[side]}),
                                     next[side]});
        }
        const Item *chain = definitions[0];
        for (uint32_t argument = 1; argument <= 3; argument++) {
            const Arrow by = {argument < 3 ? item : definitions[1], false};
            const Request request = {.kind = INFERENCE_DEDUCE_FROM,
                                     .peak = argument == 1 ? chain->sides.lhs : chain->sides.rhs,
                                     .by = redex_of((Arrow){chain, argument > 1}, (Position){0}),
                                     .second = redex_of(by, (Position){&argument, argument < 3})};
            chain = kernel_infer(t->kernel, &request, &t->budget).item;
            ck_assert_ptr_nonnull(chain);
        }
        assert_same(chain->sides, (Pair){next[0], next[1]});
        item = chain;
    }
    ck_assert_uint_eq(assert_proved(t, item), 1 + 2 * LEVELS + LEVELS);
    theory_free(t);
}
END_TEST

typedef struct {
    Theory *theory;
    Proof proof;
} Sample;

/* That the left identity of a group is a right identity. */
static Sample sample_new(void) {
    Sample sample = {.theory = theory_new("i/1 m/2 e/0", ORDER_LPO, MODE_STANDARD)};
    Theory *t = sample.theory;
    theory_assume(t, "m(m(x, y), z)", "m(x, m(y, z))");
    theory_assume(t, "m(e, x)", "x");
    theory_assume(t, "m(i(x), x)", "e");
    const Goal goal = {.sides = theory_pair(t, "m(x, e)", "x")};
    kernel_set_goals(t->kernel, &(Goals){.items = &goal, .count = 1});
    ck_assert_int_eq(proof_of_goal(&sample.proof, t->kernel, &t->budget), PROOF_NONE);
    proof_free(&sample.proof);
    for (int i = 0; i < 6; i++)
        theory_round(t);
    ck_assert_int_eq(proof_of_goal(&sample.proof, t->kernel, &t->budget), PROOF_FOUND);
    return sample;
}

static void sample_free(Sample *sample) {
    proof_free(&sample->proof);
    theory_free(sample->theory);
}

static bool is_accepted(Sample *sample) {
    return proof_check(&sample->proof, &sample->theory->budget);
}

static const Term *spoil(Sample *sample, const Term *term) {
    TermBank *bank = &sample->theory->bank;
    return term_apply(bank, symbol_of(bank, "i"), 1, &term);
}

enum { WRONG_RESULT, WRONG_WAY, WRONG_PLACE, NO_PLACE, WRONG_LEMMA, CIRCULAR, CORRUPTIONS };

static ProofStep corrupt(Sample *sample, uint32_t lemma, ProofStep step, int how) {
    static const uint32_t first = 1;
    static const uint32_t absent = 3;
    if (how == WRONG_RESULT)
        step.result = spoil(sample, step.result);
    else if (how == WRONG_WAY)
        step.reversed = !step.reversed;
    else if (how == WRONG_PLACE)
        step.at = (Position){&first, step.at.length == 0};
    else if (how == NO_PLACE)
        step.at = (Position){&absent, 1};
    else
        step.lemma = how == CIRCULAR ? lemma : (step.lemma + 1) % 3;
    return step;
}

START_TEST(a_corrupted_step_is_rejected) {
    Sample sample = sample_new();
    size_t tried = 0;
    for (uint32_t i = 0; i < sample.proof.lemmas.count; i++) {
        ProofLemma *lemma = &sample.proof.lemmas.items[i];
        ProofStep *steps =
            arena_copy(&sample.proof.arena, lemma->steps, lemma->step_count * sizeof *steps);
        lemma->steps = steps;
        for (size_t j = 0; j < lemma->step_count; j++, tried++) {
            const ProofStep right = steps[j];
            steps[j] = corrupt(&sample, i, right, _i);
            ck_assert(!is_accepted(&sample));
            steps[j] = right;
        }
    }
    ck_assert(tried >= 5 && is_accepted(&sample));
    sample_free(&sample);
}
END_TEST

START_TEST(a_corrupted_statement_is_rejected) {
    Sample sample = sample_new();
    for (size_t i = 0; i < sample.proof.lemmas.count; i++) {
        ProofLemma *lemma = &sample.proof.lemmas.items[i];
        const ProofLemma right = *lemma;
        if (_i == 0)
            lemma->sides.rhs = spoil(&sample, lemma->sides.rhs);
        else if (_i == 1 || lemma->axiom)
            lemma->axiom = !lemma->axiom;
        else
            lemma->step_count--;
        ck_assert(!is_accepted(&sample));
        *lemma = right;
    }
    ck_assert(is_accepted(&sample));
    sample_free(&sample);
}
END_TEST

START_TEST(a_proof_of_something_else_is_rejected) {
    Sample sample = sample_new();
    Theory *t = sample.theory;
    Goal goal = {.sides = theory_pair(t, "m(y, x)", "y")};
    sample.proof.goal = &goal;
    ck_assert(!is_accepted(&sample));
    goal.existential = 2;
    ck_assert(!is_accepted(&sample));
    VEC_PUSH(&sample.proof.witness, read_term(&t->bank, "e"));
    VEC_PUSH(&sample.proof.witness, read_term(&t->bank, "x"));
    ck_assert(is_accepted(&sample));
    goal.existential = 0;
    ck_assert(!is_accepted(&sample));
    sample_free(&sample);
}
END_TEST

/* Each would be a step by f(x, x) = x if the checker forgot one condition. */
START_TEST(a_step_replaces_one_instance_and_nothing_else) {
    static const uint32_t first = 1;
    const char *const steps[][2] = {{"f(f(a, a), b)", "f(a, b)"}, {"f(f(a, b), b)", "f(a, b)"},
                                    {"f(f(a, a), b)", "f(b, b)"}, {"f(f(a, a), b)", "f(a, a)"},
                                    {"f(f(a, a), b)", "h(a, b)"}, {"f(h(a, a), b)", "f(a, b)"}};
    Sample sample = {.theory = theory_new("f/2 h/2 a/0 b/0", ORDER_LPO, MODE_STANDARD)};
    const Item *axiom = theory_assume(sample.theory, "f(x, x)", "x");
    const Pair sides = theory_pair(sample.theory, steps[_i][0], steps[_i][1]);
    const ProofStep step = {0, false, {&first, 1}, sides.rhs};
    VEC_PUSH(&sample.proof.lemmas,
             (ProofLemma){.sides = axiom->sides, .item = axiom, .axiom = true});
    VEC_PUSH(&sample.proof.lemmas, (ProofLemma){.sides = sides, .steps = &step, .step_count = 1});
    ck_assert(is_accepted(&sample) == (_i == 0));
    sample_free(&sample);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_derived_item_has_a_proof, MODE_STANDARD, MODE_ORDERED + 1);
    tcase_add_test(tests, shared_steps_stay_shared);
    tcase_add_loop_test(tests, a_corrupted_step_is_rejected, 0, CORRUPTIONS);
    tcase_add_loop_test(tests, a_corrupted_statement_is_rejected, 0, 3);
    tcase_add_test(tests, a_proof_of_something_else_is_rejected);
    tcase_add_loop_test(tests, a_step_replaces_one_instance_and_nothing_else, 0, 6);
}
