/* The engine's terms. Within one store they are shared, so equal terms are one pointer, and a term
 * can remember its normal form for every pair in which it occurs. Unlike a bank, a store can be
 * emptied, and its terms know their weights. */
#ifndef KBS_STRATEGY_ENGINE_NODE_H
#define KBS_STRATEGY_ENGINE_NODE_H

#include "strategy/engine/meter.h"
#include "term/term.h"

/* A symbol, or HEAD_VARIABLE plus the number of a variable. */
typedef uint32_t Head;
#define HEAD_VARIABLE 0x80000000U

/* The variables below RANKS stand for ground terms that are known to increase with their number.
 * Only the test for ground joinability uses them; all others are numbered from RANKS on. */
enum { RANKS = 8 };

typedef struct Node Node;
struct Node {
    Head head;
    uint32_t arity;
    uint32_t mark;  /* for whoever must visit each distinct subterm once */
    uint32_t epoch; /* in which `normal` was found */
    Node *normal;
    Node *parent;    /* the first term that had this one as its largest argument */
    uint64_t weight; /* in KBO */
    uint32_t size;
    uint32_t depth;
    uint32_t cost; /* for choosing among pairs */
    /* A bit for each variable, shared beyond the 32nd; a ranked one also sets those below it. */
    uint32_t variables;
    Node *arguments[];
};

typedef VEC(Node *) Nodes;

typedef struct {
    Node *lhs;
    Node *rhs;
} Sides;

typedef struct {
    uint32_t weight;
    uint32_t cost;
} Measure;

/* What the stores of one engine have in common. */
typedef struct {
    Measure *symbols;
    Measure variable;
    uint32_t widest;  /* arity */
    uint32_t largest; /* size that a term may have */
    Meter *meter;
} Alphabet;

/* Zeroed but for its alphabet, a store is empty. */
typedef struct {
    const Alphabet *alphabet;
    Node **slots;
    size_t mask;
    size_t tabled;
    size_t count;
    VEC(char *) blocks;
    size_t blocks_used;
    char *next;
    size_t room;
} Store;

/* Past the limits on terms it halts the meter, and returns some smaller term. */
Node *store_apply(Store *store, Head head, uint32_t arity, Node *const *arguments);
Node *store_variable(Store *store, uint32_t number);
void *store_allocate(Store *store, size_t bytes);
/* Forgets all terms, but keeps the memory. */
void store_clear(Store *store);
void store_free(Store *store);

/* A term under construction keeps its arguments on the stack if they are few. */
enum { FEW_ARGUMENTS = 4 };

static inline Node **store_room(Store *store, uint32_t arity, Node *few[FEW_ARGUMENTS]) {
    return arity <= FEW_ARGUMENTS ? few : (Node **)store_allocate(store, arity * sizeof(Node *));
}

/* A copy of a term of any store, in which each variable x is values[x]; without values, stays x. */
Node *store_instance(Store *store, const Node *term, Node *const *values);
/* The term with `part` in place of the subterm that has this number in preorder. */
Node *store_replace(Store *store, const Node *term, uint32_t at, Node *part);

/* Numbers variables as they occur. A zeroed Renaming is ready. */
typedef struct {
    Nodes values;
    uint32_t count; /* of the variables met so far */
} Renaming;

Node *store_rename(Store *store, const Node *term, Renaming *renaming);
void renaming_clear(Renaming *renaming);

Node *store_import(Store *store, const Term *term);
const Term *node_export(const Node *term, TermBank *bank);

static inline bool node_is_variable(const Node *term) {
    return term->head >= HEAD_VARIABLE;
}

static inline uint32_t node_variable(const Node *term) {
    return term->head - HEAD_VARIABLE;
}

/* The subterm that has this number in preorder. */
Node *node_at(Node *term, uint32_t at);
/* Appends the subterms in preorder. */
void node_flatten(Node *term, Nodes *parts);
/* Extends `values`, in which unbound variables are NULL. On failure some are left bound. */
bool node_match(const Node *pattern, Node *subject, Node **values);

#endif
