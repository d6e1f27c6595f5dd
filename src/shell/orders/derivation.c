#include "shell/orders/derivation.h"

#include "shell/orders/describe.h"
#include "shell/orders/settings.h"
#include "syntax/display.h"

#include <string.h>

enum { NARROWEST_CLAIM = 30, LONGEST_TERM = 400, ERROR_INDENT = 7, ERROR_ROWS = 12 };

typedef struct {
    const Page *page;
    Outline outline;
    VEC(const Judgement *) unfolded;
    bool cut;
} Derivation;

void page_say(const Page *page, const char *format, ...) {
    Text prose = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&prose, format, arguments);
    va_end(arguments);
    text_add(page->out, "\n");
    text_repeat(page->out, " ", page->indent);
    display_wrap(page->out, text_string(&prose), page->indent, page->width);
    text_free(&prose);
}

static size_t room_at(const Page *page, size_t depth) {
    const size_t used = page->indent + depth * OUTLINE_STEP + 2;
    return page->width > used ? page->width - used : 0;
}

/* `weak` if the question was whether s ≥ t. */
static const char *claim_text(const Page *page, const Judgement *judgement, bool weak,
                              size_t depth) {
    const bool holds =
        judgement_is_greater(judgement) || (weak && judgement->clause == CLAUSE_SAME);
    const char *sign = !holds && weak ? "≥" : ">";
    if (holds && judgement->clause == CLAUSE_SAME)
        sign = judgement->s == judgement->t ? "=" : "~";
    Printer printer = shell_printer(page->call->shell, page->names);
    printer.limit = LONGEST_TERM;
    const char *negation = holds ? "" : "not ";
    Text text = {0};
    text_add(&text, negation);
    print_pair(&text, &printer, (Pair){judgement->s, judgement->t}, sign);
    if (display_width(text_string(&text)) > room_at(page, depth)) {
        printer.width = room_at(page, depth);
        text_truncate(&text, strlen(negation));
        print_term(&text, &printer, judgement->s);
        text_printf(&text, "\n%s ", sign);
        print_term(&text, &printer, judgement->t);
    }
    return call_keep(page->call, &text);
}

/* Clause (a), again and again, down to t itself. */
static bool is_plain_subterm(const Judgement *judgement) {
    while (judgement->clause == CLAUSE_SUBTERM && judgement_is_greater(judgement))
        judgement = judgement->premises[0];
    return judgement->s == judgement->t;
}

static const char *roots_text(Call *call, const Judgement *judgement) {
    const Symbol f = judgement->s->symbol;
    const Symbol g = judgement->t->symbol;
    const Order *order = kernel_order(call->kernel);
    const char *pair = call_format(call, "%s > %s", symbol_text(call, f), symbol_text(call, g));
    if (order_precedes(order, f, g))
        return pair;
    if (order_precedes(order, g, f))
        return call_format(call, "needs %s, but %s > %s", pair, symbol_text(call, g),
                           symbol_text(call, f));
    return call_format(call, "needs %s", pair);
}

/* "argument 2", and how it came to be the one that decides. */
static const char *argument_text(Call *call, const Judgement *judgement) {
    const Status status = order_status(kernel_order(call->kernel), judgement->s->symbol);
    Text text = {0};
    text_printf(&text, "argument %u", judgement->argument + 1);
    if (status.kind != STATUS_LEX) {
        text_add(&text, " (status ");
        print_status(&text, status);
        text_add(&text, ")");
    }
    return call_keep(call, &text);
}

static const char *path_success(Call *call, const Judgement *judgement) {
    switch (judgement->clause) {
    case CLAUSE_VARIABLE:
        return "a variable of the left side";
    case CLAUSE_SUBTERM:
        return is_plain_subterm(judgement)
                   ? "(a) a subterm of the left side"
                   : call_format(call, "(a) by argument %u", judgement->argument + 1);
    case CLAUSE_PRECEDENCE:
        return call_format(call, "(b) %s", roots_text(call, judgement));
    case CLAUSE_LEXICOGRAPHIC:
        return call_format(call, "(c) %s decreases", argument_text(call, judgement));
    default:
        return "(c) the multiset of arguments decreases";
    }
}

static const char *path_failure(const Page *page, const Judgement *judgement) {
    Call *call = page->call;
    switch (judgement->clause) {
    case CLAUSE_VARIABLE:
        return call_format(call, "the left side lacks %s",
                           term_text(call, page->names, judgement->variable));
    case CLAUSE_SUBTERM:
        return call_format(call, "(b) %s%s", roots_text(call, judgement),
                           judgement->s->arity > 0 ? ", and (a) fails" : "");
    case CLAUSE_PRECEDENCE:
        return call_format(call, "(b) %s, but this fails:", roots_text(call, judgement));
    case CLAUSE_LEXICOGRAPHIC:
        return call_format(call,
                           judgement->premises[0]->s == judgement->s
                               ? "(c) %s decreases, but this fails:"
                               : "(c) %s must decrease",
                           argument_text(call, judgement));
    default:
        return call_format(call, "(c) nothing covers argument %u on the right",
                           judgement->argument + 1);
    }
}

