/* The search for orders, against trying every one. */
#include "unit/order_support.h"

#include "strategy/find/encoding.h"
#include "strategy/find/find.h"

static TermBank bank;
static Signature signature;
static Budget budget;
static Pairs pairs;

static void set_up(void) {
    read_signature(&bank, &signature, "f/2 h/3 g/1 a/0");
}

static void tear_down(void) {
    VEC_FREE(&pairs);
    signature_free(&signature);
    term_bank_free(&bank);
}

static FindProblem problem_of(const Pair *some, size_t count) {
    return (FindProblem){&signature, some, count, FIND_USUAL_EFFORT};
}

/* Bit i is set if pair i decreases. */
static uint32_t decreasing(const Order *order) {
    uint32_t set = 0;
    for (size_t i = 0; i < pairs.count; i++)
        set |= (uint32_t)order_greater(order, pairs.items[i].lhs, pairs.items[i].rhs, &budget) << i;
    return set;
}

static uint32_t all_pairs(void) {
    return (1U << pairs.count) - 1;
}

/* One of 24 total precedences, 3 statuses of f and 7 of h. Orders grow with their precedence, so
 * partial ones need no try. */
static Order *numbered_order(OrderKind kind, uint32_t number) {
    static const uint32_t permutations[6][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                                {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    static const StatusKind binary[] = {STATUS_LEX, STATUS_RLEX, STATUS_MULTISET};
    Symbol chain[4] = {0};
    for (uint32_t i = 0; i < 4; number /= ++i) {
        chain[i] = chain[number % (i + 1)];
        chain[number % (i + 1)] = signature.symbols.items[i];
    }
    Order *order = order_new();
    order_choose_kind(order, kind);
    order_make_total(order, &(Symbols){chain, 4, 4});
    order_set_status(order, symbol_of(&bank, "f"), (Status){.kind = binary[number % 3]});
    order_set_status(order, symbol_of(&bank, "h"),
                     number / 3 == 6 ? (Status){.kind = STATUS_MULTISET}
                                     : (Status){STATUS_PERMUTATION, 3, permutations[number / 3]});
    return order;
}

/* Pairs that some order of the kind takes, each its own, so that only their union is in doubt. */
static void draw_pairs(OrderKind kind, Random *random, size_t count, const Order *common) {
    pairs.count = 0;
    while (pairs.count < count) {
        Order *own = random_order(kind, &signature, random, 12);
        const Pair pair = random_pair(&bank, &signature, random, 3);
        if (pair.rhs->size > 2 && order_greater(common ? common : own, pair.lhs, pair.rhs, &budget))
            VEC_PUSH(&pairs, pair);
        order_free(own);
    }
}

static void check_conflict(OrderKind kind, const bool *possible) {
    const FindProblem problem = problem_of(pairs.items, pairs.count);
    Conflict conflict = order_conflict(&problem, kind, &budget);
    uint32_t members = 0;
    for (size_t i = 0; i < conflict.members.count; i++)
        members |= 1U << conflict.members.items[i];
    ck_assert(conflict.is_smallest && !possible[members]);
    for (uint32_t set = 0; set <= all_pairs(); set++)
        ck_assert(possible[set] || (size_t)__builtin_popcount(set) >= conflict.members.count);
    VEC_FREE(&conflict.members);
}

START_TEST(path_orders_are_found_whenever_there_is_one) {
    const OrderKind kind = (OrderKind)_i;
    Random random = {5};
    int found = 0;
    for (int round = 0; round < 150; round++) {
        draw_pairs(round % 3 ? kind : ORDER_RPO, &random, 6, NULL);
        bool possible[64] = {false};
        for (uint32_t number = 0; number < (kind == ORDER_RPO ? 24 * 21 : 24); number++) {
            Order *order = numbered_order(kind, number);
            const uint32_t taken = decreasing(order);
            for (uint32_t set = 0; set <= all_pairs(); set++)
                possible[set] = possible[set] || (set & ~taken) == 0;
            order_free(order);
        }
        const FindProblem problem = problem_of(pairs.items, pairs.count);
        const Finding finding = order_find(&problem, kind, &budget);
        ck_assert_int_eq(finding.outcome, possible[all_pairs()] ? FIND_FOUND : FIND_RULED_OUT);
        if (finding.order)
            ck_assert_uint_eq(decreasing(finding.order), all_pairs());
        else
            check_conflict(kind, possible);
        found += finding.order != NULL;
        order_free(finding.order);
    }
    ck_assert(found > 10 && found < 140);
}
END_TEST

START_TEST(numeric_orders_that_are_found_work) {
    const OrderKind kind = (OrderKind)_i;
    Random random = {6};
    int found = 0;
    for (int round = 0; round < 30; round++) {
        draw_pairs(kind, &random, 3, NULL);
        FindProblem problem = problem_of(pairs.items, pairs.count);
        problem.effort = 100000;
        Order *order = order_find(&problem, kind, &budget).order;
        if (order) {
            ck_assert(!order_admit(order, &signature).kind);
            ck_assert_uint_eq(decreasing(order), all_pairs());
            found++;
        }
        order_free(order);
    }
    ck_assert_int_gt(found, 15);
}
END_TEST

/* The base takes all pairs once it is total, so there is a model, and that must keep the base. */
START_TEST(a_model_extends_its_base) {
    const OrderKind kind = (OrderKind)_i;
    Random random = {7};
    for (int round = 0; round < 100; round++) {
        Order *base = random_order(kind, &signature, &random, 3);
        if (!order_has_integer_weights(base)) {
            order_free(base);
            continue;
        }
        Order *total = order_copy(base);
        order_make_total(total, &signature.symbols);
        draw_pairs(kind, &random, 6, total);
        Encoding *encoding = encoding_new(base, kind, &signature, 2, &budget);
        Literal wanted[6];
        for (size_t i = 0; i < 6; i++)
            wanted[i] = encoding_greater(encoding, pairs.items[i].lhs, pairs.items[i].rhs);
        ck_assert_int_eq(sat_solve(encoding_sat(encoding), wanted, 6, 0), SAT_SATISFIABLE);
        Order *order = encoding_decode(encoding);
        ck_assert(!order_admit(order, &signature).kind);
        ck_assert_uint_eq(decreasing(order), all_pairs());
        for (size_t i = 0; i < 16; i++) {
            const Symbol f = signature.symbols.items[i / 4];
            const Symbol g = signature.symbols.items[i % 4];
            ck_assert(!order_precedes(base, f, g) || order_precedes(order, f, g));
            ck_assert(!order_declared_weight(base, f) ||
                      mpq_equal(order_weight(base, f), order_weight(order, f)));
        }
        encoding_free(encoding);
        order_free(order);
        order_free(total);
        order_free(base);
    }
}
END_TEST

START_TEST(a_spent_budget_rules_nothing_out) {
    const Pair pair = {read_term(&bank, "g(a)"), read_term(&bank, "f(a, a)")};
    const FindProblem problem = problem_of(&pair, 1);
    Budget spent = {.spent = LIMIT_INTERRUPT};
    ck_assert_int_eq(order_find(&problem, (OrderKind)_i, &spent).outcome, FIND_NOT_FOUND);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, path_orders_are_found_whenever_there_is_one, ORDER_LPO, ORDER_KBO);
    tcase_add_loop_test(tests, numeric_orders_that_are_found_work, ORDER_KBO, ORDER_NONE);
    tcase_add_loop_test(tests, a_model_extends_its_base, ORDER_LPO, ORDER_POLY);
    tcase_add_loop_test(tests, a_spent_budget_rules_nothing_out, ORDER_LPO, ORDER_SIZE);
}
