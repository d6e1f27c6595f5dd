/* Where there are few assignments, or tables, all are tried. Otherwise both sides are multiplied
 * out. By Newton's interpolation formula, their difference vanishes everywhere, also modulo N, if
 * it does wherever each variable is at most its degree. */
#include "strategy/model/algebra.h"

#include <string.h>

enum { FEW_ASSIGNMENTS = 4096 };

Algebra algebra_from_model(const Model *model, const Symbols *symbols) {
    Algebra algebra = {.size = model->size};
    for (size_t i = 0; i < symbols->count; i++) {
        const Operation *operation = model_operation(model, symbols->items[i]);
        const size_t count = tuple_count(model->size, operation->arity);
        algebra_define(&algebra, symbols->items[i], operation->arity)->cells =
            memcpy(NEW_ARRAY(Element, count), operation->cells, count * sizeof(Element));
    }
    return algebra;
}

void algebra_free(Algebra *algebra) {
    for (size_t i = 0; i < algebra->meanings.count; i++) {
        memory_free(algebra->meanings.items[i].cells);
        polynomial_free(&algebra->meanings.items[i].polynomial);
    }
    VEC_FREE(&algebra->meanings);
    VEC_FREE(&algebra->symbols);
}

Meaning *algebra_define(Algebra *algebra, Symbol symbol, uint32_t arity) {
    VEC_PUSH(&algebra->symbols, symbol);
    VEC_EXTEND(&algebra->meanings, (size_t)symbol + 1);
    algebra->meanings.items[symbol] = (Meaning){.defined = true, .arity = arity};
    return &algebra->meanings.items[symbol];
}

const Meaning *algebra_meaning(const Algebra *algebra, Symbol symbol) {
    const bool defined =
        symbol < algebra->meanings.count && algebra->meanings.items[symbol].defined;
    return defined ? &algebra->meanings.items[symbol] : NULL;
}

typedef struct {
    const Algebra *algebra;
    uint32_t variables;
    Element *assignment;
    VEC(Element) stack; /* values of arguments */
    Budget *budget;
} Valuation;

static uint64_t power_modulo(uint64_t base, uint32_t exponent, uint32_t modulus) {
    uint64_t power = 1;
    for (; exponent > 0; exponent /= 2, base = base * base % modulus)
        if (exponent % 2)
            power = power * base % modulus;
    return power;
}

static Element polynomial_at(const Polynomial *p, const Element *arguments, uint32_t modulus,
                             Budget *budget) {
    uint64_t sum = 0;
    for (size_t i = 0; i < p->count && budget_poll(budget); i++) {
        const Monomial *monomial = &p->items[i];
        uint64_t product = mpz_fdiv_ui(monomial->coefficient, modulus);
        for (uint32_t j = 0; j < monomial->count; j++) {
            const Power power = monomial->powers[j];
            product *= power_modulo(arguments[power.variable], power.exponent, modulus);
            product %= modulus;
        }
        sum = (sum + product) % modulus;
    }
    return (Element)sum;
}

/* In a finite algebra. */
static Element evaluate(Valuation *valuation, const Term *term) {
    if (term_is_variable(term))
        return valuation->assignment[term_as_variable(term)];
    const size_t base = valuation->stack.count;
    for (uint32_t i = 0; i < term->arity; i++) {
        const Element value =
            budget_poll(valuation->budget) ? evaluate(valuation, term->arguments[i]) : 0;
        VEC_PUSH(&valuation->stack, value);
    }
    valuation->stack.count = base;
    const Element *arguments = &valuation->stack.items[base];
    const uint32_t size = valuation->algebra->size;
    const Meaning *meaning = &valuation->algebra->meanings.items[term->symbol];
    if (!meaning->cells)
        return polynomial_at(&meaning->polynomial, arguments, size, valuation->budget);
    size_t cell = 0;
    for (uint32_t i = 0; i < term->arity; i++)
        cell = cell * size + arguments[i];
    return meaning->cells[cell];
}

static Validity try_assignments(Valuation *valuation, Pair sides) {
    memset(valuation->assignment, 0, valuation->variables * sizeof(Element));
    for (size_t tried = 0; tried < ALGEBRA_MAX_ASSIGNMENTS && budget_poll(valuation->budget);
         tried++) {
        if (evaluate(valuation, sides.lhs) != evaluate(valuation, sides.rhs))
            return VALIDITY_FAILS;
        if (!tuple_next(valuation->assignment, valuation->variables, valuation->algebra->size))
            return VALIDITY_HOLDS;
    }
    return VALIDITY_TOO_MANY;
}

static void reduce_modulo(Polynomial *p, uint32_t modulus) {
    if (modulus == ALGEBRA_NATURALS)
        return;
    Polynomial vanished = {0};
    size_t kept = 0;
    for (size_t i = 0; i < p->count; i++) {
        if (mpz_fdiv_r_ui(p->items[i].coefficient, p->items[i].coefficient, modulus) == 0)
            VEC_PUSH(&vanished, p->items[i]);
        else
            p->items[kept++] = p->items[i];
    }
    p->count = kept;
    polynomial_free(&vanished);
}

static void free_polynomials(Polynomial *polynomials, size_t count) {
    for (size_t i = 0; i < count; i++)
        polynomial_free(&polynomials[i]);
    memory_free(polynomials);
}

