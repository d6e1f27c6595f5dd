/* A path order should unfold definitions and multiply out, as one does by hand: a defined symbol
 * stands above those that define it, a product above the sum that it distributes over, and an
 * inverse just above its operation. Apart from that, rare symbols are great and constants small. */
#include "strategy/prove/shape.h"

#include "order/settings.h"

#include <stdlib.h>

/* Each pair of the precedence costs a closure, so only so many axioms are looked at. */
enum { MOST_AXIOMS_READ = 200 };

typedef struct {
    Symbol symbol;
    uint32_t arity;
    uint32_t place;
    uint32_t tier;
    uint64_t uses;
} Usage;

static void count_uses(const Signature *signature, const Term *term, Usage *usages) {
    if (!term_is_variable(term))
        usages[signature_place(signature, term->symbol)].uses++;
    for (uint32_t i = 0; i < term->arity; i++)
        count_uses(signature, term->arguments[i], usages);
}

static int greater_first(const void *left, const void *right) {
    const Usage *a = left;
    const Usage *b = right;
    if (a->tier != b->tier)
        return a->tier > b->tier ? -1 : 1;
    if (a->uses != b->uses)
        return a->uses < b->uses ? -1 : 1;
    return a->place < b->place ? -1 : 1;
}

static uint32_t tier_of(const Usage *usage, Style style) {
    return usage->arity == 1 && !style.by_arity ? UINT32_MAX : usage->arity;
}

/* The kernel's symbols, those that had better be great first. */
static Symbols by_preference(const Task *task, Style style) {
    const Signature *signature = &task->signature;
    Usage *usages = NEW_ARRAY(Usage, task->own_symbols);
    Symbols symbols = {0};
    for (size_t i = 0; i < task->axioms.count; i++) {
        count_uses(signature, task->axioms.items[i].lhs, usages);
        count_uses(signature, task->axioms.items[i].rhs, usages);
    }
    for (uint32_t i = 0; i < task->own_symbols; i++) {
        usages[i].symbol = signature->symbols.items[i];
        usages[i].arity = signature_arity(signature, usages[i].symbol);
        usages[i].place = style.reversed ? ~i : i;
        usages[i].tier = tier_of(&usages[i], style);
    }
    qsort(usages, task->own_symbols, sizeof *usages, greater_first);
    for (size_t i = 0; i < task->own_symbols; i++)
        VEC_PUSH(&symbols, usages[i].symbol);
    memory_free(usages);
    return symbols;
}

static bool mentions(const Term *term, Symbol symbol) {
    for (uint32_t i = 0; i < term->arity; i++)
        if (mentions(term->arguments[i], symbol))
            return true;
    return term->symbol == symbol;
}

/* f(x1, ..., xn) = t, where t has neither f nor other variables. */
static bool is_definition(Pair sides) {
    const Term *lhs = sides.lhs;
    uint32_t seen = 0;
    for (uint32_t i = 0; i < lhs->arity; i++) {
        if (!term_is_variable(lhs->arguments[i]) || (seen & lhs->arguments[i]->variable_mask))
            return false;
        seen |= lhs->arguments[i]->variable_mask;
    }
    return lhs->arity > 0 && !mentions(sides.rhs, lhs->symbol) &&
           !term_extra_variable(sides.rhs, lhs);
}

/* f(x, g(y, z)) = g(f(..), f(..)), or with f's arguments the other way round. */
static bool is_distributivity(Pair sides) {
    const Term *product = sides.lhs;
    const Term *sum = sides.rhs;
    if (product->arity != 2 || product->size != 5 || sum->arity != 2 || sum->size != 7)
        return false;
    return product->symbol != sum->symbol && mentions(product, sum->symbol) &&
           sum->arguments[0]->symbol == product->symbol &&
           sum->arguments[1]->symbol == product->symbol;
}

/* The i of f(i(x), x) = c or f(x, i(x)) = c, or NOT_A_SYMBOL. */
static Symbol inverse_in(Pair sides) {
    const Term *lhs = sides.lhs;
    for (uint32_t i = 0; i < 2 && lhs->arity == 2 && lhs->size == 4 && sides.rhs->size == 1; i++)
        if (lhs->arguments[i]->arity == 1 &&
            lhs->arguments[i]->arguments[0] == lhs->arguments[1 - i])
            return lhs->arguments[i]->symbol;
    return NOT_A_SYMBOL;
}

static size_t readings(const Task *task) {
    return 2 * (task->axioms.count < MOST_AXIOMS_READ ? task->axioms.count : MOST_AXIOMS_READ);
}

/* Each axiom is read both ways. */
static Pair reading(const Task *task, size_t number) {
    const Pair axiom = task->axioms.items[number / 2];
    return number % 2 ? pair_flip(axiom) : axiom;
}

static void put_above_all(Order *order, Symbol symbol, const Term *term) {
    if (!term_is_variable(term) && !order_precedes(order, symbol, term->symbol))
        order_add_precedence(order, symbol, term->symbol);
    for (uint32_t i = 0; i < term->arity; i++)
        put_above_all(order, symbol, term->arguments[i]);
}

/* What distributes over an operation does so over its inverse too. */
static void put_above_inverses(const Task *task, Order *order, Symbol product, Symbol sum) {
    for (size_t i = 0; i < readings(task); i++) {
        const Pair sides = reading(task, i);
        if (sides.lhs->symbol == sum && inverse_in(sides) != NOT_A_SYMBOL)
            order_add_precedence(order, product, inverse_in(sides));
    }
}

/* A pair that would close a cycle is left out, so the first wish counts. */
static void follow_axioms(const Task *task, Order *order) {
    for (size_t i = 0; i < readings(task); i++) {
        const Pair sides = reading(task, i);
        if (inverse_in(sides) != NOT_A_SYMBOL)
            order_add_precedence(order, inverse_in(sides), sides.lhs->symbol);
    }
    for (size_t i = 0; i < readings(task); i++) {
        const Pair sides = reading(task, i);
        if (is_definition(sides))
            put_above_all(order, sides.lhs->symbol, sides.rhs);
        if (is_distributivity(sides) &&
            order_add_precedence(order, sides.lhs->symbol, sides.rhs->symbol))
            put_above_inverses(task, order, sides.lhs->symbol, sides.rhs->symbol);
    }
}

Order *shape_order(const Task *task, Style style) {
    Order *order = order_new();
    Symbols symbols = by_preference(task, style);
    order_choose_kind(order, style.kind);
    if (style.kind == ORDER_LPO)
        follow_axioms(task, order);
    order_make_total(order, &symbols);
    VEC_FREE(&symbols);
    return order;
}

Order *shape_total(const Task *task, const Order *order) {
    Order *total = order_copy(order);
    Symbols symbols = by_preference(task, (Style){0});
    order_make_total(total, &symbols);
    VEC_FREE(&symbols);
    return total;
}

Order *shape_with_constants(const Task *task, const Order *order) {
    Order *extended = order_copy(order);
    const Symbols *symbols = &task->signature.symbols;
    for (size_t i = task->own_symbols; i < symbols->count; i++)
        order_set_weight(extended, symbols->items[i], order_variable_weight(order));
    order_make_total(extended, symbols);
    order_admit(extended, &task->signature);
    return extended;
}
