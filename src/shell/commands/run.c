/* `complete`. */
#include "shell/commands/run.h"
#include "shell/orders/describe.h"

#include <stdlib.h>

static const double seconds_before_progress = 0.3;
static const double seconds_between_progress = 0.1;

static void show_progress(Observer *observer, Progress progress) {
    ProgressLine *line = (ProgressLine *)observer;
    const double now = budget_now();
    if (now < line->next || !call_is_heard(line->call))
        return;
    line->next = now + seconds_between_progress;
    Text text = {0};
    text_printf(&text, "  %.1f s: %zu rules, %zu waiting (Ctrl-C stops)", now - line->start,
                progress.rules, progress.waiting);
    output_status(&line->call->shell->output, text_string(&text));
    text_free(&text);
}

ProgressLine progress_start(Call *call) {
    const double now = budget_now();
    return (ProgressLine){{show_progress}, call, now, now + seconds_before_progress};
}

bool parse_time_limit(Call *call) {
    const char *digits = parse_decimal(&call->parser, "a number of seconds");
    if (!digits)
        return false;
    const double most = call->shell->limits.deadline;
    const double deadline = budget_now() + strtod(digits, NULL);
    call->budget.deadline = most > 0 && most < deadline ? most : deadline;
    return true;
}

void warn_if_theory_changed(Call *call) {
    if (kernel_settings(call->kernel)->theory_changed)
        call_warn(call, "an item was dropped, so this may not be the theory that was entered.");
}

static bool parse_count(Parser *parser, const char *what, size_t *count) {
    uint32_t value = 0;
    const bool fine = parse_natural(parser, what, &value);
    *count = value;
    return fine;
}

static bool parse_run_option(Call *call, RunOptions *options) {
    Parser *parser = &call->parser;
    if (parser_accept_keyword(parser, "rounds"))
        return parse_count(parser, "a number of rounds", &options->rounds);
    if (parser_accept_keyword(parser, "rules"))
        return parse_count(parser, "a number of rules", &options->rules);
    if (parser_accept_keyword(parser, "time"))
        return parse_time_limit(call);
    if (!options->strategy && parser_accept_keyword(parser, "basic"))
        options->strategy = STRATEGY_BASIC;
    else if (!options->strategy && parser_accept_keyword(parser, "simple"))
        options->strategy = STRATEGY_SIMPLE;
    else if (parser_accept_keyword(parser, "fixed"))
        options->fixed = true;
    else
        return parser_expected(parser, "basic, simple, fixed, rounds, rules or time");
    return true;
}

static void describe_result(Call *call, const RunResult *result) {
    const size_t rules = kernel_count(call->kernel, ITEM_RULE);
    const size_t equations = kernel_count(call->kernel, ITEM_EQUATION);
    if (result->outcome == OUTCOME_SUCCEEDED) {
        call_note(call, STYLE_HEADING "succeeded" STYLE_END ": R is convergent, with %zu rule%s.",
                  rules, plural(rules));
        warn_if_theory_changed(call);
    } else if (result->outcome == OUTCOME_FAILED) {
        call_note(call, STYLE_HEADING "failed" STYLE_END " at %s, which %s cannot orient.",
                  item_text(call, result->unoriented),
                  describe_kind(order_kind(kernel_order(call->kernel))));
        call_note(call, "`orient %s` says why; `undo` takes the whole run back.",
                  id_text(call, result->unoriented->id));
    } else {
        call_note(
            call, STYLE_HEADING "stopped" STYLE_END " by %s, with %zu rule%s and %zu equation%s.",
            limit_name(call, result->limit), rules, plural(rules), equations, plural(equations));
        call_note(call, "The theory is the same: go on by hand or with `complete`, or `undo`.");
    }
}

static bool run_complete(Call *call) {
    ProgressLine progress = progress_start(call);
    RunOptions options = {.rounds = NO_LIMIT, .rules = NO_LIMIT, .observer = &progress.observer};
    while (!parser_at(&call->parser, TOKEN_END))
        if (!parse_run_option(call, &options))
            return false;
    if (order_kind(kernel_order(call->kernel)) == ORDER_NONE) {
        call_refuse(call, call->span, "completion needs an order, and there is none.");
        return call_advise(call, "Choose one, as by `order lpo`, or let `order find` search.");
    }
    call->step_kind = STEP_AUTOMATIC;
    if (call_is_heard(call))
        call->before = snapshot_take(call->kernel);
    const RunResult result = complete(call->kernel, &options, &call->budget);
    describe_result(call, &result);
    return true;
}

static const Command commands[] = {
    {.name = "complete",
     .usage = "[basic|simple] [fixed] [rounds N] [rules N] [time SECONDS]",
     .summary = "run completion automatically",
     .details =
         "The run is one step, made of ordinary inferences that `history STEP` unfolds. It has "
         "succeeded, failed at an equation that it cannot orient, or been stopped by a limit or "
         "Ctrl-C. `basic` and `simple` are the textbook procedures, which do not interreduce; "
         "otherwise it defers such equations and ends interreduced. With `fixed` it never touches "
         "the order; without, it keeps what you declared and adds to that. `rules` counts the "
         "rules "
         "that this run makes.",
     .example =
         "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\nprecedence i > * > e\ncomplete",
     .run = run_complete},
};

const CommandGroup run_commands = {"Verdicts and automation", commands, COUNT_OF(commands), NULL,
                                   0};
