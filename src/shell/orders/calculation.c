/* The arithmetic behind a comparison: variable counts, weight sums, sizes and polynomials. */
#include "shell/orders/derivation.h"
#include "shell/orders/formula.h"

enum { MOST_LISTED = 8 };

typedef struct {
    const Page *page;
    Call *call;
    const Order *order;
    Outline *outline;
    size_t depth;
} Sheet;

static void add_row(const Sheet *sheet, const char *remark) {
    VEC_PUSH(sheet->outline, (Row){sheet->depth, NULL, remark});
}

static const char *short_text(const Sheet *sheet, const Term *term) {
    return term_text(sheet->call, sheet->page->names, term);
}

static void add_occurrences(const Sheet *sheet, const Judgement *judgement,
                            const Occurrences *occurrences) {
    Text text = {0};
    for (size_t i = 0; i < occurrences->count; i++) {
        const Occurrence *count = &occurrences->items[i];
        if (i < MOST_LISTED || count->variable == judgement->variable)
            text_printf(&text, "%s of %s: %u %s %u", i > 0 ? ";" : "occurrences",
                        short_text(sheet, count->variable), count->left,
                        count->left < count->right ? "<" : "≥", count->right);
    }
    text_add(&text, occurrences->count > MOST_LISTED ? "; …" : "");
    if (occurrences->count > 0)
        add_row(sheet, call_keep(sheet->call, &text));
}

typedef struct {
    Symbol symbol; /* NOT_A_SYMBOL for all variables */
    uint32_t count;
} Tally;

typedef VEC(Tally) Tallies;

/* It stops telling symbols apart once there are too many to list. */
static void tally_symbols(const Term *term, Tallies *tallies) {
    size_t i = 0;
    while (i < tallies->count && tallies->items[i].symbol != term->symbol)
        i++;
    if (i > MOST_LISTED)
        return;
    VEC_EXTEND(tallies, i + 1);
    tallies->items[i].symbol = term->symbol;
    tallies->items[i].count++;
    for (uint32_t j = 0; j < term->arity; j++)
        tally_symbols(term->arguments[j], tallies);
}

/* "2·w(*) + w(i) + 3·w(var)", or the same with values. */
static void add_sum(Text *text, const Sheet *sheet, const Tallies *tallies, bool values) {
    for (size_t i = 0; i < tallies->count; i++) {
        const Tally tally = tallies->items[i];
        const bool variable = tally.symbol == NOT_A_SYMBOL;
        text_add(text, i > 0 ? " + " : "");
        if (tally.count > 1)
            text_printf(text, "%u·", tally.count);
        if (values)
            text_add(text, decimal_text(sheet->call,
                                        variable ? order_variable_weight(sheet->order)
                                                 : order_weight(sheet->order, tally.symbol)));
        else if (variable)
            text_add(text, "w₀");
        else
            text_printf(text, "w(%s)", symbol_text(sheet->call, tally.symbol));
    }
    text_add(text, " = ");
}

static void add_weight(const Sheet *sheet, const char *label, const Term *term) {
    Tallies tallies = {0};
    tally_symbols(term, &tallies);
    Text text = {0};
    text_add(&text, label);
    if (tallies.count <= MOST_LISTED)
        add_sum(&text, sheet, &tallies, false);
    if (tallies.count <= MOST_LISTED && term->size > 1)
        add_sum(&text, sheet, &tallies, true);
    mpq_t weight;
    mpq_init(weight);
    order_term_weight(sheet->order, term, weight);
    text_add(&text, decimal_text(sheet->call, weight));
    add_row(sheet, call_keep(sheet->call, &text));
    mpq_clear(weight);
    VEC_FREE(&tallies);
}

