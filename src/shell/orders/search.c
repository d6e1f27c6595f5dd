/* The command `order find`. */
#include "order/explain.h"
#include "shell/orders/describe.h"
#include "shell/orders/handlers.h"
#include "shell/orders/obstacle.h"
#include "strategy/find/find.h"

enum { MOST_NAMED = 8 };

typedef struct {
    Call *call;
    bool wanted[ORDER_NONE];
    bool kinds_named;
    VEC(TypedId) ids;
    Items items; /* the rules, then the equations named */
    Pairs pairs; /* by item */
    FindProblem problem;
    FindOutcome outcomes[ORDER_NONE];
} Search;

static bool read_arguments(Search *search) {
    Parser *parser = &search->call->parser;
    while (!parser_at(parser, TOKEN_END)) {
        const Span span = parser->token.span;
        OrderKind kind;
        TypedId id;
        if (parser_accept_id(parser, &id)) {
            VEC_PUSH(&search->ids, id);
        } else if (!accept_order_kind(parser, &kind)) {
            return parser_expected(parser, "a kind of order, such as lpo, or an equation's id");
        } else if (kind == ORDER_NONE) {
            return call_refuse(search->call, span,
                               "there is nothing to search for.\n`order none` needs no settings.");
        } else {
            search->wanted[kind] = search->kinds_named = true;
        }
        parser_accept(parser, TOKEN_COMMA);
    }
    /* The size order is left out because KBO includes it. */
    for (OrderKind kind = ORDER_LPO; kind < ORDER_SIZE && !search->kinds_named; kind++)
        search->wanted[kind] = true;
    return true;
}

static bool gather_pairs(Search *search) {
    Kernel *kernel = search->call->kernel;
    KERNEL_EACH (rule, kernel, ITEM_RULE) {
        VEC_PUSH(&search->items, rule);
        VEC_PUSH(&search->pairs, rule->sides);
    }
    for (size_t i = 0; i < search->ids.count; i++) {
        const Item *item = call_item(search->call, search->ids.items[i]);
        if (!item)
            return false;
        const bool reversed = search->ids.items[i].way == WAY_RL;
        if (item_is_rule(item) && !reversed)
            continue;
        VEC_PUSH(&search->items, item);
        VEC_PUSH(&search->pairs, reversed ? pair_flip(item->sides) : item->sides);
    }
    search->problem = (FindProblem){kernel_signature(kernel), search->pairs.items,
                                    search->pairs.count, FIND_USUAL_EFFORT};
    return true;
}

static bool all_decrease(const Search *search, const Order *order) {
    Budget budget = search->call->budget;
    for (size_t i = 0; i < search->pairs.count; i++)
        if (!order_greater(order, search->pairs.items[i].lhs, search->pairs.items[i].rhs, &budget))
            return false;
    return true;
}

static const char *name_of(const Search *search, size_t index) {
    const Item *item = search->items.items[index];
    return call_format(search->call, "%s%s", id_text(search->call, item->id),
                       search->pairs.items[index].lhs == item->sides.lhs ? "" : ":rl");
}

/* Refuses at the first pair that rules out every kind. */
static bool check_for_obstacles(const Search *search) {
    Call *call = search->call;
    for (size_t i = 0; i < search->pairs.count && budget_poll(&call->budget); i++) {
        const Obstacle obstacle = find_obstacle(call, search->items.items[i]->names,
                                                search->pairs.items[i], &call->budget);
        if (obstacle.cause)
            return call_refuse(call, call->span, "no %s makes %s decrease: %s.", obstacle.orders,
                               name_of(search, i), obstacle.cause);
    }
    return true;
}

static const char *conflict_text(const Search *search, OrderKind kind) {
    Conflict conflict = order_conflict(&search->problem, kind, &search->call->budget);
    const size_t count = conflict.members.count;
    Text text = {0};
    for (size_t i = 0; i < count && i < MOST_NAMED; i++) {
        const char *separator = i + 1 < count ? ", " : " and ";
        text_printf(&text, "%s%s", i == 0 ? " by " : separator,
                    name_of(search, conflict.members.items[i]));
    }
    if (count > MOST_NAMED)
        text_printf(&text, " and %zu more", count - MOST_NAMED);
    if (count > 1)
        text_add(&text, conflict.is_smallest ? " together" : " together, and perhaps by fewer");
    if (count == 1) {
        const size_t index = conflict.members.items[0];
        const Pair pair = search->pairs.items[index];
        const Term *copied = duplicated_variable(pair.lhs, pair.rhs);
        if (copied && (kind == ORDER_KBO || kind == ORDER_SIZE))
            text_printf(&text, ", which copies %s",
                        term_text(search->call, search->items.items[index]->names, copied));
        else
            text_add(&text, " alone");
    }
    VEC_FREE(&conflict.members);
    return call_keep(search->call, &text);
}

