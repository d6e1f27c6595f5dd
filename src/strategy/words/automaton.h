/* The index automaton of a changing set of left sides (Aho and Corasick; Sims).
 *
 * It reads a word from its innermost letter on, as innermost rewriting does. Its states are the
 * nodes of the trie of the left sides, and it is always in the deepest one that matches what was
 * read last. No left side is a factor of another, so a redex ends exactly where it is in a leaf. */
#ifndef KBS_STRATEGY_WORDS_AUTOMATON_H
#define KBS_STRATEGY_WORDS_AUTOMATON_H

#include "base/budget.h"
#include "strategy/words/word.h"

typedef uint32_t State;
/* Rules are numbered from 1, as they are made. */
typedef uint32_t RuleId;

enum { START = 0, NO_RULE = 0 };

typedef VEC(State) States;
typedef VEC(RuleId) RuleIds;

typedef struct {
    State parent;
    /* The children are a list, with the one that leads to the newest rule first. */
    State first_child;
    State next_sibling;
    RuleId newest;    /* no rule below it is newer */
    uint32_t nearest; /* no leaf below it is fewer letters away */
    State fallback;   /* the state after the same letters, but for the first */
    /* The states that fall back on this one are a doubly linked list, with START for none. */
    State first_dependent;
    State next_dependent;
    State previous_dependent;
    Letter letter;
} Node;

typedef struct {
    uint32_t letters;
    uint32_t row_bits;
    VEC(uint32_t) rows; /* for each state its rule, then its successor by each letter */
    VEC(Node) nodes;
    States unused;
    States work;
    States frontier;
} Automaton;

Automaton automaton_new(uint32_t letters);
void automaton_free(Automaton *automaton);

/* Adds a left side that is irreducible, and returns its leaf. The rules whose left sides it reduces
 * are taken out and appended to `displaced`. Once the budget is spent, the automaton can only be
 * freed. */
State automaton_add(Automaton *automaton, Word lhs, RuleId rule, RuleIds *displaced,
                    Budget *budget);

static inline RuleId automaton_rule(const Automaton *automaton, State state) {
    return automaton->rows.items[(size_t)state << automaton->row_bits];
}

static inline State automaton_next(const Automaton *automaton, State state, uint32_t letter) {
    return automaton->rows.items[((size_t)state << automaton->row_bits) + 1 + letter];
}

#endif
