/* Words: the terms a(b(...z(x))), written as their letters from the outermost on. */
#ifndef KBS_STRATEGY_WORDS_WORD_H
#define KBS_STRATEGY_WORDS_WORD_H

#include "term/signature.h"
#include "term/term.h"

#include <string.h>

typedef uint8_t Letter;

enum { MAX_LETTERS = 255 };

/* It borrows its letters. */
typedef struct {
    const Letter *letters;
    uint32_t length;
} Word;

typedef struct {
    Word lhs;
    Word rhs;
} WordPair;

/* The symbols of a signature, numbered in order of first use. */
typedef struct {
    Symbol symbols[MAX_LETTERS];
    uint32_t count;
} Alphabet;

/* Whether the symbols are all unary, and few enough. */
bool alphabet_fits(const Signature *signature);
Alphabet alphabet_of(const Signature *signature);

/* The letters of a term over the alphabet. They go into the arena. */
Word word_spell(const Alphabet *alphabet, const Term *term, Arena *arena);
/* The word applied to variable 0. */
const Term *word_term(const Alphabet *alphabet, Word word, TermBank *bank);

static inline bool word_equal(Word u, Word v) {
    return u.length == v.length && memcmp(u.letters, v.letters, u.length) == 0;
}

static inline Word word_prefix(Word word, uint32_t length) {
    return (Word){word.letters, length};
}

/* What is left without the first `count` letters. */
static inline Word word_after(Word word, uint32_t count) {
    return (Word){word.letters + count, word.length - count};
}

#endif
