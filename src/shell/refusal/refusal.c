/* The reasons that all inference rules share. */
#include "shell/refusal/refusal.h"

#include "format/export/command.h"

void refusal_cause(const Refusal *refusal, Span span, const char *format, ...) {
    Call *call = refusal->call;
    va_list arguments;
    va_start(arguments, format);
    error_vset(&call->error, ERROR_REFUSED, span.length ? span : call->span, format, arguments);
    va_end(arguments);
}

const char *refusal_term(const Refusal *refusal, const Term *term) {
    return term_text(refusal->call, refusal->names, term);
}

bool refusal_would_accept(const Refusal *refusal, const Request *request) {
    return !kernel_try(refusal->call->kernel, request, &refusal->call->budget).reason;
}

const char *missing_position_text(const Refusal *refusal, const Term *term, Position position) {
    Call *call = refusal->call;
    Position reached = {position.steps, 0};
    const Term *part = term;
    for (; reached.length + 1 < position.length; reached.length++) {
        const Term *next = term_at(part, (Position){position.steps + reached.length, 1});
        if (!next)
            break;
        part = next;
    }
    const char *where = reached.length
                            ? call_format(call, "at %s stands %s, which",
                                          position_text(call, reached), refusal_term(refusal, part))
                            : "it";
    const char *arguments =
        part->arity ? call_format(call, "only %u argument%s", part->arity, plural(part->arity))
                    : "no arguments";
    return call_format(call, "%s has no position %s: %s has %s", refusal_term(refusal, term),
                       position_text(call, position), where, arguments);
}

/* The span at which the reply's id was typed. */
static Span culprit_span(const Refusal *refusal) {
    const ItemId id = refusal->reply->id;
    if (item_id_equal(id, refusal->request->item))
        return refusal->typed->item;
    return item_id_equal(id, refusal->request->by.id) ? refusal->typed->by
                                                      : refusal->typed->second_by;
}

static void refuse_rule_for_equation(const Refusal *refusal) {
    Call *call = refusal->call;
    const InferenceKind kind = refusal->request->kind;
    const char *id = refusal->id;
    refusal_cause(refusal, refusal->typed->item, "`%s` works on equations, and %s is a rule.",
                  inference_name(kind), id);
    if (kind == INFERENCE_SIMPLIFY)
        call_advise(call, "`compose %s` rewrites its right side, and `collapse %s` its left side.",
                    id, id);
    else if (kind == INFERENCE_ORIENT)
        call_advise(call, "It is oriented already; only a change of order sends it back to E.");
    else
        call_advise(call,
                    "A rule leaves R by `collapse %s`. `drop %s` just removes it, which may "
                    "change the theory.",
                    id, id);
}

static void refuse_equation_for_rule(const Refusal *refusal) {
    Call *call = refusal->call;
    const InferenceKind kind = refusal->request->kind;
    const char *id = id_text(call, refusal->reply->id);
    if (kind != INFERENCE_DEDUCE && item_id_equal(refusal->reply->id, refusal->request->item) &&
        kind != INFERENCE_SIMPLIFY) {
        refusal_cause(refusal, refusal->typed->item, "`%s` works on rules, and %s is an equation.",
                      inference_name(kind), id);
        call_advise(call, "`simplify %s` rewrites the sides of an equation.", id);
        return;
    }
    refusal_cause(refusal, culprit_span(refusal),
                  "%s is an equation, and only rules rewrite or overlap.", id);
    call_advise(call,
                "`orient %s` makes it a rule, if one side is greater; after `mode ordered` "
                "equations take part as they are.",
                id);
}

static void refuse_backwards(const Refusal *refusal) {
    const char *id = id_text(refusal->call, refusal->reply->id);
    refusal_cause(refusal, culprit_span(refusal),
                  "%s is a rule, and a rule is used from left to right only.", id);
    call_advise(refusal->call, "Write `%s` without `:rl`.", id);
}

static void refuse_by_kind(const Refusal *refusal) {
    switch (refusal->request->kind) {
    case INFERENCE_RULE:
    case INFERENCE_ORIENT:
        refuse_orientation(refusal);
        break;
    case INFERENCE_DELETE:
        refuse_deletion(refusal);
        break;
    case INFERENCE_SUBSUME:
    case INFERENCE_DISCARD:
        refuse_redundancy(refusal);
        break;
    case INFERENCE_DEDUCE:
        refuse_overlap(refusal);
        break;
    default:
        refuse_reduction(refusal);
    }
}

bool refuse_request(Call *call, const TypedRequest *typed, const Reply *reply) {
    const Request *request = &typed->request;
    const Item *item = kernel_item(call->kernel, request->item);
    const Refusal refusal = {call,
                             typed,
                             request,
                             reply,
                             item,
                             id_text(call, request->item),
                             item ? item->names : request->names};
    switch (reply->reason) {
    case REASON_LIMIT:
        return call_refuse_limit(call);
    case REASON_NO_ITEM:
        return call_refuse_missing(
            call, reply->id, culprit_span(&refusal).length ? culprit_span(&refusal) : call->span);
    case REASON_NOT_AN_EQUATION:
        (item && item_is_rule(item) ? refuse_rule_for_equation : refuse_redundancy)(&refusal);
        break;
    case REASON_NOT_A_RULE:
        refuse_equation_for_rule(&refusal);
        break;
    case REASON_BACKWARDS:
        refuse_backwards(&refusal);
        break;
    default:
        refuse_by_kind(&refusal);
    }
    return false;
}
