/* The equations that wait to be selected. A critical pair waits as twelve bytes, from which it is
 * built again. The pairs of one rule form a batch, which is dropped whole when that rule dies. A
 * zeroed Queue is empty. */
#ifndef KBS_STRATEGY_ENGINE_QUEUE_H
#define KBS_STRATEGY_ENGINE_QUEUE_H

#include "strategy/engine/fact.h"

typedef struct {
    uint32_t weight;
    RuleId partner;
    uint32_t at : 31;
    bool partner_is_outer : 1;
} Waiting;

/* A binary heap, lightest first. */
typedef VEC(Waiting) Heap;

typedef struct {
    VEC(Heap) batches; /* by the rule whose pairs they are */
    Heap fronts;       /* each batch's least weight, or what it once was, with its rule */
    Heap lemmas;       /* equations that wait in the log, with their LemmaId as the partner */
    size_t oldest;     /* the batches before this one are empty */
    size_t count;
} Queue;

typedef struct {
    bool is_lemma;
    LemmaId lemma;
    RuleId outer;
    RuleId inner;
    uint32_t at;
} Selection;

void queue_add_lemma(Queue *queue, LemmaId lemma, uint32_t weight);
/* Copies the pairs, and empties their vector. The rule has no batch yet. */
void queue_add_batch(Queue *queue, RuleId owner, Heap *pairs);
void queue_drop_batch(Queue *queue, RuleId owner);
/* The queue must not be empty. */
Selection queue_take_lightest(Queue *queue);
/* The lightest of the oldest batch. */
Selection queue_take_oldest(Queue *queue);
void queue_free(Queue *queue);

#endif
