/* The model finder, its verifier and validity in algebras, each against brute force. */
#include "strategy/model/algebra.h"
#include "strategy/model/finder.h"
#include "support.h"

enum { VARIABLES = 3, MOST_AXIOMS = 3 };

typedef struct {
    TermBank bank;
    Signature signature;
    Kernel *kernel;
    Pairs axioms;
    Goal goal;
    Budget budget;
} Theory;

static void theory_start(Theory *theory, const char *symbols) {
    *theory = (Theory){0};
    theory->kernel = kernel_new(&theory->bank);
    read_signature(&theory->bank, &theory->signature, symbols);
    for (size_t i = 0; i < theory->signature.symbols.count; i++) {
        const Symbol symbol = theory->signature.symbols.items[i];
        kernel_declare(theory->kernel, symbol, signature_arity(&theory->signature, symbol));
    }
}

static void theory_free(Theory *theory) {
    kernel_free(theory->kernel);
    VEC_FREE(&theory->axioms);
    signature_free(&theory->signature);
    term_bank_free(&theory->bank);
}

static void assume(Theory *theory, Pair sides) {
    const Request request = {.kind = INFERENCE_EQUATION, .sides = sides};
    kernel_infer(theory->kernel, &request, &theory->budget);
    VEC_PUSH(&theory->axioms, sides);
}

static Pair read_pair(Theory *theory, const char *lhs, const char *rhs) {
    return (Pair){read_term(&theory->bank, lhs), read_term(&theory->bank, rhs)};
}

static Pair random_pair(Theory *theory, Random *random, uint32_t variables) {
    const Term *lhs = random_term(&theory->bank, &theory->signature, random, variables, 4);
    return (Pair){lhs, random_term(&theory->bank, &theory->signature, random, variables, 3)};
}

static void start_groups(Theory *theory) {
    theory_start(theory, "m/2 i/1 e/0");
    assume(theory, read_pair(theory, "m(e, x)", "x"));
    assume(theory, read_pair(theory, "m(i(x), x)", "e"));
    assume(theory, read_pair(theory, "m(m(x, y), z)", "m(x, m(y, z))"));
    theory->goal.sides = read_pair(theory, "m(x, y)", "m(y, x)");
}

static Element naive_value(const Model *model, const Term *term, const Element *values) {
    if (term_is_variable(term))
        return values[term_as_variable(term)];
    size_t cell = 0;
    size_t stride = 1;
    for (uint32_t i = term->arity; i-- > 0; stride *= model->size)
        cell += stride * naive_value(model, term->arguments[i], values);
    return model_operation(model, term->symbol)->cells[cell];
}

/* For all values of the variables from `existential` on, those before have values that fit. */
static bool naive_holds(const Model *model, Pair sides, uint32_t existential, Element *values,
                        uint32_t unbound) {
    if (unbound == 0)
        return naive_value(model, sides.lhs, values) == naive_value(model, sides.rhs, values);
    const bool wanted = unbound <= existential;
    for (values[unbound - 1] = 0; values[unbound - 1] < model->size; values[unbound - 1]++)
        if (naive_holds(model, sides, existential, values, unbound - 1) == wanted)
            return wanted;
    return !wanted;
}

static bool naive_refutes(const Theory *theory, const Model *model) {
    Element values[VARIABLES];
    for (size_t i = 0; i < theory->axioms.count; i++)
        if (!naive_holds(model, theory->axioms.items[i], 0, values, VARIABLES))
            return false;
    return !naive_holds(model, theory->goal.sides, theory->goal.existential, values, VARIABLES);
}

static bool next_model(const Model *model) {
    for (Symbol symbol = 0; symbol < model->operations.count; symbol++) {
        const Operation *operation = model_operation(model, symbol);
        if (operation &&
            tuple_next(operation->cells, (uint32_t)tuple_count(model->size, operation->arity),
                       model->size))
            return true;
    }
    return false;
}

static Model *zero_model(const Theory *theory, uint32_t size) {
    Model *model = model_new(size);
    for (size_t i = 0; i < theory->signature.symbols.count; i++) {
        const Symbol symbol = theory->signature.symbols.items[i];
        model_define(model, symbol, signature_arity(&theory->signature, symbol));
    }
    return model;
}

/* 0 if there is none. */
static uint32_t naive_smallest(const Theory *theory, uint32_t largest) {
    for (uint32_t size = 1; size <= largest; size++) {
        Model *model = zero_model(theory, size);
        bool found = naive_refutes(theory, model);
        while (!found && next_model(model))
            found = naive_refutes(theory, model);
        model_free(model);
        if (found)
            return size;
    }
    return 0;
}

