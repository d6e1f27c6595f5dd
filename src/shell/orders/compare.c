/* The view `compare`. */
#include "shell/orders/derivation.h"
#include "shell/orders/describe.h"
#include "shell/orders/handlers.h"

enum { MOST_ROWS = 1000 };

/* A constant may look like an id: then a comma follows. */
static bool accept_lone_id(Parser *parser, TypedId *id) {
    const ParserPlace place = parser_save(parser);
    if (parser_accept_id(parser, id) && parser_at(parser, TOKEN_END))
        return true;
    parser_restore(parser, place);
    return false;
}

static bool read_terms(Call *call, Pair *pair, Names *names) {
    Parser *parser = &call->parser;
    TypedId id;
    if (accept_lone_id(parser, &id)) {
        const Item *item = call_item(call, id);
        if (!item)
            return false;
        *pair = id.way == WAY_RL ? pair_flip(item->sides) : item->sides;
        *names = item->names;
        return true;
    }
    pair->lhs = parse_term(parser);
    if (!pair->lhs ||
        !(parser_accept(parser, TOKEN_GREATER) || parser_accept(parser, TOKEN_EQUALS) ||
          parser_accept(parser, TOKEN_ARROW) || parser_expect(parser, TOKEN_COMMA)))
        return false;
    pair->rhs = parse_term(parser);
    *names = parser_names(parser);
    return pair->rhs && call_end(call) && call_declare_symbols(call);
}

const char *comparison_text(Call *call, Comparison comparison) {
    const OrderKind kind = order_kind(kernel_order(call->kernel));
    static const char *const verdicts[][2] = {
        {"incomparable", "neither side is greater"},
        {"greater", "the left side is above the right"},
        {"less", "the right side is above the left"},
        {"equal", "no term is above itself"},
        {"equivalent", "neither side is greater"},
        {"not shown", "neither side passes the test"},
    };
    const bool not_shown = comparison == COMPARISON_INCOMPARABLE && kind == ORDER_POLY;
    const char *const *verdict = verdicts[not_shown ? COUNT_OF(verdicts) - 1 : comparison];
    return call_format(call, STYLE_HEADING "%s" STYLE_END " in %s: %s", verdict[0],
                       describe_kind(kind), verdict[1]);
}

static void print_comparison(const Page *page, Pair pair, Comparison comparison) {
    const bool tied = comparison == COMPARISON_INCOMPARABLE || comparison == COMPARISON_EQUIVALENT;
    if (comparison != COMPARISON_EQUAL)
        print_derivation(page, comparison == COMPARISON_LESS ? pair_flip(pair) : pair);
    if (comparison == COMPARISON_INCOMPARABLE)
        print_derivation(page, pair_flip(pair));
    if (tied)
        print_remedy(page, pair, "make the left side greater", "make the right side greater");
}

bool read_comparison(Call *call, Pair *pair, Names *names, Comparison *comparison) {
    if (!read_terms(call, pair, names))
        return false;
    const Order *order = kernel_order(call->kernel);
    if (order_kind(order) == ORDER_NONE)
        return call_refuse(
            call, call->span,
            "there is no order to compare in.\nChoose one, as by `order lpo`, or let "
            "`order find` search for one.");
    *comparison = order_compare(order, pair->lhs, pair->rhs, &call->budget);
    return !call->budget.spent || call_refuse_limit(call);
}

bool run_compare(Call *call) {
    Pair pair;
    Names names;
    Comparison comparison = COMPARISON_INCOMPARABLE;
    if (!read_comparison(call, &pair, &names, &comparison))
        return false;
    if (!call_is_heard(call))
        return true;
    const size_t rows = call->shell->preferences.lines;
    const Page page = {&call->out,
                       call,
                       names,
                       2,
                       shell_width(call->shell),
                       rows > 0 && rows < MOST_ROWS ? rows : MOST_ROWS};
    text_printf(&call->out, "  %s", comparison_text(call, comparison));
    print_comparison(&page, pair, comparison);
    text_add(&call->out, "\n");
    return true;
}
