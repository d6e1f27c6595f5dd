/* Renaming. Two pairs are variants if a one-to-one renaming of variables turns one into the
 * other. */
#ifndef KBS_TERM_VARIANT_H
#define KBS_TERM_VARIANT_H

#include "term/subst.h"

bool pair_is_variant(Pair a, Pair b);
/* Variants, either way round. */
bool pair_is_same_equation(Pair a, Pair b);
bool term_is_variant(const Term *s, const Term *t);

/* Equal for pairs that are the same equation. */
uint32_t pair_hash(Pair pair);

/* Extends `renaming` to the variables of `term`, numbering them on as they occur. */
void subst_number_variables(TermBank *bank, Subst *renaming, const Term *term);
/* The variant whose variables are 0, 1, ... as they occur. */
Pair pair_tidy(TermBank *bank, Pair pair);
/* Likewise, but in the order in which they occur in a peak that the pair comes from, which is how
 * one would name them on paper. `renamed_peak`, unless NULL, receives the peak under that naming.
 */
Pair pair_tidy_by_peak(TermBank *bank, Pair pair, const Term *peak, const Term **renamed_peak);
/* Adds `offset` to every variable, to rename a term apart. */
const Term *term_shift(TermBank *bank, const Term *term, uint32_t offset);

#endif
