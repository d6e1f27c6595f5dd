/* `holds`: validity in a named algebra. */
#include "shell/models/algebras.h"
#include "shell/models/tables.h"
#include "shell/orders/formula.h"
#include "shell/report.h"
#include "shell/views/view.h"

typedef struct {
    Call *call;
    AlgebraName name;
    const Algebra *algebra;
    size_t tested;
    size_t failed;
    size_t shown;
} Inquiry;

/* The first subterm whose symbol has no meaning of its arity, or NULL. */
static const Term *meaningless(const Algebra *algebra, const Term *term, Budget *budget) {
    if (term_is_variable(term) || !budget_poll(budget))
        return NULL;
    const Meaning *meaning = algebra_meaning(algebra, term->symbol);
    const Term *found = meaning && meaning->arity == term->arity ? NULL : term;
    for (uint32_t i = 0; i < term->arity && !found; i++)
        found = meaningless(algebra, term->arguments[i], budget);
    return found;
}

static bool check_symbols(const Inquiry *inquiry, const Term *side, const char *where) {
    Call *call = inquiry->call;
    const Term *term = meaningless(inquiry->algebra, side, &call->budget);
    if (!term)
        return !call->budget.spent || call_refuse_limit(call);
    const char *symbol = symbol_text(call, term->symbol);
    const Meaning *meaning = algebra_meaning(inquiry->algebra, term->symbol);
    if (meaning)
        return call_refuse(
            call, inquiry->name.span, "%s has %u argument%s in the algebra %s, but %u in %s.",
            symbol, meaning->arity, plural(meaning->arity), inquiry->name.name, term->arity, where);
    return call_refuse(call, inquiry->name.span,
                       "%s does not interpret %s, which occurs in %s.\n`algebra %s` shows the "
                       "definition, to be entered again with %s added.",
                       inquiry->name.name, symbol, where, inquiry->name.name, symbol);
}

/* `failure` becomes " at x ↦ 1: the left side is …", or NULL if the equation holds. */
static bool test(Inquiry *inquiry, Pair sides, Names names, const char *where,
                 const char **failure) {
    Call *call = inquiry->call;
    if (!check_symbols(inquiry, sides.lhs, where) || !check_symbols(inquiry, sides.rhs, where))
        return false;
    Decision decision;
    algebra_decide(inquiry->algebra, sides, &decision, &call->budget);
    const Validity validity = decision.validity;
    const uint32_t variables = pair_variable_bound(sides);
    *failure = NULL;
    if (validity == VALIDITY_FAILS)
        *failure =
            call_format(call, "%s: the left side is %s, the right side %s",
                        assignment_text(call, names, decision.assignment, 0, variables),
                        integer_text(call, decision.left), integer_text(call, decision.right));
    decision_free(&decision);
    if (validity == VALIDITY_TOO_MANY)
        return call_refuse(call, call->span,
                           "%s has %u^%u assignments in %s, and at most %d are tried.\nNone of "
                           "those makes it fail, which decides nothing.",
                           where, inquiry->algebra->size, variables, inquiry->name.name,
                           ALGEBRA_MAX_ASSIGNMENTS);
    return validity != VALIDITY_STOPPED || call_refuse_limit(call);
}

static bool test_equation(Inquiry *inquiry, Pair sides) {
    Call *call = inquiry->call;
    const Names names = parser_names(&call->parser);
    const char *failure = NULL;
    if (!test(inquiry, sides, names, "this equation", &failure))
        return false;
    call_note(call, "%s " STYLE_HEADING "%s" STYLE_END " in %s%s",
              equation_text(call, names, sides), failure ? "fails" : "holds", inquiry->name.name,
              failure ? failure : "");
    return true;
}

static bool test_items(Inquiry *inquiry, ItemKind kind) {
    Call *call = inquiry->call;
    KERNEL_EACH (item, call->kernel, kind) {
        const char *failure = NULL;
        if (!test(inquiry, item->sides, item->names, id_text(call, item->id), &failure))
            return false;
        inquiry->tested++;
        inquiry->failed += failure != NULL;
        if (failure && has_room(call, inquiry->shown)) {
            report_item(&call->out, call->shell, ' ', item, NULL);
            call_note(call, "    fails%s", failure);
            inquiry->shown++;
        }
    }
    return true;
}

static bool test_state(Inquiry *inquiry) {
    Call *call = inquiry->call;
    const char *name = inquiry->name.name;
    if (!test_items(inquiry, ITEM_EQUATION) || !test_items(inquiry, ITEM_RULE))
        return false;
    if (inquiry->tested == 0)
        call_note(call, "E and R are empty, so every algebra is a model of them");
    else if (inquiry->failed == 0)
        call_note(call, "%s is " STYLE_HEADING "a model" STYLE_END " of E and R: %s", name,
                  inquiry->tested == 1 ? "the only item holds"
                                       : call_format(call, "all %zu items hold", inquiry->tested));
    else
        call_note(call, "%s is " STYLE_HEADING "not a model" STYLE_END " of E and R: %zu of %zu %s",
                  name, inquiry->failed, inquiry->tested, inquiry->failed == 1 ? "fails" : "fail");
    return true;
}

bool run_holds(Call *call) {
    Inquiry inquiry = {.call = call};
    Pair sides = {0};
    if (!parse_algebra_name(call, &inquiry.name))
        return false;
    parser_accept(&call->parser, TOKEN_COLON);
    if (!parser_at(&call->parser, TOKEN_END) && !parse_pair(&call->parser, TOKEN_EQUALS, &sides))
        return call_advise(call, "The algebra's name comes first, as in `holds A x * y = y * x`.");
    if (!call_end(call))
        return false;
    inquiry.algebra = named_algebra(call, inquiry.name);
    return inquiry.algebra && (sides.lhs ? test_equation(&inquiry, sides) : test_state(&inquiry));
}
