#include "strategy/extend.h"

static bool extend_for(Kernel *kernel, Pair rule, Budget *budget) {
    SymbolPairs pairs = {0};
    const bool extended = order_find_extension(kernel_order(kernel), kernel_signature(kernel),
                                               rule.lhs, rule.rhs, &pairs, budget) &&
                          !kernel_extend_order(kernel, &pairs).reason;
    VEC_FREE(&pairs);
    return extended;
}

Reply infer_extending(Kernel *kernel, const Request *request, Budget *budget) {
    const Savepoint before = kernel_savepoint(kernel);
    Reply reply = kernel_infer(kernel, request, budget);
    const bool either_way = reply.reason == REASON_UNORIENTABLE;
    if (!either_way && reply.reason != REASON_NOT_GREATER)
        return reply;
    if (extend_for(kernel, reply.terms, budget) ||
        (either_way && extend_for(kernel, pair_flip(reply.terms), budget)))
        reply = kernel_infer(kernel, request, budget);
    if (reply.reason)
        kernel_rollback(kernel, before);
    return budget->spent ? (Reply){.reason = REASON_LIMIT} : reply;
}