static const char *remark_text(const Page *page, const Judgement *judgement) {
    Call *call = page->call;
    const bool greater = judgement_is_greater(judgement);
    switch (judgement->clause) {
    case CLAUSE_SAME:
        return judgement->s == judgement->t ? "the same term"
                                            : "equivalent: only multiset arguments are permuted";
    case CLAUSE_LEFT_IS_VARIABLE:
        return "a variable is above nothing";
    case CLAUSE_NO_ORDER:
        return "there is no order";
    case CLAUSE_OCCURRENCES:
        return call_format(call, "%s occurs more often on the right",
                           term_text(call, page->names, judgement->variable));
    case CLAUSE_WEIGHT:
        return greater ? "the left side is heavier" : "the left side is lighter";
    case CLAUSE_TOWER:
        return call_format(call, "equal weights; the left side only applies %s to the variable",
                           symbol_text(call, judgement->s->symbol));
    case CLAUSE_TIE_ROOTS:
        return call_format(call, "equal weights; %s", roots_text(call, judgement));
    case CLAUSE_TIE_ARGUMENTS:
        return call_format(call, "equal weights and roots; %s decides",
                           argument_text(call, judgement));
    case CLAUSE_SIZE:
        return greater ? "the left side is larger" : "the left side is not larger";
    case CLAUSE_POLYNOMIAL:
        return greater ? "the difference is positive" : "the difference is not shown positive";
    default:
        return greater ? path_success(call, judgement) : path_failure(page, judgement);
    }
}

static bool was_unfolded(const Derivation *derivation, const Judgement *judgement) {
    for (size_t i = 0; i < derivation->unfolded.count; i++)
        if (derivation->unfolded.items[i] == judgement)
            return true;
    return false;
}

static void add_judgement(Derivation *derivation, const Judgement *judgement, bool weak,
                          size_t depth) {
    const Page *page = derivation->page;
    if (derivation->outline.count >= page->rows ||
        (depth > 0 && room_at(page, depth) < NARROWEST_CLAIM)) {
        derivation->cut = true;
        return;
    }
    const bool unfolds = judgement->premise_count > 0 && !is_plain_subterm(judgement);
    const bool repeated = unfolds && was_unfolded(derivation, judgement);
    const Row row = {depth, claim_text(page, judgement, weak, depth),
                     repeated ? "as above" : remark_text(page, judgement)};
    VEC_PUSH(&derivation->outline, row);
    if (repeated)
        return;
    VEC_PUSH(&derivation->unfolded, judgement);
    add_calculation(page, &derivation->outline, judgement, depth + 1);
    const bool weak_premises =
        judgement->clause == CLAUSE_SUBTERM ||
        (judgement->clause == CLAUSE_MULTISET && judgement_is_greater(judgement));
    for (uint32_t i = 0; unfolds && i < judgement->premise_count; i++)
        add_judgement(derivation, judgement->premises[i], weak_premises, depth + 1);
}

bool outline_derivation(const Page *page, Pair pair, Outline *outline) {
    Arena arena = {0};
    Budget budget = page->call->budget;
    const Judgement *judgement =
        order_explain(kernel_order(page->call->kernel), pair.lhs, pair.rhs, &arena, &budget);
    Derivation derivation = {.page = page};
    if (judgement)
        add_judgement(&derivation, judgement, false, 0);
    *outline = derivation.outline;
    VEC_FREE(&derivation.unfolded);
    arena_free(&arena);
    return judgement && !derivation.cut;
}

void print_derivation(const Page *page, Pair pair) {
    Outline outline = {0};
    const bool whole = outline_derivation(page, pair, &outline);
    print_outline(page->out, &outline, page->indent, page->width);
    if (!whole)
        page_say(page, outline.count
                           ? "… `compare` on the last of these pairs shows how it goes on."
                           : "The terms are too large for a derivation to be shown.");
    VEC_FREE(&outline);
}

void explain_not_greater(Text *out, Call *call, Names names, Pair pair, bool both_ways) {
    if (call->shell->probing)
        return;
    const Page page = {out, call, names, 0, shell_width(call->shell) - ERROR_INDENT, ERROR_ROWS};
    print_derivation(&page, pair);
    if (both_ways)
        print_derivation(&page, pair_flip(pair));
    if (both_ways)
        print_remedy(&page, pair, "turn it left to right", "turn it right to left");
    else
        print_remedy(&page, pair, "allow it", NULL);
}
