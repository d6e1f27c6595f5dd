/* A conflict must meet the complement of every satisfiable set. So take a smallest set that meets
 * the complements known so far. If it is unsatisfiable, it is a smallest conflict; else grow it to
 * a maximal satisfiable set, whose complement is a new one (Ignatiev, Previti, Liffiton and
 * Marques-Silva). */
#include "strategy/find/conflict.h"

typedef VEC(size_t) Indexes;

typedef struct {
    Sat *sat;
    const Literals *assumptions;
    VEC(Indexes) complements;
    bool *chosen;
    uint64_t steps; /* that are left for choosing */
    uint64_t end;   /* of the solver's effort */
} Hitter;

static const Indexes *first_missed(Hitter *hitter) {
    for (size_t i = 0; i < hitter->complements.count; i++) {
        const Indexes *complement = &hitter->complements.items[i];
        size_t j = 0;
        while (j < complement->count && !hitter->chosen[complement->items[j]])
            j++;
        hitter->steps -= j < hitter->steps ? j + 1 : hitter->steps;
        if (j == complement->count)
            return complement;
    }
    return NULL;
}

/* With at most so many more members. */
static bool hit_all(Hitter *hitter, size_t more) {
    const Indexes *missed = first_missed(hitter);
    for (size_t i = 0; missed && more > 0 && i < missed->count && hitter->steps > 0; i++) {
        hitter->chosen[missed->items[i]] = true;
        if (hit_all(hitter, more - 1))
            return true;
        hitter->chosen[missed->items[i]] = false;
    }
    return !missed;
}

static Literals chosen_literals(const Hitter *hitter) {
    Literals literals = {0};
    for (size_t i = 0; i < hitter->assumptions->count; i++)
        if (hitter->chosen[i])
            VEC_PUSH(&literals, hitter->assumptions->items[i]);
    return literals;
}

/* If the chosen set is satisfiable, it learns a complement and clears the choice. */
static SatResult try_chosen(Hitter *hitter) {
    const uint64_t now = sat_effort(hitter->sat);
    if (now >= hitter->end)
        return SAT_UNKNOWN;
    Literals literals = chosen_literals(hitter);
    const SatResult result =
        sat_solve(hitter->sat, literals.items, literals.count, hitter->end - now);
    if (result == SAT_SATISFIABLE) {
        Wishes wishes = wishes_start(hitter->sat, &literals, hitter->end - now);
        Indexes complement = {0};
        for (size_t i = 0; i < hitter->assumptions->count; i++) {
            if (!wish_for(&wishes, hitter->assumptions->items[i]))
                VEC_PUSH(&complement, i);
            hitter->chosen[i] = false;
        }
        VEC_PUSH(&hitter->complements, complement);
        VEC_FREE(&wishes.granted);
    }
    VEC_FREE(&literals);
    return result;
}

/* Replaces the conflict by a smallest one, if the effort suffices. */
static void shrink(Hitter *hitter, Conflict *conflict) {
    size_t size = 0;
    SatResult result = SAT_SATISFIABLE;
    while (size < conflict->members.count && result == SAT_SATISFIABLE && hitter->steps > 0) {
        if (hit_all(hitter, size))
            result = try_chosen(hitter);
        else if (hitter->steps > 0)
            size++;
    }
    conflict->is_smallest = size == conflict->members.count || result == SAT_UNSATISFIABLE;
    if (result != SAT_UNSATISFIABLE)
        return;
    conflict->members.count = 0;
    for (size_t i = 0; i < hitter->assumptions->count; i++)
        if (hitter->chosen[i])
            VEC_PUSH(&conflict->members, i);
}

Conflict smallest_conflict(Sat *sat, const Literals *assumptions, uint64_t effort) {
    Conflict conflict = {0};
    if (sat_solve(sat, assumptions->items, assumptions->count, effort) != SAT_UNSATISFIABLE)
        return conflict;
    for (size_t i = 0; i < assumptions->count; i++)
        if (sat_needed(sat, assumptions->items[i]))
            VEC_PUSH(&conflict.members, i);
    Hitter hitter = {sat, assumptions, .chosen = NEW_ARRAY(bool, assumptions->count),
                     .steps = effort, .end = sat_effort(sat) + effort};
    shrink(&hitter, &conflict);
    for (size_t i = 0; i < hitter.complements.count; i++)
        VEC_FREE(&hitter.complements.items[i]);
    VEC_FREE(&hitter.complements);
    memory_free(hitter.chosen);
    return conflict;
}
