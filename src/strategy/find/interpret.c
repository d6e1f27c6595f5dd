/* Each symbol gets a polynomial with unknown coefficients, so each term has one too, in which
 * x + N stands for x. A pair decreases if no coefficient on the left is less than its counterpart
 * on the right, and the constant is greater. The degree and the coefficients of terms are bounded,
 * which keeps the formula small and can only lose solutions. */
#include "strategy/find/interpret.h"

#include "order/settings.h"
#include "strategy/find/number.h"

#include <string.h>

enum { MAX_DEGREE = 4, MAX_QUADRATIC_ARITY = 3, EFFORT_PER_VARIABLE = 25 };

typedef struct {
    uint32_t degree;
    Variable factors[MAX_DEGREE]; /* rising, then zeros */
    Number coefficient;
} Summand;

typedef VEC(Summand) Form;

typedef struct {
    Sat *sat;
    const Signature *signature;
    Shape shape;
    Form *templates; /* by place in the signature; the variables are argument numbers */
} Interpreter;

static Summand *like_summand(const Form *form, const Summand *summand) {
    for (size_t i = 0; i < form->count; i++)
        if (form->items[i].degree == summand->degree &&
            memcmp(form->items[i].factors, summand->factors, sizeof summand->factors) == 0)
            return &form->items[i];
    return NULL;
}

static void add_summand(const Interpreter *interpreter, Form *form, const Summand *summand) {
    Sat *sat = interpreter->sat;
    sat_charge(sat, 1 + form->count / 64);
    Summand *like = like_summand(form, summand);
    if (like) {
        number_add(sat, &like->coefficient, &summand->coefficient, 1);
        number_limit(sat, &like->coefficient, interpreter->shape.value_bits);
    } else if (summand->coefficient.count > 0) {
        VEC_PUSH(form, *summand);
    }
}

static void add_product(const Interpreter *interpreter, Form *form, const Summand *a,
                        const Summand *b) {
    Sat *sat = interpreter->sat;
    if (a->degree + b->degree > interpreter->shape.degree) {
        const Literal a_vanishes = number_is_zero(sat, &a->coefficient);
        const Literal b_vanishes = number_is_zero(sat, &b->coefficient);
        SAT_CLAUSE(sat, a_vanishes, b_vanishes);
        return;
    }
    Summand product = {.coefficient = number_product(sat, &a->coefficient, &b->coefficient)};
    number_limit(sat, &product.coefficient, interpreter->shape.value_bits);
    for (uint32_t i = 0, j = 0; i < a->degree || j < b->degree;) {
        const bool from_a = j == b->degree || (i < a->degree && a->factors[i] <= b->factors[j]);
        product.factors[product.degree++] = from_a ? a->factors[i++] : b->factors[j++];
    }
    add_summand(interpreter, form, &product);
}

static void multiply(const Interpreter *interpreter, Form *form, const Form *factor) {
    Sat *sat = interpreter->sat;
    Form product = {0};
    for (size_t i = 0; i < form->count; i++)
        for (size_t j = 0; j < factor->count && sat_has_room(sat); j++)
            add_product(interpreter, &product, &form->items[i], &factor->items[j]);
    VEC_FREE(form);
    *form = product;
}

static Form compose(const Interpreter *interpreter, const Form *template, const Form *arguments) {
    Sat *sat = interpreter->sat;
    Form sum = {0};
    for (size_t i = 0; i < template->count && sat_has_room(sat); i++) {
        const Summand *summand = &template->items[i];
        Form product = {0};
        VEC_PUSH(&product, (Summand){.coefficient = summand->coefficient});
        for (uint32_t j = 0; j < summand->degree; j++)
            multiply(interpreter, &product, &arguments[summand->factors[j]]);
        for (size_t j = 0; j < product.count; j++)
            add_summand(interpreter, &sum, &product.items[j]);
        VEC_FREE(&product);
    }
    return sum;
}

static Form evaluate(const Interpreter *interpreter, const Term *term) {
    Form value = {0};
    if (term_is_variable(term)) {
        VEC_PUSH(&value, (Summand){1, {term_as_variable(term)}, number_constant(1)});
        VEC_PUSH(&value, (Summand){.coefficient = number_constant(interpreter->shape.carrier)});
        return value;
    }
    Form *arguments = NEW_ARRAY(Form, term->arity);
    for (uint32_t i = 0; i < term->arity && sat_has_room(interpreter->sat); i++)
        arguments[i] = evaluate(interpreter, term->arguments[i]);
    const uint32_t place = signature_place(interpreter->signature, term->symbol);
    value = compose(interpreter, &interpreter->templates[place], arguments);
    for (uint32_t i = 0; i < term->arity; i++)
        VEC_FREE(&arguments[i]);
    memory_free(arguments);
    return value;
}

static void demand_decrease(const Interpreter *interpreter, Pair pair) {
    Sat *sat = interpreter->sat;
    Form left = evaluate(interpreter, pair.lhs);
    Form right = evaluate(interpreter, pair.rhs);
    add_summand(interpreter, &right, &(Summand){.coefficient = number_constant(1)});
    for (size_t i = 0; i < right.count && sat_has_room(sat); i++) {
        const Summand *like = like_summand(&left, &right.items[i]);
        const Literal grows = number_greater(sat, &right.items[i].coefficient,
                                             like ? &like->coefficient : &(Number){0});
        SAT_CLAUSE(sat, -grows);
    }
    VEC_FREE(&left);
    VEC_FREE(&right);
}

