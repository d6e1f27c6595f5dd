/* A perfect discrimination tree: a trie of left sides in preorder, with their variables, so that
 * reaching a leaf is matching. A zeroed Tree is empty. */
#ifndef KBS_STRATEGY_ENGINE_TREE_H
#define KBS_STRATEGY_ENGINE_TREE_H

#include "strategy/engine/fact.h"
#include "strategy/engine/fan.h"

typedef struct {
    Fan symbols;
    uint32_t variables; /* the first child for a variable, or 0 */
    uint32_t sibling;   /* the next one */
    uint32_t variable;  /* that leads here */
    bool binds;         /* it occurs here first */
    uint32_t smallest;  /* size of a left side that passes here */
    Rule *rules;        /* in a leaf */
} Branch;

/* The subterms that a search has yet to match. */
typedef struct Agenda {
    Node *term;
    struct Agenda *rest;
} Agenda;

/* Where a search may go on. */
typedef struct {
    uint32_t branch;
    Node *term;
    Agenda *rest;
    Agenda *unused;
} Choice;

typedef struct {
    VEC(Branch) branches;
    Edges edges;
    size_t rules;
    size_t removed; /* since it was last built */
    /* The search in progress. */
    VEC(Agenda) agenda;
    VEC(Choice) choices;
    Nodes values; /* the matcher, by variable, with room for those of the right side */
    uint32_t size;
} Tree;

/* It borrows the rule. */
void tree_add(Tree *tree, Rule *rule);
void tree_remove(Tree *tree, const Rule *rule);
void tree_free(Tree *tree);

/* The rules of the first and of each further left side that matches the term, or NULL. */
const Rule *tree_first(Tree *tree, Node *term, Meter *meter);
const Rule *tree_next(Tree *tree, Meter *meter);

#endif