/* s is larger, but t has more of a variable: a large enough value for it turns the sizes round. */
static void add_counterexample(const Sheet *sheet, const Judgement *judgement,
                               const Occurrence *count) {
    TermBank *bank = &sheet->call->shell->bank;
    const Term *s = judgement->s;
    const uint64_t lead = s->size - judgement->t->size;
    const Term *value = count->variable;
    while (value && (uint64_t)(value->size - 1) * (count->right - count->left) <= lead) {
        for (uint32_t i = 0; i < s->arity; i++)
            term_push(bank, i == 0 ? value : count->variable);
        value = term_apply_pushed(bank, s->symbol, s->arity);
    }
    if (!value)
        return;
    const size_t growth = value->size - 1;
    add_row(sheet, call_format(sheet->call,
                               "size alone will not do: with %s for %s the sizes are %zu and %zu",
                               short_text(sheet, value), short_text(sheet, count->variable),
                               s->size + growth * count->left,
                               judgement->t->size + growth * count->right));
}

static void add_counts(const Sheet *sheet, const Judgement *judgement) {
    Occurrences occurrences = {0};
    count_occurrences(judgement->s, judgement->t, &occurrences);
    add_occurrences(sheet, judgement, &occurrences);
    if (order_kind(sheet->order) == ORDER_SIZE) {
        add_row(sheet, call_format(sheet->call, "sizes: %u and %u", judgement->s->size,
                                   judgement->t->size));
        for (size_t i = 0; i < occurrences.count && judgement->s->size > judgement->t->size; i++)
            if (occurrences.items[i].variable == judgement->variable)
                add_counterexample(sheet, judgement, &occurrences.items[i]);
    } else if (judgement->clause != CLAUSE_OCCURRENCES) {
        add_weight(sheet, "left weight:  ", judgement->s);
        add_weight(sheet, "right weight: ", judgement->t);
    }
    VEC_FREE(&occurrences);
}

static const char *polynomial_verdict(const Sheet *sheet, const Polynomial *shifted) {
    const char *least = integer_text(sheet->call, order_carrier(sheet->order));
    if (polynomial_is_absolutely_positive(shifted))
        return "no coefficient is negative, and the constant is positive";
    if (shifted->count > 0 && VEC_LAST(shifted).degree == 0 &&
        mpz_sgn(VEC_LAST(shifted).coefficient) > 0)
        return "a coefficient is negative, so this test cannot tell";
    return call_format(sheet->call, "so it is not positive when all variables are %s", least);
}

static void add_polynomial(const Sheet *sheet, const char *label, const Polynomial *polynomial) {
    add_row(sheet, call_format(sheet->call, "%s%s", label,
                               polynomial_text(sheet->call, sheet->page->names, polynomial)));
}

static void add_polynomials(const Sheet *sheet, const Judgement *judgement) {
    PolynomialComparison values = {0};
    Budget budget = sheet->call->budget;
    if (order_explain_polynomials(sheet->order, judgement->s, judgement->t, &values, &budget)) {
        add_polynomial(sheet, "left:       ", &values.left);
        add_polynomial(sheet, "right:      ", &values.right);
        add_polynomial(sheet, "difference: ", &values.difference);
        if (!polynomial_equal(&values.difference, &values.shifted))
            add_polynomial(sheet,
                           call_format(sheet->call, "with %s added to each variable: ",
                                       integer_text(sheet->call, order_carrier(sheet->order))),
                           &values.shifted);
        if (values.difference.count > 0 && values.difference.items[0].degree > 0)
            add_row(sheet, polynomial_verdict(sheet, &values.shifted));
    }
    polynomial_comparison_free(&values);
}

void add_calculation(const Page *page, Outline *outline, const Judgement *judgement, size_t depth) {
    const Sheet sheet = {page, page->call, kernel_order(page->call->kernel), outline, depth};
    const OrderKind kind = order_kind(sheet.order);
    if (judgement->clause == CLAUSE_SAME || judgement->clause == CLAUSE_LEFT_IS_VARIABLE)
        return;
    if (kind == ORDER_POLY)
        add_polynomials(&sheet, judgement);
    else if (kind == ORDER_KBO || kind == ORDER_SIZE)
        add_counts(&sheet, judgement);
}