static Model *find(Theory *theory, uint32_t largest, uint64_t slice, uint64_t *ticks) {
    Finder *finder = finder_new(theory->kernel, &theory->goal, 1, largest);
    Runner *runner = finder_runner(finder);
    while (runner->run(runner, slice, &theory->budget) == RUNNER_GOING)
        continue;
    *ticks = runner->ticks;
    Model *model = finder_take_model(finder);
    ck_assert_uint_eq(finder_excluded(finder), model ? model->size - 1 : largest);
    finder_free(finder);
    return model;
}

static bool is_accepted(Theory *theory, const Model *model) {
    return model_refutes(model, theory->kernel, &theory->goal, 1, &theory->budget);
}

/* Returns the size of the smallest model. */
static uint32_t compare_with_brute_force(Theory *theory, uint32_t largest) {
    uint64_t ticks = 0;
    Model *model = find(theory, largest, UINT64_MAX, &ticks);
    const uint32_t size = model ? model->size : 0;
    ck_assert_uint_eq(size, naive_smallest(theory, largest));
    ck_assert(!model || (naive_refutes(theory, model) && is_accepted(theory, model)));
    model_free(model);
    return size;
}

static const struct {
    const char *symbols;
    uint32_t variables;
    uint32_t largest;
    uint32_t rounds;
} families[] = {{"f/2", 2, 3, 300},         {"f/2 a/0", 3, 3, 150}, {"f/1 g/1 a/0 b/0", 2, 3, 1000},
                {"f/1 a/0 b/0", 1, 4, 500}, {"f/1 g/1", 1, 4, 150}, {"f/3 g/1", 3, 2, 200}};

START_TEST(the_model_found_is_a_smallest_one) {
    Random random = {(uint64_t)_i};
    uint32_t greatest = 0;
    for (uint32_t round = 0; round < families[_i].rounds; round++) {
        Theory theory;
        theory_start(&theory, families[_i].symbols);
        for (uint32_t n = 1 + random_below(&random, MOST_AXIOMS); n > 0; n--)
            assume(&theory, random_pair(&theory, &random, families[_i].variables));
        theory.goal.sides = random_pair(&theory, &random, families[_i].variables);
        theory.goal.existential = random_below(&random, 2) ? 0 : 1 + random_below(&random, 2);
        const uint32_t size = compare_with_brute_force(&theory, families[_i].largest);
        greatest = size > greatest ? size : greatest;
        theory_free(&theory);
    }
    ck_assert_uint_ge(greatest, families[_i].largest > 2 ? 3 : 2);
}
END_TEST

/* f^n(x) = x needs a cycle of the least prime that divides n, which no symmetry may hide. */
START_TEST(a_permutation_needs_its_least_prime_factor) {
    static const uint32_t least_factor[] = {0, 0, 2, 3, 2, 5, 2, 7, 2, 3};
    Theory theory;
    theory_start(&theory, "f/1");
    theory.goal.sides = read_pair(&theory, "f(x)", "x");
    const Term *power = theory.goal.sides.rhs;
    for (int n = 0; n < _i; n++)
        power = term_apply(&theory.bank, theory.goal.sides.lhs->symbol, 1, &power);
    assume(&theory, (Pair){power, theory.goal.sides.rhs});
    uint64_t ticks = 0;
    Model *model = find(&theory, 8, UINT64_MAX, &ticks);
    ck_assert_uint_eq(model ? model->size : 0, least_factor[_i]);
    model_free(model);
    theory_free(&theory);
}
END_TEST

START_TEST(slices_change_neither_the_model_nor_the_ticks) {
    Theory theory;
    start_groups(&theory);
    uint64_t ticks[2];
    Model *whole = find(&theory, 8, UINT64_MAX, &ticks[0]);
    Model *sliced = find(&theory, 8, 1, &ticks[1]);
    const Symbol product = theory.goal.sides.lhs->symbol;
    ck_assert_uint_eq(whole->size, 6);
    ck_assert_uint_eq(ticks[0], ticks[1]);
    ck_assert_mem_eq(model_operation(whole, product)->cells,
                     model_operation(sliced, product)->cells, 36 * sizeof(Element));
    model_free(whole);
    model_free(sliced);
    theory_free(&theory);
}
END_TEST

/* The values tried include 6, which is outside the carrier. */
static void corrupt_each_cell(Theory *theory, const Model *model, const Operation *operation) {
    for (size_t i = 0; i < tuple_count(model->size, operation->arity); i++) {
        const Element right = operation->cells[i];
        for (operation->cells[i] = 0; operation->cells[i] <= model->size; operation->cells[i]++)
            ck_assert(is_accepted(theory, model) == (operation->cells[i] == right));
        operation->cells[i] = right;
    }
}

