/* A rewrite system on words in which no left side is a factor of another, and the log of how its
 * rules came about. It rewrites exactly as the kernel would with the same rules. */
#ifndef KBS_STRATEGY_WORDS_SYSTEM_H
#define KBS_STRATEGY_WORDS_SYSTEM_H

#include "strategy/engine/log.h"
#include "strategy/words/automaton.h"

typedef VEC(LemmaId) LemmaIds;

typedef struct {
    WordPair sides;
    LemmaId lemma;
    State leaf;      /* START once the rule has gone */
    bool unfinished; /* for the agenda: as an inner rule it may have overlaps beyond the horizon */
} WordRule;

/* Where an equation comes from: the overlap of two rules, with `position` letters of the outer one
 * outside the inner one; or, without an outer rule, a lemma. */
typedef struct {
    RuleId outer;
    union {
        RuleId inner;
        LemmaId lemma;
    };
    uint32_t position;
} Source;

/* Where a word is rewritten: what is still to be read lies at the start, and what has been read,
 * which is irreducible, at the end. */
typedef struct {
    Letter *letters;
    State *states; /* after each letter that has been read */
    uint32_t size;
} Tape;

typedef struct {
    Log log;
    VEC(WordPair) lemma_sides;
    Automaton automaton;
    VEC(WordRule) rules; /* by RuleId, with those that have gone */
    size_t rule_count;
    bool recording;
    VEC(LogStep) steps; /* of the last normalisation, if they were recorded */
    Tape tapes[2];
    Arena arena;
    uint64_t ticks;
} WordSystem;

WordSystem system_new(uint32_t letters);
void system_free(WordSystem *system);

/* The normal forms of an equation's sides, valid until the next call. Most are thrown away, so
 * the steps are recorded only on request. False once the budget is spent. */
bool system_normalize(WordSystem *system, Source source, bool record, WordPair *normal,
                      Budget *budget);

LemmaId system_log_axiom(WordSystem *system, WordPair sides, bool rule);
/* Logs a recorded normalisation: as a rule if one side is greater, else as an equation. */
LemmaId system_log_normal(WordSystem *system, Source source, WordPair normal,
                          Comparison comparison);

/* Puts in a lemma that is a rule. The equations that come of collapsing other rules, or this one,
 * are appended to `collapsed`. Once the budget is spent, the system can only be read. */
void system_add_rule(WordSystem *system, LemmaId lemma, LemmaIds *collapsed, Budget *budget);
/* Normalises every right side. */
void system_compose(WordSystem *system, Budget *budget);

static inline bool word_rule_is_present(const WordRule *rule) {
    return rule->leaf != START;
}

static inline Source source_of_lemma(LemmaId lemma) {
    return (Source){.outer = NO_RULE, .lemma = lemma};
}

#endif
