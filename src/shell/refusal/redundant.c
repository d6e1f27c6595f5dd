/* Why an equation cannot be subsumed or discarded. */
#include "shell/refusal/refusal.h"

#include "format/export/command.h"
#include "shell/orders/describe.h"

static void advise_other_ways(const Refusal *refusal) {
    Call *call = refusal->call;
    const InferenceKind kinds[] = {INFERENCE_DELETE, INFERENCE_SUBSUME, INFERENCE_DISCARD,
                                   INFERENCE_SIMPLIFY, INFERENCE_ORIENT};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const Request other = request_for(kinds[i], refusal->item->id);
        if (refusal_would_accept(refusal, &other)) {
            call_advise(call, "`%s` applies to it.", request_text(call, &other));
            return;
        }
    }
    call_advise(call, "It can stay: in ordered mode it rewrites wherever it decreases.");
}

static void refuse_no_instance(const Refusal *refusal) {
    Call *call = refusal->call;
    const Item *general = kernel_item(call->kernel, refusal->request->by.id);
    if (general)
        refusal_cause(refusal, refusal->typed->by, "%s is not an instance of %s, in any context.",
                      refusal->id, item_text(call, general));
    else
        refusal_cause(refusal, refusal->typed->item,
                      "%s is not an instance of another equation, in any context.", refusal->id);
}

static void refuse_not_joined(const Refusal *refusal) {
    Call *call = refusal->call;
    const Order *order = kernel_order(call->kernel);
    refusal_cause(refusal, refusal->typed->item,
                  "%s cannot be discarded: the other items are not shown to join every ground "
                  "instance of %s and %s.",
                  refusal->id, refusal_term(refusal, refusal->reply->terms.lhs),
                  refusal_term(refusal, refusal->reply->terms.rhs));
    if (!order_can_be_total(order))
        call_advise(call, "Cases on how the variables compare need an order that can be total on "
                          "ground terms, such as LPO or KBO.");
}

void refuse_redundancy(const Refusal *refusal) {
    Call *call = refusal->call;
    switch (refusal->reply->reason) {
    case REASON_STANDARD_MODE:
        refusal_cause(refusal, call->span,
                      "`%s` is a rule of ordered completion, and the mode is standard.",
                      inference_name(refusal->request->kind));
        call_advise(call, "`mode ordered` allows it.");
        return;
    case REASON_NOT_AN_EQUATION:
        refusal_cause(refusal, refusal->typed->by,
                      "%s is a rule, and only an equation subsumes another.",
                      id_text(call, refusal->reply->id));
        break;
    case REASON_BY_ITSELF:
        refusal_cause(refusal, refusal->typed->by,
                      "%s cannot be subsumed by itself: nothing would be left to say what it says.",
                      refusal->id);
        break;
    case REASON_NO_INSTANCE:
        refuse_no_instance(refusal);
        break;
    default:
        refuse_not_joined(refusal);
    }
    advise_other_ways(refusal);
}
