/* `normalize` and `join`. */
#include "kernel/check.h"
#include "rewrite/join.h"
#include "shell/views/sequence.h"
#include "shell/views/view.h"

/* Returns the normal form, or NULL. */
static const Term *show_normalization(Call *call, const Term *term) {
    Sequence sequence = sequence_from(call, term);
    show_sequence(call, parser_names(&call->parser), &sequence);
    if (sequence.normal_form == term)
        call_note(call, "no rule applies: this is a normal form");
    else if (sequence.end == SEQUENCE_NORMAL)
        call_note(call, "normal form after %zu step%s", sequence.steps.count,
                  plural(sequence.steps.count));
    else if (sequence.normal_form)
        call_note(call, "this is the normal form");
    VEC_FREE(&sequence.steps);
    return sequence.normal_form;
}

static bool run_normalize(Call *call) {
    const Term *term = NULL;
    if (!read_one_term(call, &term))
        return false;
    show_normalization(call, term);
    return true;
}

static void conclude_apart(Call *call, Pair terms, bool both_normal) {
    const Rewriting how = kernel_rewriting(call->kernel, &call->budget);
    const bool has_order = order_kind(how.order) != ORDER_NONE;
    if (!has_order && join_pair(&how, terms))
        call_note(call, STYLE_HEADING "joinable" STYLE_END
                                      ", though not by this strategy: `graph` shows all reducts");
    else if (!both_normal)
        call_note(call, "no common reduct was found");
    else if (has_order && kernel_count(call->kernel, ITEM_EQUATION) == 0 &&
             kernel_check(call->kernel, &call->budget) == VERDICT_CONVERGENT)
        call_note(call,
                  STYLE_HEADING "normal forms differ" STYLE_END
                                "; R is convergent, so the terms are not equal in its theory");
    else
        call_note(call, STYLE_HEADING "normal forms differ" STYLE_END
                                      "; the terms may still be equal, as the system is not known "
                                      "to be convergent");
}

static bool run_join(Call *call) {
    Pair terms;
    if (!read_two_terms(call, &terms))
        return false;
    const Term *left = show_normalization(call, terms.lhs);
    text_add_char(&call->out, '\n');
    const Term *right = call->budget.spent ? NULL : show_normalization(call, terms.rhs);
    if (left && left == right)
        call_note(call, STYLE_HEADING "joinable" STYLE_END ": both rewrite to %s",
                  term_text(call, parser_names(&call->parser), left));
    else if (!call->budget.spent)
        conclude_apart(call, terms, left && right);
    return true;
}

static const Command commands[] = {
    {.name = "normalize",
     .aliases = "normalise",
     .usage = "TERM",
     .summary = "rewrite a term to normal form, step by step",
     .details = "Each redex is in brackets, and the next line names the rule and the position. "
                "Under `order none` it stops at a loop or at the step limit.",
     .example = "precedence + > s\nx + 0 -> x\nx + s(y) -> s(x + y)\nnormalize s(0) + s(s(0))",
     .kind = COMMAND_VIEW,
     .run = run_normalize},
    {.name = "join",
     .usage = "TERM, TERM",
     .summary = "normalise two terms, and see whether they meet",
     .example = "e * x -> x\n(x * y) * z -> x * (y * z)\njoin (e * a) * b, a * (e * b)",
     .kind = COMMAND_VIEW,
     .run = run_join},
};

const CommandGroup normalize_commands = {"Views", commands, COUNT_OF(commands), NULL, 0};
