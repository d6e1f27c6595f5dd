/* `deduce`, in its four forms. */
#include "shell/teach/gives.h"

static bool deduce_one(Call *call, const TypedRequest *typed) {
    Given given = {0};
    if (!parse_gives(call, INFERENCE_DEDUCE, true, &given) ||
        (typed->request.peak && !call_declare_symbols(call)) ||
        !check_given(call, typed, false, &given))
        return false;
    const Savepoint before = kernel_savepoint(call->kernel);
    const Reply reply = kernel_infer(call->kernel, &typed->request, &call->budget);
    if (reply.reason)
        return refuse_request(call, typed, &reply);
    if (kernel_since(call->kernel, before).count == 0)
        call_note(call, "that pair is in E already, as %s", item_text(call, reply.item));
    return true;
}

static bool parse_step(Parser *parser, Redex *redex, Span *by, Span *at) {
    return parser_expect_keyword(parser, "by") && parse_by(parser, redex, by) &&
           parser_expect_keyword(parser, "at") && parse_at(parser, redex, at);
}

static bool deduce_from_peak(Call *call) {
    Parser *parser = &call->parser;
    TypedRequest typed = {.request = {.kind = INFERENCE_DEDUCE_FROM, .peak = parse_term(parser)}};
    Request *request = &typed.request;
    request->names = names_copy(&call->arena, parser_names(parser));
    return request->peak && parse_step(parser, &request->by, &typed.by, &typed.at) &&
           parse_step(parser, &request->second, &typed.second_by, &typed.second_at) &&
           deduce_one(call, &typed);
}

static bool goes_this_way(const Redex *named, Arrow arrow) {
    return !named->id.number || (item_id_equal(named->id, arrow.item->id) &&
                                 (!named->direction || item_is_rule(arrow.item) ||
                                  named->direction == arrow_direction(arrow)));
}

/* Adds the pairs of the named arrows, or else all that are unseen. Returns how many there are. */
static size_t deduce_many(Call *call, const Redex named[2]) {
    OverlapCursor cursor = kernel_overlaps(call->kernel, &call->budget);
    cursor.first = kernel_item(call->kernel, named[0].id);
    cursor.second = kernel_item(call->kernel, named[1].id);
    size_t count = 0;
    for (Overlap overlap; overlap_next(&cursor, &overlap);) {
        if (!(goes_this_way(&named[0], overlap.outer) && goes_this_way(&named[1], overlap.inner)) &&
            !(goes_this_way(&named[1], overlap.outer) && goes_this_way(&named[0], overlap.inner)))
            continue;
        const Request request = request_for_overlap(&overlap);
        if (cursor.first || !kernel_has_seen(call->kernel, overlap.reducts, &call->budget))
            kernel_infer(call->kernel, &request, &call->budget);
        count++;
    }
    overlap_cursor_free(&cursor);
    return count;
}

static bool deduce_pairs(Call *call, const Redex named[2], const Span spans[2]) {
    for (size_t i = 0; i < 2; i++)
        if (spans[i].length && !call_check_arrow(call, &named[i], spans[i]))
            return false;
    const size_t count = deduce_many(call, named);
    if (call->budget.spent)
        return call_refuse_limit(call);
    if (count == 0 && named[0].id.number)
        return refuse_no_overlap(call, parser_span_from(&call->parser, spans[0].start),
                                 kernel_item(call->kernel, named[0].id),
                                 kernel_item(call->kernel, named[1].id));
    if (count == 0)
        call_note(call, "there are no critical pairs");
    else if (kernel_since(call->kernel, call->start).count == 0)
        call_note(call, named[0].id.number ? "nothing new: E holds these pairs already"
                                           : "nothing new: every critical pair has been seen");
    return true;
}

static bool run_deduce(Call *call) {
    Parser *parser = &call->parser;
    if (parser_accept_keyword(parser, "from"))
        return deduce_from_peak(call);
    Redex named[2] = {0};
    Span spans[2] = {0};
    for (size_t i = 0; i < 2 && !parser_at_gives_or_end(parser); i++) {
        if (i == 1 && parser_at_keyword(parser, "at"))
            return parser_expected(parser, "the inner rule before `at`, as in `deduce r1 r1 at 1`");
        if (!parse_by(parser, &named[i], &spans[i]))
            return false;
        parser_accept(parser, TOKEN_COMMA);
    }
    if (!parser_accept_keyword(parser, "at"))
        return parse_gives(call, INFERENCE_DEDUCE, false, &(Given){0}) &&
               deduce_pairs(call, named, spans);
    TypedRequest typed = {.request = {.kind = INFERENCE_DEDUCE,
                                      .item = named[0].id,
                                      .direction = named[0].direction,
                                      .by = named[1]},
                          .item = spans[0],
                          .by = spans[1]};
    return parse_at(parser, &typed.request.by, &typed.at) && deduce_one(call, &typed);
}

static const Command commands[] = {
    {.name = "deduce",
     .aliases = "deduction generate",
     .usage = "[RULE [RULE]]\n"
              "OUTER INNER at POSITION [gives RESULT]\n"
              "from TERM by RULE at POSITION by RULE at POSITION [gives RESULT]",
     .summary = "add critical pairs to E",
     .details =
         "Alone, it adds every critical pair that has not been seen in E. With one rule it "
         "adds all pairs of that rule, and with two, all of those two. With `at` it adds the "
         "one pair in which INNER's left side unifies with OUTER's at that position. With "
         "`from` it adds the two reducts of any term.",
     .example = "(x * y) * z -> x * (y * z)\ni(x) * x -> e extending\ndeduce r1 r2 at 1\ndeduce",
     .run = run_deduce},
};

const CommandGroup deduce_commands = {"Inference rules", commands, COUNT_OF(commands), NULL, 0};
