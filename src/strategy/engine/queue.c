#include "strategy/engine/queue.h"

#include <string.h>

static bool before(Waiting a, Waiting b) {
    return a.weight != b.weight ? a.weight < b.weight : a.partner < b.partner;
}

static void sift_down(Heap *heap, size_t place) {
    const Waiting moving = heap->items[place];
    for (size_t child; (child = 2 * place + 1) < heap->count; place = child) {
        child += child + 1 < heap->count && before(heap->items[child + 1], heap->items[child]);
        if (!before(heap->items[child], moving))
            break;
        heap->items[place] = heap->items[child];
    }
    heap->items[place] = moving;
}

static void heap_push(Heap *heap, Waiting waiting) {
    size_t place = heap->count;
    VEC_PUSH(heap, waiting);
    for (; place > 0 && before(waiting, heap->items[(place - 1) / 2]); place = (place - 1) / 2)
        heap->items[place] = heap->items[(place - 1) / 2];
    heap->items[place] = waiting;
}

static Waiting heap_pop(Heap *heap) {
    const Waiting first = heap->items[0];
    heap->items[0] = VEC_POP(heap);
    sift_down(heap, 0);
    return first;
}

void queue_add_lemma(Queue *queue, LemmaId lemma, uint32_t weight) {
    heap_push(&queue->lemmas, (Waiting){.weight = weight, .partner = lemma});
    queue->count++;
}

void queue_add_batch(Queue *queue, RuleId owner, Heap *pairs) {
    const size_t count = pairs->count;
    if (count == 0)
        return;
    Heap batch = {memory_resize(NULL, count, sizeof(Waiting)), count, count};
    memcpy(batch.items, pairs->items, count * sizeof(Waiting));
    pairs->count = 0;
    for (size_t place = count / 2; place > 0; place--)
        sift_down(&batch, place - 1);
    VEC_EXTEND(&queue->batches, owner + 1);
    queue->batches.items[owner] = batch;
    heap_push(&queue->fronts, (Waiting){.weight = batch.items[0].weight, .partner = owner});
    queue->count += count;
}

void queue_drop_batch(Queue *queue, RuleId owner) {
    if (owner < queue->batches.count) {
        queue->count -= queue->batches.items[owner].count;
        VEC_FREE(&queue->batches.items[owner]);
    }
}

static Selection take_from(Queue *queue, RuleId owner) {
    Heap *batch = &queue->batches.items[owner];
    const Waiting pair = heap_pop(batch);
    if (batch->count == 0)
        VEC_FREE(batch);
    queue->count--;
    return (Selection){.outer = pair.partner_is_outer ? pair.partner : owner,
                       .inner = pair.partner_is_outer ? owner : pair.partner,
                       .at = pair.at};
}

/* Corrects the first of the fronts until it is true. */
static void refresh(Queue *queue) {
    Heap *fronts = &queue->fronts;
    while (fronts->count > 0) {
        const Heap *batch = &queue->batches.items[fronts->items[0].partner];
        if (batch->count == 0) {
            heap_pop(fronts);
        } else if (batch->items[0].weight != fronts->items[0].weight) {
            fronts->items[0].weight = batch->items[0].weight;
            sift_down(fronts, 0);
        } else {
            return;
        }
    }
}

Selection queue_take_lightest(Queue *queue) {
    const Heap *fronts = &queue->fronts;
    Heap *lemmas = &queue->lemmas;
    refresh(queue);
    if (fronts->count > 0 &&
        (lemmas->count == 0 || fronts->items[0].weight < lemmas->items[0].weight))
        return take_from(queue, fronts->items[0].partner);
    queue->count--;
    return (Selection){.is_lemma = true, .lemma = heap_pop(lemmas).partner};
}

Selection queue_take_oldest(Queue *queue) {
    for (; queue->oldest < queue->batches.count; queue->oldest++)
        if (queue->batches.items[queue->oldest].count > 0)
            return take_from(queue, (RuleId)queue->oldest);
    return queue_take_lightest(queue);
}

void queue_free(Queue *queue) {
    for (size_t i = 0; i < queue->batches.count; i++)
        VEC_FREE(&queue->batches.items[i]);
    VEC_FREE(&queue->batches);
    VEC_FREE(&queue->fronts);
    VEC_FREE(&queue->lemmas);
}
