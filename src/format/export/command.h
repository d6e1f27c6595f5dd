/* Items and inferences in the words of the command language. Everything appends to `out`. */
#ifndef KBS_FORMAT_EXPORT_COMMAND_H
#define KBS_FORMAT_EXPORT_COMMAND_H

#include "kernel/check.h"
#include "proof/proof.h"
#include "syntax/print.h"

/* "e3", and with a direction "e3:rl". */
void print_id(Text *out, ItemId id, Direction direction);
/* Its sides, with its own variable names. */
void print_item(Text *out, const Printer *printer, const Item *item);
/* As `goal` reads it. */
void print_goal(Text *out, const Printer *printer, const Goal *goal);
/* "axiom e1", "lemma 2" */
void print_lemma_label(Text *out, const ProofLemma *lemma);
/* The command that makes exactly this request. */
void print_request(Text *out, const Printer *printer, const Request *request);

/* The command's name; NULL for what `kernel_infer` does not take. */
const char *inference_name(InferenceKind kind);
/* NULL for OUTCOME_NONE. */
const char *outcome_name(Outcome outcome);
const char *verdict_name(Verdict verdict);
const char *mode_name(Mode mode);

#endif
