/* Entering and dropping items, and declaring how terms are written. */
#include "shell/refusal/refusal.h"
#include "strategy/extend.h"
#include "syntax/declare.h"

static bool add_item(Call *call, InferenceKind kind) {
    Parser *parser = &call->parser;
    const size_t start = parser_here(parser);
    TypedRequest typed = {.request.kind = kind};
    Request *request = &typed.request;
    if (!parse_pair(parser, kind == INFERENCE_RULE ? TOKEN_ARROW : TOKEN_EQUALS, &request->sides))
        return false;
    typed.item = parser_span_from(parser, start);
    request->names = parser_names(parser);
    const bool extending = kind == INFERENCE_RULE && parser_accept_keyword(parser, "extending");
    if (!call_end(call) || !call_declare_symbols(call))
        return false;
    const Savepoint before = kernel_savepoint(call->kernel);
    const Reply reply =
        (extending ? infer_extending : kernel_infer)(call->kernel, request, &call->budget);
    if (reply.reason)
        return refuse_request(call, &typed, &reply);
    if (kernel_since(call->kernel, before).count == 0)
        call_note(call, "this is there already, as %s", item_text(call, reply.item));
    return true;
}

static bool run_equation(Call *call) {
    return add_item(call, INFERENCE_EQUATION);
}

static bool run_rule(Call *call) {
    return add_item(call, INFERENCE_RULE);
}

static bool declare(Call *call, bool (*parse)(Parser *, Notation *), const char *what) {
    Notation notation;
    if (!parse(&call->parser, &notation))
        return false;
    kernel_set_notation(call->kernel, &notation);
    if (kernel_since(call->kernel, call->start).count > 0)
        call_note(call, "%s", what);
    return true;
}

static bool run_vars(Call *call) {
    if (!parser_at(&call->parser, TOKEN_END))
        return declare(call, parse_vars,
                       "these names, alone or with digits, are the variables now");
    Text text = {0};
    print_vars(&text, kernel_settings(call->kernel)->notation);
    call_note(call, "%s", call_keep(call, &text));
    return true;
}

static bool run_infix(Call *call) {
    return declare(call, parse_infix, "it stands between its two arguments now");
}

static bool run_prefix(Call *call) {
    return declare(call, parse_prefix, "it stands before its argument now");
}

static bool run_postfix(Call *call) {
    return declare(call, parse_postfix, "it stands after its argument now");
}

static const Command commands[] = {
    {.name = "equation",
     .aliases = "eq",
     .usage = "TERM = TERM",
     .summary = "add an equation to E",
     .details = "The command's name may be left out. E is a set up to renaming and symmetry, so an "
                "equation that is there already is not added again.",
     .example = "equation e * x = x\ni(x) * x = e",
     .run = run_equation},
    {.name = "rule",
     .usage = "TERM -> TERM [extending]",
     .summary = "add a rule to R",
     .details = "The command's name may be left out. The left side must be greater in the current "
                "order; `extending` first adds to the precedence what that needs.",
     .example = "x + 0 -> x\nx + s(y) -> s(x + y) extending",
     .run = run_rule},
    {.name = "vars",
     .usage = "[NAME…]",
     .summary = "choose the names of the variables",
     .details = "At first the variables are u to z, alone or with digits. The names given take "
                "their place, also in the items that are there. Without names it shows them.",
     .example = "vars a b c\na * (b * c) = (a * b) * c",
     .run = run_vars},
    {.name = "infix",
     .usage = "OPERATOR LEVEL [left|right]",
     .summary = "declare a binary operator",
     .details = "A higher level binds tighter: + and - have 6; *, ·, / and \\ have 7; ^ has 9. "
                "Without `right` it groups to the left.",
     .example = "infix ∘ 7\n(x ∘ y) ∘ z = x ∘ (y ∘ z)",
     .run = run_infix},
    {.name = "prefix",
     .usage = "OPERATOR",
     .summary = "declare an operator that precedes its argument",
     .example = "prefix ¬\n¬¬x = x",
     .run = run_prefix},
    {.name = "postfix",
     .usage = "OPERATOR",
     .summary = "declare an operator that follows its argument",
     .example = "postfix '\nx' * x = e",
     .run = run_postfix},
};

const CommandGroup item_commands = {"Equations and rules", commands, COUNT_OF(commands), NULL, 0};
