/* The inference rules that rewrite an item by others:
 *
 *     Simplify   E + {s = t}, R    gives   E + {u = t}, R    if s -> u
 *     Compose    E, R + {s -> t}   gives   E, R + {s -> u}   if t -> u
 *     Collapse   E, R + {s -> t}   gives   E + {u = t}, R    if s -> u by l -> r, and s strictly
 *                                                            encompasses l
 *
 * In ordered mode, Simplify by an equation needs strict encompassment too. */
#include "kernel/state.h"

static const Term **side_of(Pair *pair, Side side) {
    return side == SIDE_LEFT ? &pair->lhs : &pair->rhs;
}

/* What one step may choose from. */
typedef struct {
    Rewriting how;
    Side first;
    Side last;
    Arrow arrows[2]; /* a zeroed one stands for any */
    size_t arrow_count;
} Choices;

/* Returns the side on which there is a step, or SIDE_ANY. */
static Side find_step(Choices choices, Change *change, Rewrite *step) {
    const Redex *by = &change->request.by;
    for (Side side = choices.first; side <= choices.last; side++) {
        const Term *term = *side_of(&change->result, side);
        for (size_t i = 0; i < choices.arrow_count; i++) {
            choices.how.only = choices.arrows[i];
            if (by->located ? term_at(term, by->at) && rewrite_at(&choices.how, term, by->at, step)
                            : rewrite_step(&choices.how, term, &change->path, step))
                return side;
        }
    }
    return SIDE_ANY;
}

/* Lifts the conditions one by one, to see which is in the way. */
static Reply why_no_step(Choices choices, Change *change) {
    const Redex *by = &change->request.by;
    Rewrite step;
    Reason reason = REASON_NOT_STRICT;
    choices.how.strict = STRICT_NONE;
    Side side = find_step(choices, change, &step);
    if (side == SIDE_ANY && by->id.number) {
        reason = REASON_UPHILL;
        choices.how.uphill = true;
        side = find_step(choices, change, &step);
    }
    if (side != SIDE_ANY) {
        const Pair terms = {term_at(*side_of(&change->result, side), step.at),
                            term_at(step.result, step.at)};
        return (Reply){.reason = reason, .id = step.arrow.item->id, .terms = terms};
    }
    for (side = choices.first; side <= choices.last; side++) {
        const Term *term = *side_of(&change->result, side);
        const Term *part = by->located ? term_at(term, by->at) : term;
        if (part)
            return (Reply){.reason = REASON_NO_REDEX, .id = by->id, .terms = {part, NULL}};
    }
    const Term *lacking = *side_of(&change->result, choices.first);
    return (Reply){.reason = REASON_NO_POSITION, .id = by->id, .terms = {lacking, NULL}};
}

static Reply take_one_step(const Choices *choices, Change *change) {
    Rewrite step;
    const Side side = find_step(*choices, change, &step);
    if (side == SIDE_ANY)
        return why_no_step(*choices, change);
    *side_of(&change->result, side) = step.result;
    change->request.by = redex_of(step.arrow, step.at);
    if (change->request.kind == INFERENCE_SIMPLIFY)
        change->request.side = side;
    VEC_PUSH(&change->premises, step.arrow.item);
    return (Reply){0};
}

static Reply go_to_normal_form(const Choices *choices, Change *change) {
    for (Side side = choices->first; side <= choices->last; side++) {
        const Term **term = side_of(&change->result, side);
        *term = rewrite_normalize(&choices->how, *term, &change->premises);
        if (!*term)
            return (Reply){.reason = REASON_LIMIT};
    }
    if (change->premises.count > 0)
        return (Reply){0};

    if (choices->how.strict == STRICT_EQUATIONS)
        return why_no_step(*choices, change);
    return (Reply){.reason = REASON_NO_REDEX,
                   .terms = {*side_of(&change->result, choices->first), NULL}};
}

static Choices choices_for(const Kernel *kernel, const Change *change, Budget *budget) {
    const Request *request = &change->request;
    Choices choices = {kernel_rewriting(kernel, budget), SIDE_LEFT, SIDE_RIGHT, {{0}}, 1};
    choices.how.without = change->removed;
    if (request->kind == INFERENCE_COMPOSE) {
        choices.first = SIDE_RIGHT;
    } else if (request->kind == INFERENCE_COLLAPSE) {
        choices.last = SIDE_LEFT;
        choices.how.strict = request->anyway ? STRICT_NONE : STRICT_ALL;
    } else {
        if (request->side != SIDE_ANY)
            choices.first = choices.last = request->side;
        if (kernel_settings(kernel)->mode == MODE_ORDERED)
            choices.how.strict = STRICT_EQUATIONS;
    }
    return choices;
}

Reply infer_reduction(const Kernel *kernel, Change *change, Budget *budget) {
    const Request *request = &change->request;
    const ItemId by = request->by.id;
    Choices choices = choices_for(kernel, change, budget);
    if (by.number) {
        const Reply reply =
            kernel_arrows(kernel, by, request->by.direction, choices.arrows, &choices.arrow_count);
        if (reply.reason)
            return reply;
        if (item_id_equal(by, request->item))
            return (Reply){.reason = REASON_BY_ITSELF, .id = by};
    }
    change->kind = request->kind == INFERENCE_COMPOSE ? ITEM_RULE : ITEM_EQUATION;
    change->result = change->removed->sides;
    if (request->kind == INFERENCE_COLLAPSE || redex_is_named(&request->by))
        return take_one_step(&choices, change);
    return go_to_normal_form(&choices, change);
}
