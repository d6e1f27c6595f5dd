/* Exact numbers as decimal text. */
#ifndef KBS_ORDER_DECIMAL_H
#define KBS_ORDER_DECIMAL_H

#include "base/text.h"

#include <gmp.h>

void print_integer(Text *out, mpz_srcptr number);
/* It must not be negative, and its denominator must divide a power of ten. */
void print_decimal(Text *out, mpq_srcptr number);

#endif
