/* The names under which variables are shown: those typed, if the notation still takes them all for
 * variables, and beyond them x y z w u v x1 y1 …, leaving out any that were typed. */
#ifndef KBS_SYNTAX_NAMING_H
#define KBS_SYNTAX_NAMING_H

#include "base/text.h"
#include "term/notation.h"
#include "term/term.h"

typedef struct {
    Names stems;
    Names typed;
    VEC(size_t) free; /* places in the tidy sequence, for the variables beyond the typed ones */
} Naming;

/* For the variables below `bound`. It borrows the notation and the names. */
Naming naming_start(const Notation *notation, Names names, Variable bound);
void naming_add(Text *out, const Naming *naming, Variable variable);
void naming_free(Naming *naming);

#endif
