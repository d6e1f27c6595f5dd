#include "strategy/engine/log.h"

void log_want_ancestors(Log *log) {
    Lemma *lemmas = log->lemmas.items;
    for (size_t i = log->lemmas.count; i > 0; i--) {
        const Lemma *lemma = &lemmas[i - 1];
        if (!lemma->wanted || lemma->origin == LEMMA_GIVEN)
            continue;
        lemmas[lemma->source].wanted = true;
        if (lemma->origin == LEMMA_OVERLAP)
            lemmas[lemma->inner.by].wanted = true;
        for (uint32_t k = 0; k < lemma->step_count; k++)
            lemmas[log->steps.items[lemma->first_step + k].by].wanted = true;
    }
}

void log_free(Log *log) {
    VEC_FREE(&log->lemmas);
    VEC_FREE(&log->steps);
}

Side log_locate(Pair sides, uint32_t at, Path *path) {
    const Side side = at < sides.lhs->size ? SIDE_LEFT : SIDE_RIGHT;
    const Term *term = side == SIDE_LEFT ? sides.lhs : sides.rhs;
    path->count = 0;
    for (at -= side == SIDE_LEFT ? 0 : sides.lhs->size; at > 0;) {
        uint32_t i = 0;
        for (at--; at >= term->arguments[i]->size; i++)
            at -= term->arguments[i]->size;
        VEC_PUSH(path, i + 1);
        term = term->arguments[i];
    }
    return side;
}
