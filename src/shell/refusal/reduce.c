/* Why there is no such rewrite step: for simplify, compose, collapse and `deduce from`. */
#include "shell/refusal/refusal.h"

#include "kernel/check.h"

/* The redex of the request that the reply is about. */
static bool is_about_second(const Refusal *refusal) {
    const Request *request = refusal->request;
    if (request->kind != INFERENCE_DEDUCE_FROM)
        return false;
    Request first_twice = *request;
    first_twice.second = request->by;
    return refusal_would_accept(refusal, &first_twice);
}

static const char *lead(const Refusal *refusal) {
    const Request *request = refusal->request;
    if (request->kind == INFERENCE_DEDUCE_FROM)
        return "this is no peak";
    static const char *const participles[] = {[INFERENCE_SIMPLIFY] = "simplified",
                                              [INFERENCE_COMPOSE] = "composed",
                                              [INFERENCE_COLLAPSE] = "collapsed"};
    return call_format(refusal->call, "%s cannot be %s", refusal->id, participles[request->kind]);
}

static const char *searched_text(const Refusal *refusal) {
    const Request *request = refusal->request;
    const Pair sides = refusal->item->sides;
    if (request->kind == INFERENCE_SIMPLIFY && request->side == SIDE_ANY)
        return call_format(refusal->call, "%s or %s", refusal_term(refusal, sides.lhs),
                           refusal_term(refusal, sides.rhs));
    const bool left = request->kind == INFERENCE_COLLAPSE || request->side == SIDE_LEFT;
    return call_format(refusal->call, "its %s side %s", left ? "left" : "right",
                       refusal_term(refusal, left ? sides.lhs : sides.rhs));
}

/* The first place at which a pattern fails to match, in words. NULL if it matches. */
static const char *mismatch_text(const Refusal *refusal, Names names, const Term *pattern,
                                 const Term *subject, Subst *matcher) {
    Call *call = refusal->call;
    if (term_is_variable(pattern)) {
        if (term_match(pattern, subject, matcher))
            return NULL;
        return call_format(call, "The rule's %s would have to be both %s and %s.",
                           term_text(call, names, pattern),
                           refusal_term(refusal, subst_value(matcher, term_as_variable(pattern))),
                           refusal_term(refusal, subject));
    }
    if (pattern->symbol != subject->symbol)
        return call_format(
            call, "Where the rule has %s, the term has %s%s.", term_text(call, names, pattern),
            refusal_term(refusal, subject),
            term_is_variable(subject) ? ", and matching binds only the variables of the rule" : "");
    const char *text = NULL;
    for (uint32_t i = 0; i < pattern->arity && !text; i++)
        text = mismatch_text(refusal, names, pattern->arguments[i], subject->arguments[i], matcher);
    return text;
}

static void explain_mismatch(const Refusal *refusal, const Item *rule, Direction direction) {
    const Pair sides = arrow_sides((Arrow){rule, direction == DIRECTION_RL});
    Subst matcher = {0};
    const char *text =
        mismatch_text(refusal, rule->names, sides.lhs, refusal->reply->terms.lhs, &matcher);
    subst_free(&matcher);
    call_advise(refusal->call, "%s",
                text ? text : "It matches, but its other side has a variable that this one lacks.");
}

static void refuse_no_redex(const Refusal *refusal, const Redex *redex, Span by, Span at) {
    Call *call = refusal->call;
    const Item *rule = kernel_item(call->kernel, redex->id);
    const bool ordered = kernel_settings(call->kernel)->mode == MODE_ORDERED;
    const bool by_equation = rule && !item_is_rule(rule);
    const char *none =
        refusal->request->kind == INFERENCE_SIMPLIFY ? "no rule matches" : "no other rule matches";
    none = ordered ? "no other item rewrites" : none;
    const char *part = refusal_term(refusal, refusal->reply->terms.lhs);
    if (redex->located && rule) {
        refusal_cause(refusal, at, "%s: %s does not %s %s, the subterm at %s.", lead(refusal),
                      item_text(call, rule), by_equation ? "rewrite" : "match", part,
                      position_text(call, redex->at));
        explain_mismatch(refusal, rule, redex->direction);
    } else if (redex->located) {
        refusal_cause(refusal, at, "%s: %s %s, the subterm at %s.", lead(refusal), none, part,
                      position_text(call, redex->at));
    } else if (rule) {
        refusal_cause(refusal, by, "%s: %s %s no subterm of %s.", lead(refusal),
                      item_text(call, rule), by_equation ? "rewrites" : "matches",
                      searched_text(refusal));
    } else {
        refusal_cause(refusal, refusal->typed->item, "%s: %s a subterm of %s.", lead(refusal), none,
                      searched_text(refusal));
    }
}