/* Makes p, which is 0, the term's polynomial, with the variables below `assigned` at their values.
 * False at a table, or once the budget is spent. */
static bool expand(const Valuation *valuation, const Term *term, uint32_t assigned, Polynomial *p) {
    if (term_is_variable(term)) {
        const Variable x = term_as_variable(term);
        if (x >= assigned)
            polynomial_add_variable(p, x);
        else if (valuation->assignment[x] > 0)
            polynomial_add_monomial(p, (long)valuation->assignment[x], NULL, 0);
        return true;
    }
    const Meaning *meaning = &valuation->algebra->meanings.items[term->symbol];
    Polynomial *arguments = NEW_ARRAY(Polynomial, term->arity + 1);
    bool expanded = !meaning->cells && budget_check(valuation->budget);
    for (uint32_t i = 0; expanded && i < term->arity; i++)
        expanded = expand(valuation, term->arguments[i], assigned, &arguments[i]);
    expanded = expanded &&
               polynomial_add_composition(p, &meaning->polynomial, arguments, valuation->budget);
    free_polynomials(arguments, term->arity);
    if (expanded)
        reduce_modulo(p, valuation->algebra->size);
    return expanded;
}

static bool expand_difference(const Valuation *valuation, Pair sides, uint32_t assigned,
                              Polynomial *difference) {
    Polynomial right = {0};
    const bool expanded = expand(valuation, sides.lhs, assigned, difference) &&
                          expand(valuation, sides.rhs, assigned, &right);
    if (expanded) {
        polynomial_subtract(difference, &right);
        reduce_modulo(difference, valuation->algebra->size);
    }
    polynomial_free(&right);
    return expanded;
}

/* The first variable of a polynomial, with its degree; the exponent is 0 in a constant. */
static Power first_variable(const Polynomial *p) {
    Power first = {UINT32_MAX, 0};
    for (size_t i = 0; i < p->count && p->items[i].count > 0; i++) {
        const Power power = p->items[i].powers[0];
        if (power.variable < first.variable ||
            (power.variable == first.variable && power.exponent > first.exponent))
            first = power;
    }
    return first;
}

/* Searches values for the variables from `assigned` on, which are 0 unless it fails. */
static Validity try_polynomials(Valuation *valuation, Pair sides, uint32_t assigned) {
    Polynomial difference = {0};
    const bool expanded = expand_difference(valuation, sides, assigned, &difference);
    const bool vanishes = difference.count == 0;
    const Power next = expanded ? first_variable(&difference) : (Power){0};
    polynomial_free(&difference);
    if (!expanded)
        return VALIDITY_STOPPED;
    if (next.exponent == 0)
        return vanishes ? VALIDITY_HOLDS : VALIDITY_FAILS;
    const uint32_t size = valuation->algebra->size;
    for (Element a = 0; a <= next.exponent && (size == ALGEBRA_NATURALS || a < size); a++) {
        valuation->assignment[next.variable] = a;
        const Validity validity = try_polynomials(valuation, sides, next.variable + 1);
        if (validity != VALIDITY_HOLDS)
            return validity;
    }
    valuation->assignment[next.variable] = 0;
    return VALIDITY_HOLDS;
}

static Validity decide(Valuation *valuation, Pair sides) {
    const uint32_t size = valuation->algebra->size;
    if (sides.lhs == sides.rhs)
        return VALIDITY_HOLDS;
    if (size == ALGEBRA_NATURALS)
        return try_polynomials(valuation, sides, 0);
    if (tuple_count(size, valuation->variables) > FEW_ASSIGNMENTS) {
        const Validity validity = try_polynomials(valuation, sides, 0);
        if (validity != VALIDITY_STOPPED)
            return validity;
        if (valuation->budget->spent == LIMIT_DEGREE)
            valuation->budget->spent = LIMIT_NONE;
    }
    return try_assignments(valuation, sides);
}

static void find_value(Valuation *valuation, const Term *term, mpz_ptr value) {
    Polynomial constant = {0};
    if (valuation->algebra->size != ALGEBRA_NATURALS)
        mpz_set_ui(value, evaluate(valuation, term));
    else if (expand(valuation, term, valuation->variables, &constant) && constant.count > 0)
        mpz_set(value, constant.items[0].coefficient);
    polynomial_free(&constant);
}

void algebra_decide(const Algebra *algebra, Pair sides, Decision *decision, Budget *budget) {
    const uint32_t variables = pair_variable_bound(sides);
    Valuation valuation = {algebra, variables, NEW_ARRAY(Element, variables + 1), .budget = budget};
    VEC_RESERVE(&valuation.stack, 1);
    mpz_inits(decision->left, decision->right, NULL);
    decision->assignment = valuation.assignment;
    decision->validity = decide(&valuation, sides);
    if (decision->validity == VALIDITY_FAILS) {
        find_value(&valuation, sides.lhs, decision->left);
        find_value(&valuation, sides.rhs, decision->right);
    }
    if (budget->spent)
        decision->validity = VALIDITY_STOPPED;
    VEC_FREE(&valuation.stack);
}

void decision_free(Decision *decision) {
    memory_free(decision->assignment);
    mpz_clears(decision->left, decision->right, NULL);
}
