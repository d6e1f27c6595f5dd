#include "strategy/find/number.h"

static Literal bit_at(const Number *number, uint32_t place) {
    return place < number->count ? number->bits[place] : LITERAL_FALSE;
}

Number number_constant(uint64_t value) {
    Number number = {0};
    for (; value > 0 && number.count < NUMBER_MAX_BITS; value /= 2)
        number.bits[number.count++] = value % 2 ? LITERAL_TRUE : LITERAL_FALSE;
    return number;
}

Number number_variable(Sat *sat, uint32_t bits) {
    Number number = {0};
    while (number.count < bits)
        number.bits[number.count++] = sat_variable(sat);
    return number;
}

static void set_bit(Sat *sat, Number *number, uint32_t place, Literal bit) {
    if (place >= NUMBER_MAX_BITS) {
        SAT_CLAUSE(sat, -bit);
        return;
    }
    if (place >= number->count && bit == LITERAL_FALSE)
        return;
    while (number->count <= place)
        number->bits[number->count++] = LITERAL_FALSE;
    number->bits[place] = bit;
}

/* sum += number · 2^shift, if the condition holds. */
static void add_shifted(Sat *sat, Number *sum, const Number *number, uint32_t shift,
                        Literal condition) {
    Literal carry = LITERAL_FALSE;
    for (uint32_t i = 0; i < number->count || carry != LITERAL_FALSE; i++) {
        const Literal a = bit_at(sum, shift + i);
        const Literal b = sat_and(sat, condition, bit_at(number, i));
        const Literal half = sat_xor(sat, a, b);
        set_bit(sat, sum, shift + i, sat_xor(sat, half, carry));
        const Literal both = sat_and(sat, a, b);
        carry = sat_or(sat, both, sat_and(sat, half, carry));
    }
}

void number_add(Sat *sat, Number *sum, const Number *number, uint64_t factor) {
    for (uint32_t shift = 0; factor > 0; shift++, factor /= 2)
        if (factor % 2)
            add_shifted(sat, sum, number, shift, LITERAL_TRUE);
}

Number number_product(Sat *sat, const Number *a, const Number *b) {
    Number product = {0};
    for (uint32_t i = 0; i < b->count; i++)
        add_shifted(sat, &product, a, i, b->bits[i]);
    return product;
}

Literal number_greater(Sat *sat, const Number *a, const Number *b) {
    Literal greater = LITERAL_FALSE;
    for (uint32_t i = 0; i < a->count || i < b->count; i++) {
        const Literal wins = sat_and(sat, bit_at(a, i), -bit_at(b, i));
        if (greater != LITERAL_FALSE)
            greater = sat_and(sat, greater, sat_or(sat, bit_at(a, i), -bit_at(b, i)));
        greater = sat_or(sat, wins, greater);
    }
    return greater;
}

Literal number_at_most(Sat *sat, const Number *number, uint64_t bound) {
    const Number constant = number_constant(bound);
    return -number_greater(sat, number, &constant);
}

Literal number_is_zero(Sat *sat, const Number *number) {
    return number_at_most(sat, number, 0);
}

void number_limit(Sat *sat, Number *number, uint32_t bits) {
    while (number->count > bits) {
        const Literal dropped = number->bits[--number->count];
        SAT_CLAUSE(sat, -dropped);
    }
}

void wish_for_small(Wishes *wishes, const Number *number) {
    for (uint32_t i = number->count; i-- > 0;)
        wish_for(wishes, -number->bits[i]);
}

uint64_t number_value(const Sat *sat, const Number *number) {
    uint64_t value = 0;
    for (uint32_t i = number->count; i-- > 0;)
        value = 2 * value + sat_value(sat, number->bits[i]);
    return value;
}
