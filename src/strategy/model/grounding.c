#include "strategy/model/grounding.h"

#include <assert.h>
#include <string.h>

/* About 100 MB, which can still be freed in the time that Ctrl-C may take. */
enum { ROOM = 400000, CLAUSES_PER_ROOM = 4 };
/* Later cells break hardly any more symmetry. */
enum { ORDERED_CELLS = 200 };

#define NO_UNKNOWN UINT32_MAX

static Literal is(const Grounding *grounding, Unknown unknown, Element element) {
    return grounding->literals.items[(size_t)unknown * grounding->size + element];
}

Grounding grounding_new(uint32_t size, Budget *budget) {
    Grounding grounding = {.sat = sat_new(budget), .size = size};
    sat_skip_probing(grounding.sat);
    sat_limit_room(grounding.sat, ROOM);
    for (Element a = 0; a < size; a++) {
        VEC_PUSH(&grounding.taken, LITERAL_FALSE);
        for (Element b = 0; b < size; b++)
            VEC_PUSH(&grounding.literals, a == b ? LITERAL_TRUE : LITERAL_FALSE);
    }
    return grounding;
}

void grounding_free(Grounding *grounding) {
    sat_free(grounding->sat);
    VEC_FREE(&grounding->literals);
    VEC_FREE(&grounding->applications);
    table_free(&grounding->table);
    VEC_FREE(&grounding->stack);
    VEC_FREE(&grounding->clause);
    VEC_FREE(&grounding->taken);
    arena_free(&grounding->arena);
}

static void count_clauses(Grounding *grounding, size_t count) {
    sat_charge(grounding->sat, (grounding->clauses % CLAUSES_PER_ROOM + count) / CLAUSES_PER_ROOM);
    grounding->clauses += count;
}

/* It has exactly one value, which is below the bound. */
static Unknown new_unknown(Grounding *grounding, uint32_t bound) {
    assert(grounding->size > 0);
    if (bound == 1)
        return 0;
    const size_t first = grounding->literals.count;
    for (Element a = 0; a < grounding->size; a++)
        VEC_PUSH(&grounding->literals, a < bound ? sat_variable(grounding->sat) : LITERAL_FALSE);
    const Literal *values = &grounding->literals.items[first];
    sat_clause(grounding->sat, values, bound);
    for (Element a = 0; a < bound; a++)
        for (Element b = 0; b < a; b++)
            SAT_CLAUSE(grounding->sat, -values[a], -values[b]);
    grounding->variables += bound;
    count_clauses(grounding, (size_t)bound * bound / 2);
    return (Unknown)(first / grounding->size);
}

static uint32_t hash_application(const Application *application) {
    uint32_t hash = hash_mix(0, application->symbol);
    for (uint32_t i = 0; i < application->arity; i++)
        hash = hash_mix(hash, application->arguments[i]);
    return hash;
}

static Unknown look_up(const Grounding *grounding, const Application *wanted) {
    uint32_t index = 0;
    for (Probe probe = table_probe(&grounding->table, hash_application(wanted));
         table_next(&probe, &index);) {
        const Application *known = &grounding->applications.items[index];
        if (known->symbol == wanted->symbol &&
            memcmp(known->arguments, wanted->arguments, wanted->arity * sizeof(Unknown)) == 0)
            return known->value;
    }
    return NO_UNKNOWN;
}

static void record(Grounding *grounding, Application application) {
    application.arguments =
        arena_copy(&grounding->arena, application.arguments, application.arity * sizeof(Unknown));
    table_insert(&grounding->table, hash_application(&application),
                 (uint32_t)grounding->applications.count);
    VEC_PUSH(&grounding->applications, application);
    count_clauses(grounding, 1);
}

static bool is_cell(const Grounding *grounding, const Application *application) {
    for (uint32_t i = 0; i < application->arity; i++)
        if (application->arguments[i] >= grounding->size)
            return false;
    return true;
}

/* Unless a literal of `grounding->clause` holds, the two are equal. */
static void imply_equal(Grounding *grounding, Unknown s, Unknown t) {
    Literals *clause = &grounding->clause;
    for (Element a = 0; a < grounding->size && s != t; a++) {
        VEC_PUSH(clause, -is(grounding, s, a));
        VEC_PUSH(clause, is(grounding, t, a));
        sat_clause(grounding->sat, clause->items, clause->count);
        clause->count -= 2;
    }
    count_clauses(grounding, grounding->size);
}

static Unknown name(Grounding *grounding, Application application);

/* For each choice of values for the arguments from this one on, the application equals that cell.
 */
static void tie(Grounding *grounding, const Application *application, Element *values,
                uint32_t argument) {
    if (argument == application->arity) {
        const Application cell = {application->symbol, application->arity, values, NO_UNKNOWN};
        imply_equal(grounding, name(grounding, cell), application->value);
        return;
    }
    for (Element a = 0; a < grounding->size && sat_has_room(grounding->sat); a++) {
        const Literal condition = is(grounding, application->arguments[argument], a);
        if (condition == LITERAL_FALSE)
            continue;
        values[argument] = a;
        VEC_PUSH(&grounding->clause, -condition);
        tie(grounding, application, values, argument + 1);
        grounding->clause.count--;
    }
}

