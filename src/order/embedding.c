#include "order/embedding.h"

#include "term/memo.h"

typedef struct {
    Arena *arena;
    Budget *budget;
    Memo memo; /* places in `known` */
    VEC(const Embedding *) known;
} Embedder;

static const Embedding *embed(Embedder *embedder, const Term *s, const Term *t);

static const Embedding *keep(Embedder *embedder, Embedding embedding) {
    return arena_copy(embedder->arena, &embedding, sizeof embedding);
}

static const Embedding *couple(Embedder *embedder, const Term *s, const Term *t) {
    const Embedding **parts = ARENA_ARRAY(embedder->arena, const Embedding *, s->arity);
    for (uint32_t i = 0; i < s->arity; i++) {
        parts[i] = embed(embedder, s->arguments[i], t->arguments[i]);
        if (!parts[i])
            return NULL;
    }
    return keep(embedder, (Embedding){s, t, EMBEDDING_COUPLE, 0, parts});
}

static const Embedding *dive(Embedder *embedder, const Term *s, const Term *t) {
    for (uint32_t i = 0; i < s->arity; i++) {
        const Embedding *part = embed(embedder, s->arguments[i], t);
        if (part) {
            const Embedding **parts = ARENA_NEW(embedder->arena, const Embedding *);
            parts[0] = part;
            return keep(embedder, (Embedding){s, t, EMBEDDING_DIVE, i, parts});
        }
    }
    return NULL;
}

static const Embedding *embed(Embedder *embedder, const Term *s, const Term *t) {
    if (s == t)
        return keep(embedder, (Embedding){s, t, EMBEDDING_EQUAL, 0, NULL});
    if (s->size <= t->size || s->depth < t->depth || (t->variable_mask & ~s->variable_mask) ||
        !budget_poll(embedder->budget))
        return NULL;
    uint32_t place;
    if (embedder->known.count > 0 && memo_get(&embedder->memo, s, t, &place))
        return embedder->known.items[place];
    const bool same_root = s->symbol == t->symbol;
    const Embedding *found = same_root ? couple(embedder, s, t) : NULL;
    /* Coupling unary symbols loses nothing, so words take linear time. */
    if (!found && !(same_root && s->arity == 1))
        found = dive(embedder, s, t);
    memo_put(&embedder->memo, s, t, (uint32_t)embedder->known.count);
    VEC_PUSH(&embedder->known, found);
    return found;
}

const Embedding *term_embeds(const Term *s, const Term *t, Arena *arena, Budget *budget) {
    Embedder embedder = {.arena = arena, .budget = budget};
    const Embedding *found = embed(&embedder, s, t);
    memo_free(&embedder.memo);
    VEC_FREE(&embedder.known);
    return budget->spent ? NULL : found;
}
