#include "shell/teach/gives.h"

#include "format/export/command.h"
#include "shell/commands/run.h"
#include "shell/teach/exercise.h"

#include <string.h>

/* What was done, and what should be. RULE stands for the rule that was misused. */
static const struct {
    const char *cause;
    const char *advice;
} wordings[] = {
    [MISTAKE_OTHER_SIDES] = {"those are not the two sides of this equation",
                             "This rule changes neither side: copy them as they stand."},
    [MISTAKE_BACKWARDS] = {"it uses RULE from right to left",
                           "A rule replaces an instance of its left side, never of its right."},
    [MISTAKE_TWO_VALUES] = {"it binds one variable to two different terms",
                            "Where a variable occurs twice in a left side, both places must hold "
                            "the same term."},
    [MISTAKE_NO_CONTEXT] = {"the context around the redex is lost",
                            "A step replaces the redex only; the rest of the term stays."},
    [MISTAKE_TOO_FAR] = {"it is normalised too early",
                         "This inference takes one step and stops. Rewriting further is an "
                         "inference of its own."},
    [MISTAKE_NOT_RENAMED] = {"the two rules were not renamed apart",
                             "Give one rule fresh variables before you unify, even when it "
                             "overlaps itself."},
    [MISTAKE_MATCHED] = {"it comes from matching, where unification is needed",
                         "In an overlap, the variables of both rules may be bound."},
    [MISTAKE_NOT_MOST_GENERAL] = {"your unifier is not most general",
                                  "That is only an instance of the pair. Bind no more than the "
                                  "two terms force you to."},
    [MISTAKE_OCCURS] = {"it ignores the occurs check",
                        "No variable unifies with a larger term that contains it."},
    [MISTAKE_AT_VARIABLE] = {"it overlaps at a variable",
                             "A redex inside a variable always joins, so only the other positions "
                             "are critical."},
    [MISTAKE_ONE_SIDE] = {"the unifier was applied to one side only",
                          "Both sides are reducts of one peak, so it applies to both."},
    [MISTAKE_PEAK] = {"one of its sides is the peak",
                      "The pair is what the peak rewrites to: once by each of the two rules."},
    [MISTAKE_OTHER_POSITION] = {"that is the pair of another position",
                                "Follow the position from the root of the first rule's left side; "
                                "arguments count from 1."},
    [MISTAKE_SWAPPED] = {"that is a pair with the rules swapped",
                         "The first rule is the outer one, and the second rewrites inside it."},
    [MISTAKE_UNCHANGED] = {"that is the item as it stands",
                           "Write what it becomes after the rewriting."},
    [MISTAKE_UNIFIED] = {"it unifies with the left side of RULE, where matching is needed",
                         "Rewriting binds the rule's variables only. Those of the term stay as "
                         "they are."},
    [MISTAKE_UPHILL] = {"it uses RULE uphill",
                        "An equation rewrites only where that instance of it decreases."},
    [MISTAKE_NOT_NORMAL] = {"it stops before the normal form",
                            "Your steps are sound, but a redex is left. With `at` or `by` the "
                            "command takes just one step."},
    [MISTAKE_TWO_PLACES] = {"it rewrites two places at once",
                            "One step replaces one redex, even if there are others."},
    [MISTAKE_OTHER_REDEX] = {"that is a step, but at another redex or by another rule",
                             "Unless `at` and `by` say otherwise, it is the leftmost-innermost "
                             "redex and the lowest rule."},
    [MISTAKE_OTHER_SIDE] = {"it rewrites the side that you did not name",
                            "With left or right, the other side stays as it is."},
    [MISTAKE_OTHER_STRATEGY] = {"that is a normal form, but by another strategy",
                                "R is not confluent, so the choice matters: take the "
                                "leftmost-innermost redex and the lowest rule."},
    [MISTAKE_COLLAPSE_DUE] = {"it composes where collapsing is due",
                              "Rewriting a left side is `collapse`. The result may no longer "
                              "decrease, so it is an equation, with =."},
    [MISTAKE_COMPOSE_DUE] = {"it collapses where composing is due",
                             "Rewriting a right side is `compose`, and the result stays a rule."},
    [MISTAKE_AGAINST_ORDER] = {"it is oriented against the order",
                               "The left side of a rule must be the greater one, which need not "
                               "be the longer. `show order` has the settings."},
    [MISTAKE_INCOMPARABLE] = {"the order does not make your left side greater",
                              "\"Not smaller\" is not \"greater\": two terms may be incomparable."},
    [MISTAKE_VARIABLE_CONDITION] = {"it overlooks the variable condition",
                                    "Weight is not enough: no variable may occur more often on "
                                    "the right than on the left."},
    [MISTAKE_OTHER_DIRECTION] = {"that is not the direction which this command takes",
                                 "lr and rl choose one; `extending` alone tries left to right "
                                 "first."},
    [MISTAKE_ONLY_UNIFIABLE] = {"the sides unify, but they are not the same term",
                                "An equation holds for all values of its variables, so this one "
                                "still says something."},
    [MISTAKE_ONLY_JOINABLE] = {"it is normalised too early",
                               "`delete` takes the sides as they stand. Rewriting them is an "
                               "inference of its own."},
};

