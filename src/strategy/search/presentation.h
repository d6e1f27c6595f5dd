/* Presentations of groups: the group axioms, and ground equations between products of constants.
 *
 * Such equations are words over the letters a and i(a), and under KBO their completion mirrors that
 * of the words: each rule u -> v on words stands for two on terms, a * (b * x) -> … and its ground
 * form a * b -> …. Completing the words is many times faster, so that is done first, and the
 * kernel is then taken through the same steps on terms. */
#ifndef KBS_STRATEGY_SEARCH_PRESENTATION_H
#define KBS_STRATEGY_SEARCH_PRESENTATION_H

#include "strategy/engine/engine.h"
#include "strategy/search/space.h"

/* The rules for groups that the translation uses. */
typedef enum {
    GROUP_ASSOCIATIVE,    /* (x * y) * z -> x * (y * z) */
    GROUP_LEFT_UNIT,      /* e * x -> x */
    GROUP_RIGHT_UNIT,     /* x * e -> x */
    GROUP_CANCEL,         /* x * (i(x) * y) -> y */
    GROUP_CANCEL_INVERSE, /* i(x) * (x * y) -> y */
    GROUP_LAWS,
} GroupLaw;

typedef struct {
    Symbol product;
    Symbol inverse;
    Symbol unit;
    Symbols generators;
    Order *order;   /* on terms */
    Engine *theory; /* has completed the axioms that are not ground */

    /* Generator k is the letter 2k, its inverse 2k + 1, and rule n cancels letter n against the
     * one after it. The letters are unary symbols, counted from SYMBOL_FIRST_NAMED. */
    Space words;
    Signature letters;
    Order *word_order;
    TermBank bank;
} Presentation;

/* NULL unless the space holds a presentation, and the order is one that words can mirror. */
Presentation *presentation_new(const Space *space, const Order *order, Budget *budget);
void presentation_free(Presentation *presentation);

Pair presentation_law(const Presentation *presentation, GroupLaw law, TermBank *bank);
/* The term a or i(a). */
const Term *presentation_letter(const Presentation *presentation, Symbol letter, TermBank *bank);

#endif