static void refuse_not_strict(const Refusal *refusal) {
    Call *call = refusal->call;
    const Item *other = kernel_item(call->kernel, refusal->reply->id);
    refusal_cause(refusal, refusal->typed->by.length ? refusal->typed->by : refusal->typed->item,
                  "%s by %s: %s is only a renaming of the side that would match it, and must "
                  "strictly encompass it.",
                  lead(refusal), item_text(call, other),
                  refusal_term(refusal, refusal->reply->terms.lhs));
    call_advise(call, "Otherwise the two could rewrite each other away, and the run would lose "
                      "what they say.");
    call_advise(call, "`deduce %s %s at root` equates their other sides.", refusal->id,
                id_text(call, other->id));
    if (refusal->request->kind == INFERENCE_COLLAPSE)
        call_advise(call, "`collapse %s by %s anyway` overrides the condition.", refusal->id,
                    id_text(call, other->id));
}

/* The request with the step that the kernel would choose, if it takes it. */
static bool resolve(const Refusal *refusal, Request request, const char **command) {
    Call *call = refusal->call;
    const Savepoint before = kernel_savepoint(call->kernel);
    const bool works = !kernel_infer(call->kernel, &request, &call->budget).reason;
    if (works)
        *command = request_text(call, &kernel_since(call->kernel, before).items[0]->request);
    kernel_rollback(call->kernel, before);
    return works;
}

static void advise_reduction(const Refusal *refusal) {
    Call *call = refusal->call;
    const Request *request = refusal->request;
    const Request plain = request_for(request->kind, request->item);
    Request same_rule = plain;
    Request same_place = plain;
    same_rule.by.id = request->by.id;
    same_place.by = (Redex){.located = request->by.located, .at = request->by.at};
    const bool composing = request->kind == INFERENCE_COMPOSE;
    const Request other_side =
        request_for(composing ? INFERENCE_COLLAPSE : INFERENCE_COMPOSE, request->item);
    const char *command = NULL;
    Request next;
    if ((request->by.id.number && resolve(refusal, same_rule, &command)) ||
        resolve(refusal, same_place, &command) || resolve(refusal, plain, &command))
        call_advise(call, "`%s` would work.", command);
    else if (resolve(refusal, other_side, &command))
        call_advise(call, "Its %s side can be rewritten: `%s`.", composing ? "left" : "right",
                    command);
    else if (request->kind != INFERENCE_SIMPLIFY)
        call_advise(call, "Neither compose nor collapse applies to %s until there is a new rule.",
                    refusal->id);
    else if (kernel_next_inference(call->kernel, refusal->item, &next, &call->budget))
        call_advise(call, "Both sides are in normal form; `%s` applies to it.",
                    request_text(call, &next));
    else
        call_advise(call, "Both sides are in normal form. A later rule may simplify it.");
}

static void advise_redexes(const Refusal *refusal, const Redex *redex) {
    Call *call = refusal->call;
    Rewriting how = kernel_rewriting(call->kernel, &call->budget);
    how.only = (Arrow){kernel_item(call->kernel, redex->id), redex->direction == DIRECTION_RL};
    how.uphill = true;
    Path path = {0};
    Rewrite step;
    if (rewrite_step(&how, refusal->request->peak, &path, &step))
        call_advise(call, "%s does match at %s.", arrow_text(call, step.arrow),
                    position_text(call, step.at));
    else
        call_advise(call, "%s matches nowhere in this term; `pairs` lists the peaks that matter.",
                    id_text(call, redex->id));
    VEC_FREE(&path);
}

void refuse_reduction(const Refusal *refusal) {
    const TypedRequest *typed = refusal->typed;
    const Pair terms = refusal->reply->terms;
    const bool second = is_about_second(refusal);
    const Redex *redex = second ? &refusal->request->second : &refusal->request->by;
    const Span at = second ? typed->second_at : typed->at;
    switch (refusal->reply->reason) {
    case REASON_NOT_STRICT:
        refuse_not_strict(refusal);
        return;
    case REASON_BY_ITSELF:
        refusal_cause(refusal, typed->by,
                      "%s by itself: nothing would be left to say what it says.", lead(refusal));
        break;
    case REASON_UPHILL:
        refusal_cause(
            refusal, typed->by,
            "%s by %s: an equation rewrites only downhill, and %s is not greater than %s.",
            lead(refusal), id_text(refusal->call, refusal->reply->id),
            refusal_term(refusal, terms.lhs), refusal_term(refusal, terms.rhs));
        break;
    case REASON_NO_POSITION:
        refusal_cause(refusal, at, "%s.", missing_position_text(refusal, terms.lhs, redex->at));
        break;
    default:
        refuse_no_redex(refusal, redex, typed->by, at);
    }
    if (refusal->item)
        advise_reduction(refusal);
    else
        advise_redexes(refusal, redex);
}
