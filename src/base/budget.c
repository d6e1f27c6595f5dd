#include "base/budget.h"

#include "base/memory.h"

#include <time.h>

enum { POLLS_PER_CHECK = 256 };

double budget_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

bool budget_exhaust(Budget *budget, Limit limit) {
    if (!budget->spent)
        budget->spent = limit;
    budget->countdown = 0;
    return false;
}

bool budget_check(Budget *budget) {
    if (budget->spent)
        return false;
    if (budget->checks && --budget->checks == 0)
        return budget_exhaust(budget, LIMIT_STEPS);
    if (budget->interrupt && atomic_load(budget->interrupt))
        return budget_exhaust(budget, LIMIT_INTERRUPT);
    if (budget->memory && memory_in_use() > budget->memory)
        return budget_exhaust(budget, LIMIT_MEMORY);
    if (budget->deadline > 0 && budget_now() > budget->deadline)
        return budget_exhaust(budget, LIMIT_TIME);
    budget->countdown = POLLS_PER_CHECK;
    return true;
}
