#include "order/decimal.h"

#include "base/memory.h"

void print_integer(Text *out, mpz_srcptr number) {
    char *digits = NEW_ARRAY(char, mpz_sizeinbase(number, 10) + 2);
    text_add(out, mpz_get_str(digits, 10, number));
    memory_free(digits);
}

void print_decimal(Text *out, mpq_srcptr number) {
    /* The denominator has fewer factors 2 or 5 than bits. */
    size_t places = mpz_sizeinbase(mpq_denref(number), 2);
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, places);
    mpz_mul(scaled, scaled, mpq_numref(number));
    mpz_tdiv_q(scaled, scaled, mpq_denref(number));
    Text digits = {0};
    text_repeat(&digits, "0", places + 1);
    print_integer(&digits, scaled);
    const char *point = digits.bytes + digits.length - places;
    const char *start = digits.bytes;
    while (start + 1 < point && *start == '0')
        start++;
    while (places > 0 && point[places - 1] == '0')
        places--;
    text_add_bytes(out, start, (size_t)(point - start));
    text_add(out, places > 0 ? "." : "");
    text_add_bytes(out, point, places);
    text_free(&digits);
    mpz_clear(scaled);
}
