/* `check`. */
#include "kernel/check.h"
#include "rewrite/join.h"
#include "shell/commands/run.h"
#include "shell/orders/describe.h"
#include "shell/teach/gives.h"

/* The first unjoinable pair, one not yet seen if there is any. */
static void describe_open_pair(Call *call) {
    const Rewriting how = kernel_rewriting(call->kernel, &call->budget);
    OverlapCursor cursor = kernel_overlaps(call->kernel, &call->budget);
    const char *command = NULL;
    bool seen = true;
    for (Overlap overlap; seen && overlap_next(&cursor, &overlap);) {
        if (join_pair(&how, overlap.reducts))
            continue;
        const Request request = request_for_overlap(&overlap);
        seen = kernel_has_seen(call->kernel, overlap.reducts, &call->budget);
        if (!seen || (!command && kernel_count(call->kernel, ITEM_EQUATION) == 0))
            command = request_text(call, &request);
    }
    overlap_cursor_free(&cursor);
    if (command && !call->budget.spent)
        call_note(call, "A critical pair does not join: `%s`. `pairs unjoinable` lists all such.",
                  command);
}

static void describe_open(Call *call) {
    const size_t equations = kernel_count(call->kernel, ITEM_EQUATION);
    call_note(call, STYLE_HEADING "open" STYLE_END ": %s",
              equations ? call_format(call, "E has %zu equation%s.", equations, plural(equations))
                        : "E is empty, but that is not enough.");
    Request request;
    KERNEL_EACH (equation, call->kernel, ITEM_EQUATION) {
        if (kernel_next_inference(call->kernel, equation, &request, &call->budget)) {
            call_note(call, "`%s` applies.", request_text(call, &request));
            return;
        }
    }
    describe_open_pair(call);
}

static void describe_stuck(Call *call) {
    const Item *first = kernel_next(call->kernel, (ItemId){ITEM_EQUATION, 0});
    call_note(call, STYLE_HEADING "stuck" STYLE_END
                                  ": no equation can be deleted, simplified or oriented, "
                                  "and every pair that does not join has been seen.");
    call_note(call, "Another order may help: `orient %s` says what this one lacks.",
              id_text(call, first->id));
}

static bool run_check(Call *call) {
    if (parser_at_keyword(&call->parser, "gives"))
        return check_gives(call);
    if (!call_end(call))
        return false;
    const Verdict verdict = kernel_check(call->kernel, &call->budget);
    const size_t rules = kernel_count(call->kernel, ITEM_RULE);
    if (call->budget.spent)
        return call_refuse_limit(call);
    if (verdict == VERDICT_OPEN)
        describe_open(call);
    else if (verdict == VERDICT_STUCK)
        describe_stuck(call);
    else if (verdict == VERDICT_LOCALLY_CONFLUENT)
        call_note(call,
                  STYLE_HEADING "locally-confluent" STYLE_END
                                ": E is empty and every critical pair is joinable. Without an "
                                "order, nothing is known of termination.");
    else
        call_note(call,
                  STYLE_HEADING "convergent" STYLE_END ": E is empty, R has %zu rule%s decreasing "
                                "in %s, and every critical pair is joinable.",
                  rules, plural(rules), describe_kind(order_kind(kernel_order(call->kernel))));
    warn_if_theory_changed(call);
    return true;
}

static const Command commands[] = {
    {.name = "check",
     .usage = "[gives VERDICT]",
     .summary = "is R convergent? If not, what is left to do?",
     .details = "It computes the critical pairs afresh, so it is right after any change of order. "
                "`help verdicts` explains the answers.",
     .example = "precedence f > g\nf(f(x)) -> g(x)\ncheck\nf(g(x)) -> g(f(x))\ncheck",
     .kind = COMMAND_VIEW,
     .run = run_check},
};

const CommandGroup check_commands = {"Verdicts and automation", commands, COUNT_OF(commands), NULL,
                                     0};
