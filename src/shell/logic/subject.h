/* What a proof is asked for: the goal, an item, or an equation. */
#ifndef KBS_SHELL_LOGIC_SUBJECT_H
#define KBS_SHELL_LOGIC_SUBJECT_H

#include "proof/proof.h"
#include "shell/call.h"

/* A zeroed one is the goal. */
typedef struct {
    TypedId id; /* if it has a letter */
    Pair sides; /* or these, if they are set */
    Names names;
    Span span;
} ProofSubject;

/* Reads `[ID | s = t]`. */
bool parse_proof_subject(Call *call, ProofSubject *subject);
/* Declares the new symbols and fills an empty proof, or refuses. Free the proof either way. */
bool call_find_proof(Call *call, const ProofSubject *subject, Proof *proof);
/* For a proof that should exist: a limit, or the checker's rejection. */
bool call_refuse_proof(Call *call, ProofStatus status);

#endif