static const char *failure_text(const Search *search, OrderKind kind) {
    static const char *const labels[] = {"LPO", "MPO", "RPO", "KBO", "Polynomials", "Size"};
    Call *call = search->call;
    if (search->outcomes[kind] == FIND_RULED_OUT)
        return call_format(call, "%s: ruled out%s.", labels[kind], conflict_text(search, kind));
    if (search->outcomes[kind] == FIND_OUT_OF_BOUNDS)
        return call_format(call, "KBO: not found; weights up to %d are ruled out%s.",
                           FIND_MAX_WEIGHT, conflict_text(search, kind));
    if (kind == ORDER_POLY && !search->kinds_named)
        return "Polynomials: not found by a quick search. Naming the kind, `poly`, searches "
               "longer.";
    if (kind == ORDER_POLY)
        return call_format(call,
                           "Polynomials: not found, in a limited search of linear ones with "
                           "coefficients up to %d and quadratic ones up to %d.",
                           FIND_MAX_LINEAR, FIND_MAX_QUADRATIC);
    return call_format(call, "%s: not found; the problem is too large to decide.", labels[kind]);
}

static bool refuse_failure(const Search *search) {
    Call *call = search->call;
    const char *lines[ORDER_NONE];
    size_t count = 0;
    for (OrderKind kind = ORDER_LPO; kind < ORDER_NONE; kind++)
        if (search->wanted[kind])
            lines[count++] = failure_text(search, kind);
    if (call->budget.spent)
        return call_refuse_limit(call);
    call_refuse(call, call->span, "no order was found.");
    for (size_t i = 0; i < count; i++)
        call_advise(call, "%s", lines[i]);
    return false;
}

static void note_what_follows(const Search *search, bool had_none) {
    const size_t rules = kernel_count(search->call->kernel, ITEM_RULE);
    if (had_none && rules > 0)
        call_note(search->call, "Every rule decreases, so R terminates.");
    Text ids = {0};
    for (size_t i = rules; i < search->items.count && i < rules + MOST_NAMED; i++)
        text_printf(&ids, " %s", id_text(search->call, search->items.items[i]->id));
    if (search->items.count > rules)
        call_note(search->call, "`orient%s` now applies.",
                  search->items.count <= rules + MOST_NAMED ? text_string(&ids) : "");
    text_free(&ids);
}

/* The search is not trusted: the kernel checks the rules, and the equations are checked here. */
static bool adopt(const Search *search, Order *order) {
    Call *call = search->call;
    const bool had_none = order_kind(kernel_order(call->kernel)) == ORDER_NONE;
    if (!install_order(call, order))
        return false;
    if (!all_decrease(search, kernel_order(call->kernel)))
        return budget_check(&call->budget)
                   ? call_refuse(call, call->span, "the order that was found failed its check.")
                   : call_refuse_limit(call);
    call->step_kind = STEP_AUTOMATIC;
    const Printer printer = shell_printer(call->shell, (Names){0});
    call_note(call, "This command sets it:");
    text_add(&call->out, "    ");
    describe_order_command(&call->out, &printer, kernel_order(call->kernel));
    text_add(&call->out, "\n");
    note_what_follows(search, had_none);
    return true;
}

static bool find(Search *search) {
    Call *call = search->call;
    const Order *current = kernel_order(call->kernel);
    const OrderKind kind_now = order_kind(current);
    if (kind_now != ORDER_NONE && (!search->kinds_named || search->wanted[kind_now]) &&
        all_decrease(search, current)) {
        call_note(call, "The current order will do, and stays:");
        describe_order(&call->out, call->shell, current);
        note_what_follows(search, false);
        return true;
    }
    if (!check_for_obstacles(search))
        return false;
    for (OrderKind kind = ORDER_LPO; kind < ORDER_NONE && !call->budget.spent; kind++) {
        if (!search->wanted[kind])
            continue;
        /* Polynomials are seldom ruled out, so their search tends to use all that it is given. */
        FindProblem problem = search->problem;
        if (kind == ORDER_POLY && !search->kinds_named)
            problem.effort = FIND_QUICK_EFFORT;
        const Finding finding = order_find(&problem, kind, &call->budget);
        if (finding.order)
            return adopt(search, finding.order);
        search->outcomes[kind] = finding.outcome;
    }
    return call->budget.spent ? call_refuse_limit(call) : refuse_failure(search);
}

bool run_order_find(Call *call) {
    Search search = {.call = call};
    const bool done = read_arguments(&search) && gather_pairs(&search) && find(&search);
    VEC_FREE(&search.ids);
    VEC_FREE(&search.items);
    VEC_FREE(&search.pairs);
    return done;
}