START_TEST(corrupted_models_are_rejected) {
    Theory theory;
    start_groups(&theory);
    uint64_t ticks = 0;
    Model *model = find(&theory, 8, UINT64_MAX, &ticks);
    for (size_t i = 0; i < theory.signature.symbols.count; i++)
        corrupt_each_cell(&theory, model,
                          model_operation(model, theory.signature.symbols.items[i]));
    theory.budget.spent = LIMIT_TIME;
    ck_assert(!is_accepted(&theory, model));
    theory.budget = (Budget){0};
    model_define(model, theory.goal.sides.lhs->symbol, 1);
    ck_assert(!is_accepted(&theory, model));
    model_free(model);
    for (uint32_t size = 0; size < 2; size++) {
        model = zero_model(&theory, size);
        ck_assert(!is_accepted(&theory, model));
        model_free(model);
    }
    theory_free(&theory);
}
END_TEST

START_TEST(a_spent_budget_excludes_no_size_wrongly) {
    Theory theory;
    start_groups(&theory);
    for (uint64_t checks = 1; checks < 200; checks += 3) {
        Finder *finder = finder_new(theory.kernel, &theory.goal, 1, 8);
        Runner *runner = finder_runner(finder);
        runner->run(runner, UINT64_MAX, &(Budget){.checks = checks});
        Model *model = finder_take_model(finder);
        ck_assert_uint_le(finder_excluded(finder), 5);
        ck_assert(!model || naive_refutes(&theory, model));
        model_free(model);
        finder_free(finder);
    }
    theory_free(&theory);
}
END_TEST

/* Gives the symbol a random polynomial in the algebra, and its table in the model. The coefficients
 * are multiples of `step`, so that polynomials other than 0 often vanish. */
static void define_both(Algebra *algebra, Model *model, Symbol symbol, uint32_t arity,
                        Random *random, uint32_t step) {
    Polynomial *polynomial = &algebra_define(algebra, symbol, arity)->polynomial;
    Element *cells = model_define(model, symbol, arity);
    for (int n = 0; n < 2; n++) {
        const uint32_t coefficient = step * (1 + random_below(random, 3));
        const Power power = {random_below(random, arity), 1 + random_below(random, 2)};
        polynomial_add_monomial(polynomial, coefficient, &power, 1);
        Element tuple[2] = {0};
        size_t cell = 0;
        do {
            const Element x = tuple[power.variable];
            cells[cell] += coefficient * (power.exponent == 2 ? x * x : x);
            cells[cell++] %= model->size;
        } while (tuple_next(tuple, arity, model->size));
    }
}

static Validity compare_with_tables(const Algebra *algebra, const Model *model, Pair sides) {
    Element values[VARIABLES];
    Decision decision;
    algebra_decide(algebra, sides, &decision, &(Budget){0});
    const Validity validity = decision.validity;
    ck_assert_int_eq(validity, naive_holds(model, sides, 0, values, VARIABLES) ? VALIDITY_HOLDS
                                                                               : VALIDITY_FAILS);
    if (validity == VALIDITY_FAILS) {
        ck_assert(mpz_cmp(decision.left, decision.right) != 0);
        ck_assert(mpz_get_ui(decision.left) == naive_value(model, sides.lhs, decision.assignment));
        ck_assert(mpz_get_ui(decision.right) == naive_value(model, sides.rhs, decision.assignment));
    }
    decision_free(&decision);
    return validity;
}

/* 18^3 assignments are enough for the sides to be multiplied out. */
START_TEST(polynomials_modulo_n_agree_with_their_tables) {
    static const uint32_t steps[] = {1, 3, 6, 9};
    Random random = {7};
    size_t valid = 0;
    for (int round = 0; round < 600; round++) {
        Theory theory;
        theory_start(&theory, "f/2 g/1");
        Algebra algebra = {.size = 18};
        Model *model = model_new(algebra.size);
        for (uint32_t i = 0; i < 2; i++)
            define_both(&algebra, model, theory.signature.symbols.items[i], 2 - i, &random,
                        steps[round % 4]);
        const Pair sides = random_pair(&theory, &random, VARIABLES);
        valid +=
            compare_with_tables(&algebra, model, sides) == VALIDITY_HOLDS && sides.lhs != sides.rhs;
        model_free(model);
        algebra_free(&algebra);
        theory_free(&theory);
    }
    ck_assert_uint_ge(valid, 10);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_model_found_is_a_smallest_one, 0, COUNT_OF(families));
    tcase_add_loop_test(tests, a_permutation_needs_its_least_prime_factor, 1, 10);
    tcase_add_test(tests, slices_change_neither_the_model_nor_the_ticks);
    tcase_add_test(tests, corrupted_models_are_rejected);
    tcase_add_test(tests, a_spent_budget_excludes_no_size_wrongly);
    tcase_add_test(tests, polynomials_modulo_n_agree_with_their_tables);
}
