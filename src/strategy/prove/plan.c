#include "strategy/prove/plan.h"

static const Plan portfolio[] = {
    {{ORDER_KBO, 16}, false, {2, 2, 2, 2, 1, 1, 0, 9}, 4},
    {{ORDER_LPO, 0}, false, {1, 2, 2, 1, 1, 2, 0, 17}, 4},
    {{ORDER_LPO, 0}, true, {1, 1, 1, 2, 1, 1, 0, 1}, 4},
    {{ORDER_KBO, 0}, true, {6, 7, 7, 4, 1, 16, 0, 5}, 4},
};

Plans plans_for(const Task *task) {
    Plans plans = {0};
    for (size_t i = 0; i < COUNT_OF(portfolio); i++)
        if (!portfolio[i].names || (task->definitions.count > 0 && !task->has_rules))
            VEC_PUSH(&plans, portfolio[i]);
    return plans;
}
