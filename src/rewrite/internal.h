/* The inside of a rewriter. Nothing outside this folder includes it. */
#ifndef KBS_REWRITE_INTERNAL_H
#define KBS_REWRITE_INTERNAL_H

#include "rewrite/overlap.h"
#include "rewrite/rewriter.h"
#include "rewrite/trie.h"
#include "term/subst.h"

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
    /* Only where the items never change, all may be used, and nobody asks which were. */
    bool remembers;
    Terms normal_forms; /* by term id */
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

/* `rewrite_normalize` for a term whose arguments are normal, or for NULL. */
const Term *normalize_at_root(const Rewriting *how, const Term *term);
/* `overlap_quick_pair`, but each subterm is normalised as it is built. */
bool overlap_normal_pair(const Rewriting *how, const Overlap *overlap, Pair *pair);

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

/* Applies a term's symbol to the pushed arguments. If they are its own, that needs no search. */
static inline const Term *apply_pushed_like(TermBank *bank, const Term *term) {
    const size_t first = bank->stack.count - term->arity;
    for (uint32_t i = 0; i < term->arity; i++)
        if (bank->stack.items[first + i] != term->arguments[i])
            return term_apply_pushed(bank, term->symbol, term->arity);
    bank->stack.count = first;
    return term;
}

#endif
