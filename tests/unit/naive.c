#include "unit/naive.h"

#include "term/position.h"
#include "term/unify.h"
#include "term/variant.h"

/* Normal forms are remembered, for only then can thousands of rules be judged; this many terms. */
enum { TERMS_KEPT = 1000000 };

static bool find_rule(const Pairs *rules, const Term *term, Subst *matcher, size_t *rule) {
    for (*rule = 0; *rule < rules->count; ++*rule) {
        const Term *lhs = rules->items[*rule].lhs;
        if (lhs->symbol == term->symbol && term_match(lhs, term, matcher))
            return true;
    }
    return false;
}

const Term *naive_step(TermBank *bank, const Pairs *rules, const Term *term, size_t *rule) {
    for (uint32_t i = 1; i <= term->arity; i++) {
        const Term *argument = naive_step(bank, rules, term->arguments[i - 1], rule);
        if (argument)
            return term_replace(bank, term, (Position){&i, 1}, argument);
    }
    Subst matcher = {0};
    const Term *reduct = find_rule(rules, term, &matcher, rule)
                             ? subst_apply(bank, &matcher, rules->items[*rule].rhs)
                             : NULL;
    subst_free(&matcher);
    return reduct;
}

/* Four bits for each symbol on the way down the last arguments, and for each first argument beside
 * that way. An instance of a pattern agrees with it wherever the pattern has a symbol. */
typedef struct {
    uint64_t bits;
    uint64_t known;
} Spine;

static Spine spine_of(const Term *term) {
    Spine spine = {0};
    for (unsigned shift = 0; shift < 64 - 4 && !term_is_variable(term); shift += 4) {
        spine.bits |= (uint64_t)(term->symbol % 16) << shift;
        spine.known |= (uint64_t)15 << shift;
        if (term->arity == 0)
            break;
        shift += term->arity > 1 ? 4 : 0;
        if (term->arity > 1 && !term_is_variable(term->arguments[0])) {
            spine.bits |= (uint64_t)(term->arguments[0]->symbol % 16) << shift;
            spine.known |= (uint64_t)15 << shift;
        }
        term = term->arguments[term->arity - 1];
    }
    return spine;
}

/* A system in a bank of its own. */
typedef struct {
    TermBank bank;
    Pairs rules;
    Pairs renamed;     /* apart from all the rules */
    VEC(Spine) spines; /* of the left sides */
    Terms normal_forms;
} Judge;

static const Term *copy(TermBank *bank, const Term *term) {
    if (term_is_variable(term))
        return term_variable(bank, term_as_variable(term));
    for (uint32_t i = 0; i < term->arity; i++)
        term_push(bank, copy(bank, term->arguments[i]));
    return term_apply_pushed(bank, term->symbol, term->arity);
}

static Judge judge_new(const Pairs *rules) {
    Judge judge = {0};
    TermBank *bank = &judge.bank;
    uint32_t bound = 0;
    for (size_t i = 0; i < rules->count; i++)
        if (bound < pair_variable_bound(rules->items[i]))
            bound = pair_variable_bound(rules->items[i]);
    for (size_t i = 0; i < rules->count; i++) {
        const Pair rule = {copy(bank, rules->items[i].lhs), copy(bank, rules->items[i].rhs)};
        VEC_PUSH(&judge.rules, rule);
        VEC_PUSH(&judge.spines, spine_of(rule.lhs));
        VEC_PUSH(&judge.renamed,
                 (Pair){term_shift(bank, rule.lhs, bound), term_shift(bank, rule.rhs, bound)});
    }
    return judge;
}

static void judge_free(Judge *judge) {
    term_bank_free(&judge->bank);
    VEC_FREE(&judge->rules);
    VEC_FREE(&judge->renamed);
    VEC_FREE(&judge->spines);
    VEC_FREE(&judge->normal_forms);
}

static bool judge_finds_rule(const Judge *judge, const Term *term, Subst *matcher, size_t *rule) {
    const uint64_t bits = spine_of(term).bits;
    for (size_t i = 0; i < judge->rules.count; i++) {
        if ((bits & judge->spines.items[i].known) == judge->spines.items[i].bits &&
            term_match(judge->rules.items[i].lhs, term, matcher)) {
            *rule = i;
            return true;
        }
    }
    return false;
}

static const Term *normal_form(Judge *judge, const Term *term, const Subst *subst);

