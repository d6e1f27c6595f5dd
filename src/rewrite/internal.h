/* The inside of a rewriter. Nothing outside this folder includes it. */
#ifndef KBS_REWRITE_INTERNAL_H
#define KBS_REWRITE_INTERNAL_H

#include "rewrite/rewriter.h"
#include "rewrite/trie.h"
#include "term/subst.h"

typedef struct {
    uint64_t version; /* of the rewriter when it was found */
    const Term *normal_form;
} Known;

/* A symbol of a word that has been read: the root of `term`. */
typedef struct {
    const Term *term;
    NodeId node;
} Reading;

struct Rewriter {
    TermBank *bank;
    Index index;
    Trie trie;        /* the rules between words, once more */
    size_t counts[2]; /* by ItemKind */
    uint64_t version; /* changes with the items */
    VEC(Known) known; /* by term id */
    /* Scratch space. */
    Arrows candidates;
    Subst matcher;
    Terms bindings; /* a stack of the matchers whose right sides are being built */
    Terms unread;
    VEC(Reading) read;
};

/* The first arrow that rewrites the term at its root, which leaves its matcher in the rewriter.
 * `whole` says that the term is not a part of another. */
bool rewriter_first_arrow(const Rewriting *how, const Term *term, bool whole, Arrow *arrow);

/* Whether every rule may be used anywhere, and no equation. */
static inline bool rewriting_is_by_all_rules(const Rewriting *how) {
    return !how->only.item && !(how->without && item_is_rule(how->without)) &&
           how->strict != STRICT_ALL && how->rewriter->counts[ITEM_EQUATION] == 0;
}

/* Whether the trie knows every redex of the term. */
static inline bool rewriting_is_of_words(const Rewriting *how, const Term *term) {
    const Rewriter *rewriter = how->rewriter;
    return term_is_word(term) && !how->only.item && rewriter->trie.count > 0 &&
           rewriter->trie.count == rewriter->counts[ITEM_RULE] + rewriter->counts[ITEM_EQUATION];
}

/* Pushes a word and its subterms, but for the variable or constant at the end, which it returns. */
static inline const Term *push_word(Terms *unread, const Term *word) {
    VEC_RESERVE(unread, unread->count + word->depth);
    for (; word->arity > 0; word = word->arguments[0])
        unread->items[unread->count++] = word;
    return word;
}

#endif
