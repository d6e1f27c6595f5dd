/* A derivation by Birkhoff's rules is soon wider than any page. So it is cut into parts, each of
 * which stands as a numbered premise in a later one. */
#ifndef KBS_FORMAT_EXPORT_PARTS_H
#define KBS_FORMAT_EXPORT_PARTS_H

#include "format/export/markup.h"
#include "proof/tree.h"

typedef struct {
    VEC(const ProofTree *) trees; /* the whole comes last */
    Arena arena;
} Parts;

/* The derivation of one lemma, in parts of about so many columns. */
Parts parts_of(const Proof *proof, uint32_t lemma, const Printer *printer, size_t columns);
void parts_free(Parts *parts);
/* Its place among the parts, from 1; 0 if it is not one. */
size_t part_number(const Parts *parts, const ProofTree *tree);

/* Under a symbol with many arguments, the premises t = t are left out. */
bool premise_is_drawn(const ProofTree *tree, uint32_t premise);
/* About how many inferences the derivations of all its lemmas have. */
size_t derivation_size(const Proof *proof);

/* "Axiom e2", "Lemma 1", and for the last "Theorem". */
void print_lemma_title(Text *out, const Proof *proof, uint32_t lemma);
/* What stands beside an inference's line: "trans", "axiom e2". */
void print_tree_rule(Text *out, const Proof *proof, const ProofTree *tree);
/* What stands beside a step of a conversion: "lemma 1, right to left". */
void print_step_reason(Text *out, const Proof *proof, const ProofStep *step);
/* The values of the goal's existential variables, as "x = a, y = f(b)". */
void markup_witness(Text *out, const Markup *markup, const Printer *printer, const Proof *proof);

#endif