/* Of a term whose arguments are normal. NULL beyond the limits on terms. */
static const Term *finish(Judge *judge, const Term *term) {
    if (!term)
        return NULL;
    VEC_EXTEND(&judge->normal_forms, judge->bank.terms.count);
    if (!judge->normal_forms.items[term->id]) {
        Subst matcher = {0};
        size_t rule;
        const Term *result = judge_finds_rule(judge, term, &matcher, &rule)
                                 ? normal_form(judge, judge->rules.items[rule].rhs, &matcher)
                                 : term;
        judge->normal_forms.items[term->id] = result;
        subst_free(&matcher);
    }
    return judge->normal_forms.items[term->id];
}

/* Of term σ, where the values of σ are normal. */
static const Term *normal_form(Judge *judge, const Term *term, const Subst *subst) {
    if (term_is_variable(term))
        return subst_apply(&judge->bank, subst, term);
    for (uint32_t i = 0; i < term->arity; i++)
        term_push(&judge->bank, normal_form(judge, term->arguments[i], subst));
    return finish(judge, term_apply_pushed(&judge->bank, term->symbol, term->arity));
}

/* Of (term[part]p) σ. */
static const Term *normal_form_with(Judge *judge, const Term *term, Position p, const Term *part,
                                    const Subst *subst) {
    if (p.length == 0)
        return normal_form(judge, part, subst);
    const Position below = {p.steps + 1, p.length - 1};
    for (uint32_t i = 0; i < term->arity; i++)
        term_push(&judge->bank,
                  i + 1 == p.steps[0]
                      ? normal_form_with(judge, term->arguments[i], below, part, subst)
                      : normal_form(judge, term->arguments[i], subst));
    return finish(judge, term_apply_pushed(&judge->bank, term->symbol, term->arity));
}

static bool clash(const Term *s, const Term *t) {
    if (term_is_variable(s) || term_is_variable(t))
        return false;
    bool found = s->symbol != t->symbol;
    for (uint32_t i = 0; i < s->arity && !found; i++)
        found = clash(s->arguments[i], t->arguments[i]);
    return found;
}

static bool overlap_joins(Judge *judge, Pair outer, Position p, Pair inner) {
    Subst unifier = {0};
    const UnifyResult unified =
        term_unify(&judge->bank, inner.lhs, term_at(outer.lhs, p), &unifier, NULL);
    bool joined = unified != UNIFY_TOO_LARGE;
    for (size_t i = 0; i < unifier.bound.count && joined; i++) {
        const Term **value = &unifier.values.items[unifier.bound.items[i]];
        *value = normal_form(judge, *value, &(Subst){0});
        joined = *value != NULL;
    }
    if (joined && unified == UNIFY_OK) {
        const Term *left = normal_form_with(judge, outer.lhs, p, inner.rhs, &unifier);
        joined = left && left == normal_form(judge, outer.rhs, &unifier);
    }
    subst_free(&unifier);
    return joined;
}

static bool overlaps_join(Judge *judge, Pair outer) {
    Walk walk = {0};
    bool joined = true;
    for (const Term *part = walk_start(&walk, outer.lhs); part; part = walk_next(&walk))
        for (size_t i = 0; i < judge->renamed.count && joined && !term_is_variable(part); i++)
            joined =
                clash(part, judge->renamed.items[i].lhs) ||
                overlap_joins(judge, outer, path_position(&walk.path), judge->renamed.items[i]);
    walk_free(&walk);
    return joined;
}

bool naive_pairs_join(const Pairs *rules) {
    bool joined = true;
    for (size_t i = 0; i < rules->count && joined;) {
        Judge judge = judge_new(rules);
        const size_t limit = judge.bank.terms.count + TERMS_KEPT;
        while (i < rules->count && joined && judge.bank.terms.count < limit)
            joined = overlaps_join(&judge, judge.rules.items[i++]);
        judge_free(&judge);
    }
    return joined;
}

bool naive_equations_join(const Pairs *rules, const Pairs *equations) {
    Judge judge = judge_new(rules);
    const Subst none = {0};
    bool joined = true;
    for (size_t i = 0; i < equations->count && joined; i++) {
        const Term *left = normal_form(&judge, copy(&judge.bank, equations->items[i].lhs), &none);
        joined =
            left && left == normal_form(&judge, copy(&judge.bank, equations->items[i].rhs), &none);
    }
    judge_free(&judge);
    return joined;
}
