/* `mode` and `goal`, and the help on ordered completion and on proofs. */
#include "format/export/command.h"
#include "shell/logic/goal.h"
#include "shell/logic/handlers.h"
#include "shell/report.h"

static bool run_mode(Call *call) {
    Parser *parser = &call->parser;
    Mode mode = kernel_settings(call->kernel)->mode;
    if (parser_accept_keyword(parser, "ordered"))
        mode = MODE_ORDERED;
    else if (parser_accept_keyword(parser, "standard"))
        mode = MODE_STANDARD;
    else if (!parser_at(parser, TOKEN_END))
        return parser_expected(parser, "ordered or standard");
    if (!call_end(call))
        return false;
    if (mode == kernel_settings(call->kernel)->mode)
        call_note(call, "the mode is %s", mode_name(mode));
    kernel_set_mode(call->kernel, mode);
    return true;
}

static bool run_goal(Call *call) {
    Goals goals = {0};
    if (!parser_at(&call->parser, TOKEN_END)) {
        if (!parse_goals(call, &goals) || !call_end(call) || !call_declare_symbols(call))
            return false;
        kernel_set_goals(call->kernel, &goals);
    }
    const Goals *current = kernel_settings(call->kernel)->goals;
    if (current->count == 0)
        call_note(call, "there is no goal; `goal s = t` sets one");
    else if (kernel_since(call->kernel, call->start).count == 0)
        report_goals(&call->out, call->shell, current);
    return true;
}

#define GROUP_AXIOMS "(x * y) * z = x * (y * z)\ne * x = x\ni(x) * x = e\n"
#define AC_LAWS "(x * y) * z -> x * (y * z)\nx * y = y * x\nx * (y * z) = y * (x * z)\n"

static const Command commands[] = {
    {.name = "mode",
     .usage = "[ordered|standard]",
     .summary = "let equations rewrite too, wherever that decreases",
     .details = "In ordered mode an equation that cannot be oriented is no failure. See `help "
                "ordered-completion`.",
     .example = "mode ordered\nprecedence b > a\nx * y = y * x\nassert b * a ->! a * b",
     .run = run_mode},
    {.name = "goal",
     .usage = "[TERM = TERM]\nexists VARIABLE…: TERM = TERM",
     .summary = "say what is to be proved",
     .details = "It must hold for all values of its variables, but for those after `exists`, for "
                "which values are to be found. Of several goals joined by `or`, any one will do. "
                "`check` says when its sides have one normal form.",
     .example = "e * x -> x\ngoal e * (e * x) = x\nassert proved\ngoal exists y: y * x = x",
     .run = run_goal},
    {.name = "prove",
     .usage = "[TERM = TERM] [fixed] [time SECONDS]",
     .summary = "search for a proof of the goal, or a disproof",
     .details = "It runs ordered completion on a side branch of the history, so E, R and the order "
                "stay as they are. With `fixed` it keeps to your order. An equation given here "
                "becomes the goal. The outcome is proved, once the checker has accepted the proof; "
                "disproved, by a convergent system or a finite model; or stopped.",
     .example = GROUP_AXIOMS "prove x * e = x",
     .run = run_prove},
};

static const Command views[] = {
    {.name = "proof",
     .usage = "[ID] [conversion|tree]\nTERM = TERM [conversion|tree]",
     .summary = "show how the goal or an item follows from the axioms",
     .details = "It also takes any equation whose sides have one normal form. A conversion has one "
                "rewrite step a line, with the part to be replaced in brackets; ← marks a law used "
                "from right to left. What is used more than once is a lemma. A tree is a "
                "derivation by Birkhoff's rules.",
     .example = GROUP_AXIOMS "prove x * e = x\nproof\nproof e * (e * x) = e * x tree",
     .kind = COMMAND_VIEW,
     .run = run_proof},
};

static const Topic topics[] = {
    {"ordered-completion", "ordered unfailing ordered-rewriting",
     "No order can orient x * y = y * x, but it can orient instances, such as b * a -> a * b. In "
     "ordered mode an equation rewrites in either direction wherever the instance decreases, and "
     "has critical pairs in both; e3:lr and e3:rl name one. A pair is left out if one of its steps "
     "is known not to decrease. `subsume` and `discard` remove redundant equations. Under an order "
     "that is total on ground terms, a fair run proves every goal that is true.",
     "mode ordered\n" AC_LAWS "pairs e1 r1"},
    {"ground-joinable", "ground ground-convergent ground-joinability",
     "A ground term has no variables; it may have any number of new constants. Two terms are "
     "ground-joinable if all their ground instances are joinable. kbs shows that by cases on how "
     "the values of the variables compare. A system is ground-convergent if its order is total on "
     "ground terms, as LPO and KBO over a total precedence are, and every critical pair is "
     "ground-joinable. Normal forms then decide every equation: read its variables as constants.",
     "mode ordered\n" AC_LAWS "check"},
    {"equational-logic", "birkhoff conversion conversions derivation axioms axiom lemma",
     "The axioms are the equations and rules that you entered. A conversion is a chain of terms in "
     "which each step replaces an instance of one side of an axiom by that instance of the other. "
     "Birkhoff's rules (reflexivity, symmetry, transitivity, axiom instance, congruence) derive "
     "s = t exactly when there is a conversion, and exactly when s = t holds in every algebra in "
     "which the axioms do.",
     "f(f(x)) -> x\nproof g(x) = g(f(f(x)))\nproof g(x) = g(f(f(x))) tree"},
};

const CommandGroup logic_commands = {"Verdicts and automation", commands, COUNT_OF(commands), NULL,
                                     0};
const CommandGroup logic_views = {"Views", views, COUNT_OF(views), NULL, 0};
const CommandGroup logic_topics = {"Notions", NULL, 0, topics, COUNT_OF(topics)};
