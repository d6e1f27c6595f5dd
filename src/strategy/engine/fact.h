/* What the engine has selected and kept. */
#ifndef KBS_STRATEGY_ENGINE_FACT_H
#define KBS_STRATEGY_ENGINE_FACT_H

#include "strategy/engine/log.h"
#include "strategy/engine/node.h"

typedef enum { FACT_RULE, FACT_EQUATION, FACT_GOAL } FactKind;

/* Twice the number of a fact, plus one if it is read from right to left. */
typedef uint32_t RuleId;

/* A fact read in one direction, with its variables numbered as they then occur. */
typedef struct Rule {
    Node *lhs;
    Node *rhs;
    RuleId id;
    uint32_t lhs_bound; /* one more than the greatest variable of the left side */
    uint32_t bound;     /* and of both sides */
    bool ordered;       /* only instances that decrease may be used */
    bool dead;
    /* Unless they are equal: an instance decreases if it makes the first variable the greater. */
    uint32_t guard[2];
    struct Rule *next; /* with the same left side */
    LemmaId lemma;
} Rule;

typedef struct {
    FactKind kind;
    uint32_t directions; /* 2 unless it is a rule, or its own mirror image */
    uint32_t generation; /* how many overlaps lie between it and the axioms */
    Rule rules[2];
} Fact;

static inline bool rule_is_reversed(const Rule *rule) {
    return rule->id % 2 == 1;
}

static inline LogStep rule_step(const Rule *rule, uint32_t at) {
    return (LogStep){rule->lemma & INT32_MAX, rule_is_reversed(rule), at};
}

#endif
