/* What the kernel is asked, what it answers, and what it records. */
#ifndef KBS_KERNEL_INFERENCE_H
#define KBS_KERNEL_INFERENCE_H

#include "rewrite/overlap.h"

typedef enum {
    /* What `kernel_infer` takes, with the fields of the Request that it reads. */
    INFERENCE_EQUATION,    /* sides, names */
    INFERENCE_RULE,        /* sides, names */
    INFERENCE_ORIENT,      /* item, direction */
    INFERENCE_DELETE,      /* item */
    INFERENCE_SIMPLIFY,    /* item, side, by */
    INFERENCE_COMPOSE,     /* item, by */
    INFERENCE_COLLAPSE,    /* item, by, anyway */
    INFERENCE_DEDUCE,      /* item and direction: the outer arrow; by: the inner one, in full */
    INFERENCE_DEDUCE_FROM, /* peak, names; by and second, in full */
    INFERENCE_SUBSUME,     /* item, by */
    INFERENCE_DISCARD,     /* item */
    INFERENCE_DROP,        /* item */
    /* What the other functions of the kernel record. */
    INFERENCE_RETURN, /* a rule that no longer decreases goes back to E */
    INFERENCE_SYMBOL,
    INFERENCE_NOTATION,
    INFERENCE_ORDER,
    INFERENCE_EXTEND,
    INFERENCE_MODE,
    INFERENCE_GOAL,
    INFERENCE_OUTCOME,
    INFERENCE_RESET,
} InferenceKind;

typedef enum { DIRECTION_ANY, DIRECTION_LR, DIRECTION_RL } Direction;
typedef enum { SIDE_ANY, SIDE_LEFT, SIDE_RIGHT } Side;

/* "by R at P". Either part may be left out, and a zeroed Redex leaves out both. */
typedef struct {
    ItemId id;
    Direction direction;
    bool located;
    Position at;
} Redex;

/* One inference on one item: exactly a command that could be typed. It borrows what it points to.
 */
typedef struct {
    InferenceKind kind;
    ItemId item;
    Direction direction;
    Side side;
    bool anyway;
    Redex by;
    Redex second;
    const Term *peak;
    Pair sides;
    Names names;
} Request;

/* The side condition that failed, with the fields of the Reply that say more. */
typedef enum {
    REASON_NONE,
    REASON_LIMIT,           /* the budget is spent */
    REASON_NO_ITEM,         /* id */
    REASON_NOT_A_RULE,      /* id */
    REASON_NOT_AN_EQUATION, /* id */
    REASON_UNDECLARED,      /* terms.lhs: its root is not in the signature with that arity */
    REASON_ORDER_FAULT,     /* fault */
    REASON_CYCLE,           /* fault.symbol > fault.other would close one */
    REASON_TRIVIAL,         /* terms: equal sides cannot be oriented */
    REASON_NOT_TRIVIAL,     /* terms */
    REASON_VARIABLE_LEFT,   /* terms: the rule */
    REASON_EXTRA_VARIABLE,  /* terms: the rule */
    REASON_NOT_GREATER,     /* terms: the rule */
    REASON_UNORIENTABLE,    /* terms: neither is greater */
    REASON_NEEDS_DIRECTION, /* there is no order to give one */
    REASON_BACKWARDS,       /* id: a rule is used from left to right only */
    REASON_BY_ITSELF,       /* id */
    REASON_NO_POSITION,     /* terms.lhs lacks it; id: the Redex that names it */
    REASON_NO_REDEX,        /* terms.lhs is not rewritten by what was allowed; id as above */
    REASON_NOT_STRICT,      /* id would rewrite terms.lhs, but its left side is a variant of it */
    REASON_UPHILL,          /* id: the step `terms` by this equation does not decrease */
    REASON_AT_VARIABLE,     /* terms.lhs: the outer left side */
    REASON_SAME_STEP,       /* a rule overlaps itself at the root */
    REASON_CLASH,           /* terms: of the inner and the outer arrow, renamed apart */
    REASON_OCCURS,          /* terms: the variable and the term that holds it */
    REASON_STANDARD_MODE,   /* the rule belongs to ordered completion */
    REASON_NO_INSTANCE,     /* terms: of no other equation that was allowed */
    REASON_NOT_JOINED,      /* terms: they are not shown ground-joinable */
    REASON_NOT_SHOWN,       /* the check does not bear out the outcome */
} Reason;

