/* Why two rules do not overlap, and where they do. */
#include "shell/refusal/refusal.h"

enum { OVERLAPS_NAMED = 3, ATTEMPTS_EXPLAINED = 4 };

static const char *obstacle_text(Call *call, Names names, bool clash, Pair obstacle) {
    const char *first = term_text(call, names, obstacle.lhs);
    const char *second = term_text(call, names, obstacle.rhs);
    if (clash)
        return call_format(call, "%s clashes with %s", symbol_text(call, obstacle.rhs->symbol),
                           symbol_text(call, obstacle.lhs->symbol));
    return call_format(call, "%s would have to equal %s, which %s it (occurs check)", first, second,
                       term_contains(obstacle.rhs, obstacle.lhs) ? "contains" : "comes to contain");
}

static const char *failure_text(Call *call, const Overlap *overlap, bool clash, Pair obstacle) {
    const Names names = overlap->outer.item->names;
    const Term *part = term_at(arrow_sides(overlap->outer).lhs, overlap->at);
    const Pair inner = overlap_inner_sides(&call->shell->bank, overlap->outer, overlap->inner);
    return call_format(call, "%s does not unify with %s, since %s", term_text(call, names, part),
                       term_text(call, names, inner.lhs),
                       obstacle_text(call, names, clash, obstacle));
}

/* Names the overlaps of two items, or of the first with any. Returns whether there are some. */
static bool advise_overlaps(Call *call, const char *lead, const Item *first, const Item *second) {
    OverlapCursor cursor = kernel_overlaps(call->kernel, &call->budget);
    cursor.first = first;
    cursor.second = second;
    Text commands = {0};
    size_t count = 0;
    for (Overlap overlap; count <= OVERLAPS_NAMED && overlap_next(&cursor, &overlap); count++) {
        const Request request = request_for_overlap(&overlap);
        if (count < OVERLAPS_NAMED)
            text_printf(&commands, "%s`%s`", count ? ", " : "", request_text(call, &request));
        else
            text_add(&commands, " and more");
    }
    overlap_cursor_free(&cursor);
    if (count > 0)
        call_advise(call, "%s: %s.", lead, text_string(&commands));
    text_free(&commands);
    return count > 0;
}

static void advise_elsewhere(Call *call, const Item *first) {
    const char *id = id_text(call, first->id);
    if (!advise_overlaps(call, call_format(call, "%s has other overlaps", id), first, NULL))
        call_advise(call, "%s has no overlap at all; `pairs` lists those of the other rules.", id);
}

static const char *reason_text(const Refusal *refusal, const Overlap *overlap) {
    Call *call = refusal->call;
    const Pair terms = refusal->reply->terms;
    switch (refusal->reply->reason) {
    case REASON_NO_POSITION:
        return missing_position_text(refusal, terms.lhs, overlap->at);
    case REASON_AT_VARIABLE:
        return call_format(call, "that position of %s is the variable %s",
                           refusal_term(refusal, terms.lhs),
                           refusal_term(refusal, term_at(terms.lhs, overlap->at)));
    case REASON_SAME_STEP:
        return "both steps would be the same step";
    case REASON_UPHILL:
        return call_format(call, "the step by %s from %s to %s does not decrease",
                           id_text(call, refusal->reply->id), refusal_term(refusal, terms.lhs),
                           refusal_term(refusal, terms.rhs));
    default:
        return failure_text(call, overlap, refusal->reply->reason == REASON_CLASH, terms);
    }
}

void refuse_overlap(const Refusal *refusal) {
    Call *call = refusal->call;
    const Request *request = refusal->request;
    const Item *inner = kernel_item(call->kernel, request->by.id);
    const Overlap overlap = {.outer = {refusal->item, request->direction == DIRECTION_RL},
                             .inner = {inner, request->by.direction == DIRECTION_RL},
                             .at = request->by.at};
    refusal_cause(refusal, refusal->typed->at, "%s and %s do not overlap at %s: %s.", refusal->id,
                  id_text(call, inner->id), position_text(call, overlap.at),
                  reason_text(refusal, &overlap));
    if (refusal->reply->reason == REASON_AT_VARIABLE)
        call_advise(call, "A redex inside a variable always joins, so it is not critical.");
    if (!advise_overlaps(call, "They overlap elsewhere", refusal->item, inner))
        advise_elsewhere(call, refusal->item);
}

/* Explains the positions at which the root symbols agree. */
static void explain_attempts(Call *call, const Item *outer, const Item *inner) {
    Walk walk = {0};
    size_t count = 0;
    for (const Term *part = walk_start(&walk, outer->sides.lhs);
         part && count < ATTEMPTS_EXPLAINED && budget_poll(&call->budget);
         part = walk_next(&walk)) {
        if (part->symbol != inner->sides.lhs->symbol)
            continue;
        Overlap overlap = {{outer, false}, {inner, false}, path_position(&walk.path), NULL, {0}};
        Pair obstacle;
        const OverlapResult result = overlap_compute(&call->shell->bank, kernel_order(call->kernel),
                                                     &overlap, &obstacle, &call->budget);
        if (result != OVERLAP_CLASH && result != OVERLAP_OCCURS)
            continue;
        call_advise(call, "In %s at %s, %s.", id_text(call, outer->id),
                    position_text(call, overlap.at),
                    failure_text(call, &overlap, result == OVERLAP_CLASH, obstacle));
        count++;
    }
    walk_free(&walk);
}

static bool refuse_no_ordered_overlap(Call *call, Span span, const Item *first,
                                      const Item *second) {
    call_refuse(call, span,
                "%s has no critical pair%s: no side unifies with a subterm of another that is not "
                "a variable, in a way in which the two steps differ and may both decrease.",
                id_text(call, first->id),
                second ? call_format(call, " with %s", id_text(call, second->id)) : "");
    advise_elsewhere(call, first);
    return false;
}

bool refuse_no_overlap(Call *call, Span span, const Item *first, const Item *second) {
    if (kernel_settings(call->kernel)->mode == MODE_ORDERED &&
        !(second && item_is_rule(first) && item_is_rule(second)))
        return refuse_no_ordered_overlap(call, span, first, second);
    const char *left = term_text(call, first->names, first->sides.lhs);
    if (!second) {
        call_refuse(call, span,
                    "%s overlaps no rule: no left side unifies with a part of %s that is not a "
                    "variable, nor the other way round.",
                    id_text(call, first->id), left);
        return call_advise(call, "`pairs` lists the overlaps of the other rules.");
    }
    if (first == second)
        call_refuse(call, span,
                    "%s does not overlap itself: %s unifies with none of its proper subterms, "
                    "variables aside.",
                    id_text(call, first->id), left);
    else
        call_refuse(call, span,
                    "%s and %s do not overlap: neither of %s and %s unifies with a subterm of the "
                    "other, variables aside.",
                    id_text(call, first->id), id_text(call, second->id), left,
                    term_text(call, second->names, second->sides.lhs));
    explain_attempts(call, first, second);
    if (first != second)
        explain_attempts(call, second, first);
    advise_elsewhere(call, first);
    return false;
}
