/* Bindings are made without an occurs check and may refer to each other; one pass at the end
 * substitutes them out and finds any cycle. Each pair of subterms is unified once, so the work is
 * polynomial even where the unifier, written out, is exponential. */
#include "term/unify.h"

#include "term/memo.h"

/* Small problems are over before remembering would pay. */
enum { STEPS_WITHOUT_MEMO = 64 };

typedef enum { UNVISITED, OPEN, RESOLVED } Visit;

typedef struct {
    TermBank *bank;
    Subst *subst;
    Pair obstacle;
    Visit *visits; /* by variable */
    UnifyResult result;
} Unifier;

static const Term *follow(const Subst *subst, const Term *term) {
    while (term_is_variable(term) && subst_value(subst, term_as_variable(term)))
        term = subst_value(subst, term_as_variable(term));
    return term;
}

static bool is_new(Memo *done, const Term *s, const Term *t) {
    uint32_t unused;
    if (memo_get(done, s, t, &unused))
        return false;
    memo_put(done, s, t, 0);
    return true;
}

static void bind_all(Unifier *unifier, Pair problem) {
    Pairs waiting = {0};
    Memo done = {0};
    VEC_PUSH(&waiting, problem);
    for (size_t steps = 0; waiting.count > 0 && unifier->result == UNIFY_OK; steps++) {
        const Pair next = VEC_POP(&waiting);
        const Term *s = follow(unifier->subst, next.lhs);
        const Term *t = follow(unifier->subst, next.rhs);
        if (s == t)
            continue;
        if (term_is_variable(s)) {
            subst_bind(unifier->subst, term_as_variable(s), t);
        } else if (term_is_variable(t)) {
            subst_bind(unifier->subst, term_as_variable(t), s);
        } else if (s->symbol != t->symbol || s->arity != t->arity) {
            unifier->result = UNIFY_CLASH;
            unifier->obstacle = (Pair){s, t};
        } else if (steps < STEPS_WITHOUT_MEMO || is_new(&done, s, t)) {
            for (uint32_t i = s->arity; i-- > 0;)
                VEC_PUSH(&waiting, (Pair){s->arguments[i], t->arguments[i]});
        }
    }
    VEC_FREE(&waiting);
    memo_free(&done);
}

static const Term *resolve(Unifier *unifier, const Term *term, uint32_t depth);

static const Term *resolve_variable(Unifier *unifier, const Term *term, uint32_t depth) {
    const Variable variable = term_as_variable(term);
    if (!subst_value(unifier->subst, variable))
        return term;
    const Term **value = &unifier->subst->values.items[variable];
    if (unifier->visits[variable] == OPEN) {
        unifier->result = UNIFY_OCCURS;
        unifier->obstacle = (Pair){term, follow(unifier->subst, term)};
        return NULL;
    }
    if (unifier->visits[variable] == UNVISITED) {
        unifier->visits[variable] = OPEN;
        const Term *resolved = resolve(unifier, *value, depth + 1);
        if (!resolved)
            return NULL;
        *value = resolved;
        unifier->visits[variable] = RESOLVED;
    }
    return *value;
}

static const Term *resolve(Unifier *unifier, const Term *term, uint32_t depth) {
    if (unifier->result != UNIFY_OK)
        return NULL;
    if (term_is_ground(term))
        return term;
    const Term *resolved = NULL;
    if (depth <= TERM_MAX_DEPTH && term_is_variable(term)) {
        resolved = resolve_variable(unifier, term, depth);
    } else if (depth <= TERM_MAX_DEPTH) {
        for (uint32_t i = 0; i < term->arity; i++)
            term_push(unifier->bank, resolve(unifier, term->arguments[i], depth + 1));
        resolved = term_apply_pushed(unifier->bank, term->symbol, term->arity);
    }
    if (!resolved && unifier->result == UNIFY_OK)
        unifier->result = UNIFY_TOO_LARGE;
    return resolved;
}

UnifyResult term_unify(TermBank *bank, const Term *s, const Term *t, Subst *subst, Pair *obstacle) {
    Unifier unifier = {.bank = bank, .subst = subst, .obstacle = {s, t}};
    subst_undo(subst, 0);
    bind_all(&unifier, (Pair){s, t});
    if (unifier.result == UNIFY_OK) {
        unifier.visits = NEW_ARRAY(Visit, subst->values.count);
        for (size_t i = 0; i < subst->bound.count; i++)
            resolve(&unifier, term_variable(bank, subst->bound.items[i]), 0);
        memory_free(unifier.visits);
    }
    if (unifier.result != UNIFY_OK)
        subst_undo(subst, 0);
    if (obstacle)
        *obstacle = unifier.obstacle;
    return unifier.result;
}
