/* Rules between words, a(b(...(x))) -> c(...(x)), in a trie that reads a word from its innermost
 * symbol on and always knows the left sides that end there (Aho and Corasick).
 *
 * Its failure links are computed when they are needed and forgotten when the rules change, so
 * adding a rule costs no more than its length. A zeroed Trie is empty. */
#ifndef KBS_REWRITE_TRIE_H
#define KBS_REWRITE_TRIE_H

#include "rewrite/index.h"

typedef struct {
    uint64_t version; /* as of which the rest holds */
    NodeId fallback;  /* the node for the same symbols, but for the innermost */
    const Item *rule; /* the first whose left side has just been read, or NULL */
} Link;

typedef struct {
    uint64_t version;
    NodeId from;
    Symbol symbol;
    NodeId to;
    bool redex;
} Transition;

typedef struct {
    Index index;
    size_t count;
    uint64_t version;
    VEC(Link) links;       /* by node */
    VEC(Transition) cache; /* a power of two of them, by a hash */
} Trie;

/* Whether it is unary symbols above a variable or a constant. */
static inline bool term_is_word(const Term *term) {
    return term->size == term->depth;
}

static inline bool is_word_rule(const Item *item) {
    return item_is_rule(item) && term_is_word(item->sides.lhs) && term_is_word(item->sides.rhs) &&
           !term_is_ground(item->sides.rhs);
}

void trie_add(Trie *trie, const Item *rule);
void trie_remove(Trie *trie, const Item *rule);
void trie_free(Trie *trie);

/* These need a trie that is not empty. Reading starts at INDEX_ROOT. */

/* Reads one more symbol. */
Transition trie_next(Trie *trie, NodeId node, Symbol symbol);
/* The first rule, other than `without`, whose left side has just been read; or NULL. */
const Item *trie_rule(Trie *trie, NodeId node, const Item *without);

#endif