/* The unknown that stands for an application. If that is new and comes with a value, it takes that
 * one, which saves the literals and lets more instances share their subterms. */
static Unknown name(Grounding *grounding, Application application) {
    const Unknown known = look_up(grounding, &application);
    if (known != NO_UNKNOWN)
        return known;
    if (application.value == NO_UNKNOWN)
        application.value = new_unknown(grounding, grounding->size);
    record(grounding, application);
    if (!is_cell(grounding, &application))
        tie(grounding, &application, ARENA_ARRAY(&grounding->arena, Element, application.arity), 0);
    return application.value;
}

static Unknown flatten(Grounding *grounding, const Term *term, const Unknown *assignment,
                       Unknown value) {
    if (term_is_variable(term))
        return assignment[term_as_variable(term)];
    const size_t base = grounding->stack.count;
    VEC_RESERVE(&grounding->stack, base + 1);
    for (uint32_t i = 0; i < term->arity && sat_has_room(grounding->sat); i++) {
        const Unknown argument = flatten(grounding, term->arguments[i], assignment, NO_UNKNOWN);
        VEC_PUSH(&grounding->stack, argument);
    }
    grounding->stack.count = base;
    if (!sat_has_room(grounding->sat))
        return 0;
    return name(grounding,
                (Application){term->symbol, term->arity, &grounding->stack.items[base], value});
}

void grounding_equate(Grounding *grounding, Pair sides, const Unknown *assignment) {
    if (sides.lhs->size < sides.rhs->size || term_is_variable(sides.lhs))
        sides = pair_flip(sides);
    const Unknown right = flatten(grounding, sides.rhs, assignment, NO_UNKNOWN);
    const Unknown left = flatten(grounding, sides.lhs, assignment, right);
    imply_equal(grounding, left, right);
    imply_equal(grounding, right, left);
}

void grounding_separate(Grounding *grounding, Pair sides, const Unknown *assignment) {
    const Unknown left = flatten(grounding, sides.lhs, assignment, NO_UNKNOWN);
    const Unknown right = flatten(grounding, sides.rhs, assignment, NO_UNKNOWN);
    for (Element a = 0; a < grounding->size; a++)
        SAT_CLAUSE(grounding->sat, -is(grounding, left, a), -is(grounding, right, a));
    count_clauses(grounding, grounding->size);
}

/* The elements below `met` have been met as arguments. */
static void put_in_order(Grounding *grounding, Unknown cell, uint32_t met) {
    Literal *taken = grounding->taken.items;
    for (Element a = met + 1; a < grounding->size; a++)
        SAT_CLAUSE(grounding->sat, -is(grounding, cell, a), taken[a - 1]);
    for (Element a = met; a + 1 < grounding->size; a++)
        taken[a] = sat_or(grounding->sat, taken[a], is(grounding, cell, a));
    grounding->variables += grounding->size;
    count_clauses(grounding, 4 * (size_t)grounding->size);
}

Unknown grounding_new_constant(Grounding *grounding) {
    if (grounding->constants < grounding->size)
        grounding->constants++;
    const Unknown constant = new_unknown(grounding, grounding->constants);
    put_in_order(grounding, constant, 0);
    return constant;
}

void grounding_add_constant(Grounding *grounding, Symbol symbol) {
    const Unknown value = grounding_new_constant(grounding);
    record(grounding, (Application){symbol, 0, &value, value});
}

/* The cells whose greatest argument is `met` - 1, as far as `left` allows. */
static void order_layer(Grounding *grounding, Symbol symbol, uint32_t arity, uint32_t met,
                        size_t *left) {
    Element *arguments = ARENA_ARRAY(&grounding->arena, Element, arity);
    do {
        uint32_t i = 0;
        while (i < arity && arguments[i] + 1 < met)
            i++;
        if (i < arity) {
            const Application cell = {symbol, arity, arguments, NO_UNKNOWN};
            put_in_order(grounding, name(grounding, cell), met);
            --*left;
        }
    } while (*left > 0 && tuple_next(arguments, arity, met));
}

void grounding_order_cells(Grounding *grounding, const Signature *signature) {
    size_t left = ORDERED_CELLS;
    for (uint32_t met = 1; met + 1 < grounding->size; met++) {
        for (size_t i = 0; i < signature->symbols.count && left > 0; i++) {
            const Symbol symbol = signature->symbols.items[i];
            if (signature_arity(signature, symbol) > 0)
                order_layer(grounding, symbol, signature_arity(signature, symbol), met, &left);
        }
    }
}

Element grounding_value(const Grounding *grounding, Unknown unknown) {
    Element a = 0;
    while (a + 1 < grounding->size && !sat_value(grounding->sat, is(grounding, unknown, a)))
        a++;
    return a;
}

void grounding_read(const Grounding *grounding, Model *model) {
    for (size_t i = 0; i < grounding->applications.count; i++) {
        const Application *application = &grounding->applications.items[i];
        if (!is_cell(grounding, application))
            continue;
        size_t cell = 0;
        for (uint32_t j = 0; j < application->arity; j++)
            cell = cell * grounding->size + application->arguments[j];
        model->operations.items[application->symbol].cells[cell] =
            grounding_value(grounding, application->value);
    }
}
