#include "strategy/search/task.h"

#include "order/settings.h"

static uint64_t collect(const Kernel *kernel, ItemKind kind, Pairs *pairs) {
    uint64_t size = 0;
    KERNEL_EACH (item, kernel, kind) {
        VEC_PUSH(pairs, item->sides);
        size += item->sides.lhs->size + item->sides.rhs->size;
    }
    return size;
}

Task task_of(const Kernel *kernel, size_t rule_limit) {
    Task task = {.signature = kernel_signature(kernel),
                 .declared = kernel_order(kernel),
                 .mode = kernel_settings(kernel)->mode,
                 .rule_limit = rule_limit};
    task.size += collect(kernel, ITEM_RULE, &task.rules);
    task.size += collect(kernel, ITEM_EQUATION, &task.equations);
    return task;
}

void task_free(Task *task) {
    VEC_FREE(&task->rules);
    VEC_FREE(&task->equations);
}

bool task_allows(const Task *task, OrderKind kind) {
    if (kind == order_kind(task->declared))
        return true;
    for (SettingKind setting = SETTING_PRECEDENCE; setting <= SETTING_CARRIER; setting++)
        if (order_declares(task->declared, setting) && !order_kind_uses(kind, setting))
            return false;
    return !order_kind_is_chosen(task->declared);
}

bool task_leaves_status(const Task *task, OrderKind kind, Symbol symbol) {
    return order_kind_uses(kind, SETTING_STATUS) && signature_arity(task->signature, symbol) > 1 &&
           !order_declared_status(task->declared, symbol);
}

bool task_leaves_weight(const Task *task, OrderKind kind, Symbol symbol) {
    return kind == ORDER_KBO && !order_declared_weight(task->declared, symbol);
}

static bool leaves_setting(const Task *task, OrderKind kind, Symbol symbol) {
    return task_leaves_status(task, kind, symbol) || task_leaves_weight(task, kind, symbol) ||
           (kind == ORDER_POLY && !order_declared_interpretation(task->declared, symbol));
}

bool task_is_open(const Task *task) {
    const Symbols *symbols = &task->signature->symbols;
    const OrderKind kind = order_kind(task->declared);
    bool open = !order_kind_is_chosen(task->declared) ||
                (order_kind_uses(kind, SETTING_PRECEDENCE) &&
                 !order_precedence_is_total(task->declared, task->signature));
    for (size_t i = 0; i < symbols->count && !open; i++)
        open = leaves_setting(task, kind, symbols->items[i]);
    return open && symbols->count > 0;
}

bool task_accepts(const Task *task, Order *order, Budget *budget) {
    if (!task_allows(task, order_kind(order)) || order_admit(order, task->signature).kind ||
        (task->mode == MODE_ORDERED && !order_can_be_total(order)))
        return false;
    for (size_t i = 0; i < task->rules.count; i++)
        if (!order_greater(order, task->rules.items[i].lhs, task->rules.items[i].rhs, budget))
            return false;
    return true;
}