/* Some monomial has the argument; where others may be 0, it must have nothing else. */
static void demand_monotone(const Interpreter *interpreter, const Form *template,
                            Variable argument) {
    Literals bits = {0};
    for (size_t i = 0; i < template->count; i++) {
        const Summand *summand = &template->items[i];
        uint32_t times = 0;
        for (uint32_t j = 0; j < summand->degree; j++)
            times += summand->factors[j] == argument;
        if (times > 0 && (interpreter->shape.carrier > 0 || times == summand->degree))
            for (uint32_t j = 0; j < summand->coefficient.count; j++)
                VEC_PUSH(&bits, summand->coefficient.bits[j]);
    }
    sat_charge(interpreter->sat, template->count / 64);
    sat_clause(interpreter->sat, bits.items, bits.count);
    VEC_FREE(&bits);
}

/* With the highest degree first. */
static Form make_template(const Interpreter *interpreter, uint32_t arity) {
    Sat *sat = interpreter->sat;
    const Shape shape = interpreter->shape;
    Form template = {0};
    for (uint32_t i = 0; shape.degree > 1 && arity <= MAX_QUADRATIC_ARITY && i < arity; i++)
        for (uint32_t j = i; j < arity; j++)
            VEC_PUSH(&template, (Summand){2, {i, j}, number_variable(sat, shape.bits)});
    for (uint32_t i = 0; i < arity; i++)
        VEC_PUSH(&template, (Summand){1, {i}, number_variable(sat, shape.bits)});
    VEC_PUSH(&template, (Summand){.coefficient = number_variable(sat, shape.bits)});
    for (uint32_t i = 0; i < arity && sat_has_room(sat); i++)
        demand_monotone(interpreter, &template, i);
    if (arity == 0 && shape.carrier > 0) {
        const Literal outside =
            number_at_most(sat, &template.items[0].coefficient, shape.carrier - 1);
        SAT_CLAUSE(sat, -outside);
    }
    return template;
}

static void decode_symbol(const Interpreter *interpreter, size_t place, Order *order) {
    const Symbol symbol = interpreter->signature->symbols.items[place];
    Interpretation interpretation = {.arity = signature_arity(interpreter->signature, symbol)};
    const Form *template = &interpreter->templates[place];
    for (size_t i = 0; i < template->count; i++) {
        const Summand *summand = &template->items[i];
        const Power powers[] = {{summand->factors[0], 1}, {summand->factors[1], 1}};
        polynomial_add_monomial(&interpretation.polynomial,
                                (long)number_value(interpreter->sat, &summand->coefficient), powers,
                                summand->degree);
    }
    order_set_interpretation(order, symbol, &interpretation);
    polynomial_free(&interpretation.polynomial);
}

static Order *decode(const Interpreter *interpreter) {
    Order *order = order_new();
    order_choose_kind(order, ORDER_POLY);
    mpz_t least;
    mpz_init_set_ui(least, interpreter->shape.carrier);
    order_set_carrier(order, least);
    mpz_clear(least);
    for (size_t i = 0; i < interpreter->signature->symbols.count; i++)
        decode_symbol(interpreter, i, order);
    order_admit(order, interpreter->signature);
    return order;
}

static void simplify(const Interpreter *interpreter, uint64_t effort) {
    Wishes wishes = wishes_start(interpreter->sat, &(Literals){0}, effort);
    for (uint32_t degree = 3; degree-- > 0;) {
        for (size_t place = 0; place < interpreter->signature->symbols.count; place++) {
            const Form *template = &interpreter->templates[place];
            for (size_t i = 0; i < template->count; i++)
                if (template->items[i].degree == degree)
                    wish_for_small(&wishes, &template->items[i].coefficient);
        }
    }
    VEC_FREE(&wishes.granted);
}

Order *find_interpretation(const FindProblem *problem, Shape shape, Budget *budget) {
    const Symbols *symbols = &problem->signature->symbols;
    const Interpreter interpreter = {sat_new(budget), problem->signature, shape,
                                     NEW_ARRAY(Form, symbols->count)};
    /* Here the formula can take longer to build than to solve. */
    sat_limit_room(interpreter.sat, problem->effort / EFFORT_PER_VARIABLE);
    for (size_t i = 0; i < symbols->count && sat_has_room(interpreter.sat); i++)
        interpreter.templates[i] =
            make_template(&interpreter, signature_arity(problem->signature, symbols->items[i]));
    for (size_t i = 0; i < problem->count && sat_has_room(interpreter.sat); i++)
        demand_decrease(&interpreter, problem->pairs[i]);
    Order *order = NULL;
    if (sat_solve(interpreter.sat, NULL, 0, problem->effort) == SAT_SATISFIABLE) {
        simplify(&interpreter, problem->effort);
        order = decode(&interpreter);
    }
    for (size_t i = 0; i < symbols->count; i++)
        VEC_FREE(&interpreter.templates[i]);
    memory_free(interpreter.templates);
    sat_free(interpreter.sat);
    return order;
}
