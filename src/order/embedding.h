/* Homeomorphic embedding: t is embedded in s if deleting symbols from s, each with all of its
 * arguments but one, leaves t. Every simplification order then has s ≥ t. */
#ifndef KBS_ORDER_EMBEDDING_H
#define KBS_ORDER_EMBEDDING_H

#include "base/budget.h"
#include "term/term.h"

typedef enum {
    EMBEDDING_EQUAL,  /* s = t */
    EMBEDDING_DIVE,   /* the root of s is deleted: parts[0] embeds t in its `argument` */
    EMBEDDING_COUPLE, /* the roots are equal: parts[i] embeds tᵢ in sᵢ */
} EmbeddingKind;

typedef struct Embedding Embedding;
struct Embedding {
    const Term *s;
    const Term *t;
    EmbeddingKind kind;
    uint32_t argument; /* from 0 */
    const Embedding *const *parts;
};

/* How t is embedded in s, in the caller's arena. NULL if it is not, or once the budget is spent. */
const Embedding *term_embeds(const Term *s, const Term *t, Arena *arena, Budget *budget);

#endif