typedef struct {
    Reason reason;
    /* If accepted: the item that holds the result, whether new, changed or there before. */
    const Item *item;
    /* If refused: */
    ItemId id;
    Pair terms;
    OrderFault fault;
} Reply;

typedef enum { MODE_STANDARD, MODE_ORDERED } Mode;

typedef enum {
    OUTCOME_NONE,
    OUTCOME_SUCCEEDED,
    OUTCOME_FAILED,
    OUTCOME_STOPPED,
    OUTCOME_PROVED,
    OUTCOME_DISPROVED,
} Outcome;

/* For all values of the other variables, the first `existential` have values that make it true. */
typedef struct {
    Pair sides;
    Names names;
    uint32_t existential;
} Goal;

/* Proving any one of them is enough. */
typedef struct {
    const Goal *items;
    size_t count;
    const char *problem; /* the name of the problem file that they come from, or NULL */
    bool conjecture;     /* that file states a conjecture, rather than its negation */
} Goals;

/* Whether they say the same, wherever they come from. */
bool goals_equal(const Goals *a, const Goals *b);

/* The part of a state that is not E, R or the signature. */
typedef struct {
    const Order *order;
    const Notation *notation;
    Mode mode;
    Outcome outcome;     /* of the last automatic run */
    bool theory_changed; /* by `drop`, perhaps */
    struct Seen *seen;
    const Goals *goals;
    const struct Evidence *evidence; /* what `prove` found for them (proof/evidence.h), or NULL */
} Settings;

/* What an inference did besides changing items. */
typedef struct {
    Settings before;
    Settings after;
    Symbol symbol; /* INFERENCE_SYMBOL */
    uint32_t arity;
    const SymbolPair *pairs; /* INFERENCE_EXTEND */
    size_t pair_count;
    bool unjoined;           /* INFERENCE_DROP: the other rules do not join its sides */
    struct State *old_state; /* INFERENCE_RESET */
    struct State *new_state;
} Setup;

/* One entry of the journal. It lives as long as the kernel. */
typedef struct Inference {
    Request request; /* with whatever the kernel chose filled in */
    const Item *removed;
    const Item *added;
    const Item *merged; /* the result was there already, as this item */
    /* The other items that it rests on: outer and inner, or those that rewrote, by first use. */
    const Item *const *premises;
    uint32_t premise_count;
    bool newly_seen;
    const Order *order; /* under which it was made */
    const Setup *setup; /* or NULL */
} Inference;

typedef struct {
    const Inference *const *items;
    size_t count;
} Inferences;

static inline Request request_for(InferenceKind kind, ItemId item) {
    return (Request){.kind = kind, .item = item};
}

/* A rule has one direction, so only an equation's is named. */
static inline Direction arrow_direction(Arrow arrow) {
    if (item_is_rule(arrow.item))
        return DIRECTION_ANY;
    return arrow.reversed ? DIRECTION_RL : DIRECTION_LR;
}

static inline Redex redex_of(Arrow arrow, Position at) {
    return (Redex){arrow.item->id, arrow_direction(arrow), true, at};
}

static inline Request request_for_overlap(const Overlap *overlap) {
    return (Request){.kind = INFERENCE_DEDUCE,
                     .item = overlap->outer.item->id,
                     .direction = arrow_direction(overlap->outer),
                     .by = redex_of(overlap->inner, overlap->at)};
}

static inline bool redex_is_named(const Redex *redex) {
    return redex->located || redex->id.number != 0;
}

#endif