bool parser_at_gives_or_end(const Parser *parser) {
    return parser_at(parser, TOKEN_END) || parser_at_keyword(parser, "gives");
}

/* Either sign is read, since the wrong one is a mistake worth naming. */
static bool parse_answer(Parser *parser, Answer *answer) {
    answer->sides.lhs = parse_term(parser);
    if (!answer->sides.lhs)
        return false;
    answer->kind = parser_at(parser, TOKEN_ARROW) ? ITEM_RULE : ITEM_EQUATION;
    if (!parser_accept(parser, TOKEN_ARROW) && !parser_accept(parser, TOKEN_EQUALS))
        return parser_expected(parser, "= or ->, since `gives` takes the whole equation or rule");
    answer->sides.rhs = parse_term(parser);
    return answer->sides.rhs != NULL;
}

static bool advise_form(Call *call, InferenceKind kind) {
    static const char *const forms[] = {
        [INFERENCE_ORIENT] = "orient e1 gives l -> r",
        [INFERENCE_DELETE] = "delete e1 gives s = s",
        [INFERENCE_SIMPLIFY] = "simplify e1 gives s = t",
        [INFERENCE_COMPOSE] = "compose r1 gives l -> r",
        [INFERENCE_COLLAPSE] = "collapse r1 gives s = t",
        [INFERENCE_SUBSUME] = "subsume e1 gives s = t",
        [INFERENCE_DISCARD] = "discard e1 gives s = t",
        [INFERENCE_DEDUCE] = "deduce r1 r2 at 1 gives s = t",
    };
    return call_advise(call, "The form is `%s`.", forms[kind]);
}

bool parse_gives(Call *call, InferenceKind kind, bool single, Given *given) {
    Parser *parser = &call->parser;
    if (!parser_accept_keyword(parser, "gives")) {
        if (!call_end(call))
            return false;
        if (!exercise_wants_gives(call->shell))
            return true;
        call_refuse(call, call->span, "this exercise wants your own result, after `gives`.");
        return advise_form(call, kind);
    }
    const size_t start = parser_here(parser);
    given->first_new_symbol = parser->new_symbols.count;
    if (!parse_answer(parser, &given->answer) || !call_end(call))
        return false;
    given->span = parser_span_from(parser, start);
    if (single)
        return true;
    call_refuse(call, call->span, "`gives` is for one inference, so name one %s.",
                kind == INFERENCE_DEDUCE ? "overlap" : "item");
    return advise_form(call, kind);
}

/* The kernel's side condition, without the advice, which could give the answer away. */
static const char *condition_text(Call *call, const TypedRequest *typed, const Reply *reply) {
    refuse_request(call, typed, reply);
    const char *message = text_string(&call->error.message);
    const char *cause = call_format(call, "%.*s", (int)strcspn(message, "\n"), message);
    error_clear(&call->error);
    return cause;
}

