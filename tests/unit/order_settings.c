/* Precedences, their extensions, and admitting an order for a growing signature. */
#include "unit/order_support.h"

static TermBank bank;
static Signature signature;
static Budget budget;
static Order *order;

static void set_up(void) {
    read_signature(&bank, &signature, "f/2 g/1 i/1 a/0 b/0");
    order = order_new();
}

static void tear_down(void) {
    order_free(order);
    signature_free(&signature);
    term_bank_free(&bank);
}

static Symbol S(const char *name) {
    return symbol_of(&bank, name);
}

enum { NODES = 12 };

static void close_over(bool above[NODES][NODES], Symbol f, Symbol g) {
    for (Symbol a = 0; a < NODES; a++)
        for (Symbol b = 0; b < NODES; b++)
            above[a][b] = above[a][b] || ((a == f || above[a][f]) && (b == g || above[g][b]));
}

START_TEST(the_precedence_is_the_transitive_closure) {
    Random random = {(uint64_t)_i};
    bool above[NODES][NODES] = {{false}};
    for (int step = 0; step < 30; step++) {
        const Symbol f = random_below(&random, NODES);
        const Symbol g = random_below(&random, NODES);
        const bool allowed = f != g && !above[g][f];
        ck_assert(order_add_precedence(order, f, g) == allowed);
        if (allowed)
            close_over(above, f, g);
        int wrong = 0;
        for (Symbol a = 0; a < NODES; a++)
            for (Symbol b = 0; b < NODES; b++)
                wrong += order_precedes(order, a, b) != above[a][b];
        ck_assert_int_eq(wrong, 0);
    }
}
END_TEST

START_TEST(a_long_chain_takes_little_memory) {
    Symbols symbols = {0};
    for (Symbol symbol = 100; symbol < 100100; symbol++)
        VEC_PUSH(&symbols, symbol);
    const size_t before = memory_in_use();
    order_make_total(order, &symbols);
    ck_assert_uint_lt(memory_in_use() - before, 10000000);
    ck_assert(order_precedes(order, 100, 100099) && !order_precedes(order, 5001, 5000));
    VEC_FREE(&symbols);
}
END_TEST

START_TEST(weight_zero_stays_on_top) {
    order_choose_kind(order, ORDER_KBO);
    order_set_integer_weight(order, S("i"), 0);
    ck_assert(!order_admit(order, &signature).kind);
    ck_assert(order_ignores_new_symbol(order, S("later"), 2));
    signature_push(&signature, S("later"), 2);
    ck_assert(!order_add_precedence(order, S("later"), S("i")));
    Order *copy = order_copy(order);
    ck_assert(order_add_precedence(copy, S("i"), S("a")));
    ck_assert(!order_admit(copy, &signature).kind && order_equal(order, copy));
    order_free(copy);
    order_set_integer_weight(order, S("i"), 1);
    ck_assert(!order_admit(order, &signature).kind);
    ck_assert(order_precedes(order, S("i"), S("later")));
    ck_assert(!order_precedes(order, S("i"), S("latest")));
}
END_TEST

START_TEST(a_first_use_can_be_inadmissible) {
    order_choose_kind(order, ORDER_KBO);
    order_set_integer_weight(order, S("i"), 0);
    order_set_integer_weight(order, S("c"), 0);
    order_add_precedence(order, S("k"), S("i"));
    ck_assert(!order_admit(order, &signature).kind);
    static const struct {
        const char *name;
        uint32_t arity;
        FaultKind fault;
    } uses[] = {{"c", 0, FAULT_LIGHT_CONSTANT},
                {"c", 1, FAULT_TWO_WEIGHTLESS},
                {"k", 2, FAULT_WEIGHTLESS_BELOW}};
    ck_assert(!order_ignores_new_symbol(order, S(uses[_i].name), uses[_i].arity));
    signature_push(&signature, S(uses[_i].name), uses[_i].arity);
    ck_assert_int_eq(order_admit(order, &signature).kind, uses[_i].fault);
}
END_TEST

START_TEST(a_bare_minus_is_the_first_one_used) {
    order_add_precedence(order, SYMBOL_BARE_MINUS, S("a"));
    order_set_integer_weight(order, SYMBOL_BARE_MINUS, 3);
    ck_assert(!order_ignores_new_symbol(order, SYMBOL_SUBTRACTION, 2));
    signature_push(&signature, SYMBOL_SUBTRACTION, 2);
    signature_push(&signature, SYMBOL_NEGATION, 1);
    ck_assert(!order_admit(order, &signature).kind);
    ck_assert(order_precedes(order, SYMBOL_SUBTRACTION, S("a")));
    ck_assert(!order_precedes(order, SYMBOL_NEGATION, S("a")));
    ck_assert_int_eq(mpq_cmp_ui(order_weight(order, SYMBOL_SUBTRACTION), 3, 1), 0);
    ck_assert_uint_eq(order_setting_count(order), 1);
}
END_TEST

/* Tries the sets of so many more pairs in order, and leaves the first that works in `set`. */
static bool brute_force(const Order *base, Pair pair, size_t from, size_t more, SymbolPairs *set) {
    if (more == 0)
        return order_greater(base, pair.lhs, pair.rhs, &budget);
    const size_t count = signature.symbols.count;
    for (size_t i = from; i < count * count; i++) {
        const SymbolPair next = {signature.symbols.items[i / count],
                                 signature.symbols.items[i % count]};
        Order *extended = order_copy(base);
        VEC_PUSH(set, next);
        const bool found = order_add_precedence(extended, next.greater, next.less) &&
                           brute_force(extended, pair, i + 1, more - 1, set);
        order_free(extended);
        if (found)
            return true;
        set->count--;
    }
    return false;
}

static void check_extension(Pair pair, int *sizes) {
    SymbolPairs found = {0};
    SymbolPairs expected = {0};
    const bool exists =
        order_find_extension(order, &signature, pair.lhs, pair.rhs, &found, &budget);
    bool forced = false;
    for (size_t size = 0; size <= (exists ? found.count : 2) && !forced; size++)
        forced = brute_force(order, pair, 0, size, &expected);
    ck_assert(exists == forced);
    ck_assert_uint_eq(found.count, expected.count);
    if (found.count > 0)
        ck_assert_mem_eq(found.items, expected.items, found.count * sizeof(SymbolPair));
    sizes[found.count]++;
    VEC_FREE(&found);
    VEC_FREE(&expected);
}

START_TEST(an_extension_is_the_first_of_the_smallest) {
    Random random = {4};
    int sizes[11] = {0};
    for (int round = 0; round < 1500; round++) {
        order_free(order);
        order = random_order((OrderKind)(round % 4), &signature, &random, 3);
        check_extension((Pair){random_term(&bank, &signature, &random, 1, 3),
                               random_term(&bank, &signature, &random, 1, 4)},
                        sizes);
    }
    ck_assert(sizes[1] > 50 && sizes[2] > 20 && sizes[3] > 5);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, the_precedence_is_the_transitive_closure, 0, 40);
    tcase_add_test(tests, a_long_chain_takes_little_memory);
    tcase_add_test(tests, weight_zero_stays_on_top);
    tcase_add_loop_test(tests, a_first_use_can_be_inadmissible, 0, 3);
    tcase_add_test(tests, a_bare_minus_is_the_first_one_used);
    tcase_add_test(tests, an_extension_is_the_first_of_the_smallest);
}
