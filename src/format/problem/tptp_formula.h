/* The formulas of TPTP's `cnf` and `fof`, as far as they speak of equality alone. */
#ifndef KBS_FORMAT_PROBLEM_TPTP_FORMULA_H
#define KBS_FORMAT_PROBLEM_TPTP_FORMULA_H

#include "format/problem/formula.h"

/* The result lives in `arena`; NULL after an error. Only a clause may have free variables. */
const Formula *read_tptp_formula(Reader *reader, Arena *arena, bool is_clause);

#endif