static bool refuse_mistake(Call *call, const Given *given, const Diagnosis *diagnosis) {
    const char *cause = wordings[diagnosis->mistake].cause;
    const char *rule = strstr(cause, "RULE");
    if (rule)
        cause = call_format(call, "%.*s%s%s", (int)(rule - cause), cause,
                            id_text(call, diagnosis->id), rule + strlen("RULE"));
    call_refuse(call, given->span, "not right: %s.", cause);
    return call_advise(call, "%s", wordings[diagnosis->mistake].advice);
}

static bool refuse_unexplained(Call *call, const Given *given) {
    const NewSymbols *symbols = &call->parser.new_symbols;
    if (given->first_new_symbol < symbols->count) {
        const NewSymbol *symbol = &symbols->items[given->first_new_symbol];
        call_refuse(call, symbol->span, "not right: no equation or rule has the symbol %s.",
                    symbol_text(call, symbol->symbol));
        return call_advise(call, "Is it a slip of the keyboard, or meant as a variable?");
    }
    call_refuse(call, given->span, "not right, and none of the usual mistakes leads to it.");
    return call_advise(call, "Work through the step again; `help %s` says what it does.",
                       call->command->name);
}

bool check_given(Call *call, const TypedRequest *typed, bool extending, const Given *given) {
    if (!given->answer.sides.lhs)
        return true;
    const Diagnosis diagnosis =
        diagnose(call->kernel, &typed->request, extending, given->answer, &call->budget);
    const Reason reason = diagnosis.reply.reason;
    if (diagnosis.mistake == MISTAKE_NONE) {
        call_note(call, STYLE_ADDED "right" STYLE_END);
        return true;
    }
    if (reason == REASON_LIMIT || reason == REASON_NO_ITEM)
        return refuse_request(call, typed, &diagnosis.reply);
    const char *condition = reason ? condition_text(call, typed, &diagnosis.reply) : NULL;
    if (wordings[diagnosis.mistake].cause) {
        refuse_mistake(call, given, &diagnosis);
        return condition && typed->request.kind != INFERENCE_ORIENT &&
               call_advise(call, "%s", condition);
    }
    if (condition)
        return call_refuse(call, call->span, "%s", condition);
    if (diagnosis.mistake == MISTAKE_UNKNOWN)
        return refuse_unexplained(call, given);
    return call_refuse(call, given->span, "not right: `%s` yields %s.", call->command->name,
                       given->answer.kind == ITEM_RULE ? "an equation, written with ="
                                                       : "a rule, written with ->");
}

static bool refuse_verdict(Call *call, Span span, Verdict claimed, Verdict verdict) {
    const bool success = claimed == VERDICT_CONVERGENT || claimed == VERDICT_LOCALLY_CONFLUENT;
    if (success && kernel_count(call->kernel, ITEM_EQUATION) > 0)
        return call_refuse(call, span, "not right: it declares success with equations left.");
    if (success && verdict == VERDICT_OPEN) {
        call_refuse(call, span, "not right: it declares success with pairs left.");
        return call_advise(call, "An empty E is not enough: every critical pair of R must join, "
                                 "also those that you have not deduced.");
    }
    call_refuse(call, span, "not right.");
    return call_advise(call, "`help verdicts` says what each one requires.");
}

bool check_gives(Call *call) {
    Parser *parser = &call->parser;
    parser_advance(parser);
    const size_t start = parser_here(parser);
    Verdict claimed = VERDICT_OPEN;
    while (claimed <= VERDICT_CONVERGENT && !parser_accept_keyword(parser, verdict_name(claimed)))
        claimed++;
    if (claimed > VERDICT_CONVERGENT)
        return parser_expected(parser, "a verdict, such as convergent, stuck or open");
    if (!call_end(call))
        return false;
    const Verdict verdict = kernel_check(call->kernel, &call->budget);
    if (call->budget.spent)
        return call_refuse_limit(call);
    if (verdict != claimed)
        return refuse_verdict(call, parser_span_from(parser, start), claimed, verdict);
    call_note(call, STYLE_ADDED "right" STYLE_END);
    warn_if_theory_changed(call);
    return true;
}
