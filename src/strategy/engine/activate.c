/* A new fact rewrites the old ones, which keeps the system interreduced. A rule whose right side it
 * rewrites is composed in place, and keeps its pairs; any other fact dies and waits again. */
#include "strategy/engine/state.h"

#include <string.h>

static Tree *tree_for(Engine *engine, FactKind kind) {
    if (kind == FACT_GOAL)
        return &engine->goals;
    return kind == FACT_RULE ? &engine->reducer.rules : &engine->reducer.equations;
}

static bool takes_part(const Engine *engine, FactKind kind) {
    return kind != FACT_EQUATION || engine->reducer.ordered;
}

static Rule directed(Engine *engine, const Node *lhs, const Node *rhs) {
    Renaming *renaming = &engine->renaming;
    renaming_clear(renaming);
    Rule rule = {.lhs = store_rename(&engine->kept, lhs, renaming)};
    rule.lhs_bound = RANKS + renaming->count;
    rule.rhs = store_rename(&engine->kept, rhs, renaming);
    rule.bound = RANKS + renaming->count;
    return rule;
}

static Fact *new_fact(Engine *engine, LemmaId lemma, FactKind kind) {
    const Statement statement = engine->statements.items[lemma];
    const Sides sides = statement.sides;
    Fact *fact = ARENA_NEW(&engine->arena, Fact);
    Rule *rules = fact->rules;
    *fact = (Fact){kind, 1, statement.generation, {directed(engine, sides.lhs, sides.rhs)}};
    if (kind != FACT_RULE) {
        rules[1] = directed(engine, sides.rhs, sides.lhs);
        fact->directions += rules[0].lhs != rules[1].lhs || rules[0].rhs != rules[1].rhs;
    }
    for (uint32_t i = 0; i < fact->directions; i++) {
        rules[i].id = 2 * (RuleId)engine->facts.count + i;
        rules[i].lemma = lemma;
        rules[i].ordered = kind == FACT_EQUATION;
        if (kind == FACT_EQUATION && engine->reducer.ordered)
            engine_find_guard(engine, &rules[i]);
        tree_add(tree_for(engine, kind), &rules[i]);
    }
    VEC_PUSH(&engine->facts, fact);
    engine->living[kind]++;
    return fact;
}

void engine_retire(Engine *engine, Fact *fact) {
    for (uint32_t i = 0; i < fact->directions; i++) {
        Rule *rule = &fact->rules[i];
        tree_remove(tree_for(engine, fact->kind), rule);
        queue_drop_batch(&engine->pairs, rule->id);
        queue_drop_batch(&engine->goal_pairs, rule->id);
        rule->dead = true;
    }
    engine->living[fact->kind]--;
    engine->reducer.epoch += fact->kind != FACT_GOAL;
}

/* Indexes a side for rewriting alone. Its subterms are numbered from `first` on. */
static void index_side(Engine *engine, Rule *rule, Node *side, uint32_t first) {
    Nodes *parts = &engine->parts;
    parts->count = 0;
    node_flatten(side, parts);
    for (uint32_t at = 0; at < parts->count; at++)
        if (!node_is_variable(parts->items[at]))
            sites_add(&engine->others, &parts->items[at], rule, first + at);
    engine->meter.ticks += 8 * parts->count;
}

static bool matches(Engine *engine, const Rule *rule, Node *term) {
    VEC_RESERVE(&engine->values, rule->bound);
    memset((void *)engine->values.items, 0, rule->bound * sizeof(Node *));
    engine->meter.ticks += 4;
    return node_match(rule->lhs, term, engine->values.items);
}

static void compose(Engine *engine, Rule *rule) {
    Candidate revised = engine_revise(engine, rule->lemma, false);
    Node *rhs = revised.sides.rhs;
    revised.sides.rhs = reducer_trace(&engine->reducer, rhs, rule->lhs->size, &engine->log);
    if (revised.sides.rhs == rhs || engine->meter.halted)
        return;
    revised.lemma.rule = true;
    rule->lemma = engine_record(engine, &revised);
    rule->rhs = engine->statements.items[rule->lemma].sides.rhs;
    engine->reducer.epoch++;
    index_side(engine, rule, rule->rhs, rule->lhs->size);
}

/* Takes one step at a site whose subterm the rule matches, if the order allows it. */
static void collapse(Engine *engine, const Rule *rule, Site site) {
    Reducer *reducer = &engine->reducer;
    Fact *fact = fact_of(engine, site.rule->id);
    const bool goal = fact->kind == FACT_GOAL;
    const bool right = rule_is_reversed(site.rule);
    Candidate revised = engine_revise(engine, site.rule->lemma, goal);
    const uint32_t at = site.at + (right ? revised.sides.lhs->size : 0);
    Node **side = right ? &revised.sides.rhs : &revised.sides.lhs;
    Node *redex = node_at(*side, site.at);
    if (!matches(engine, rule, redex) ||
        !reducer_allows(reducer, rule, redex, engine->values.items))
        return;
    Node *reduct = store_instance(&reducer->scratch, rule->rhs, engine->values.items);
    *side = store_replace(&reducer->scratch, *side, site.at, reduct);
    if (engine->meter.halted)
        return;
    VEC_PUSH(&engine->log.steps, rule_step(rule, at));
    engine_retire(engine, fact);
    engine_enqueue(engine, engine_record(engine, &revised), goal);
}

/* Whether the rule's equation, which has just matched at the site, subsumes the site's. */
static bool subsumes_site(Engine *engine, const Rule *rule, Site site) {
    return rule->ordered && site.rule->ordered && site.at == 0 &&
           node_match(rule->rhs, site.rule->rhs, engine->values.items);
}

static bool spares(const Engine *engine, const Rule *rule, Site site) {
    const uint32_t size = site.rule->lhs->size;
    return engine->tactics.commutes_late && rule->ordered && size <= SMALL_SIZE && site.at < size &&
           fact_of(engine, site.rule->id)->kind == FACT_RULE &&
           is_ac_law((Sides){rule->lhs, rule->rhs});
}

static void rewrite_others(Engine *engine, const Rule *rule) {
    Sites *found = &engine->found;
    engine->parts.count = found->count = 0;
    node_flatten(rule->lhs, &engine->parts);
    sites_find(&engine->overlap, engine->parts.items, FIND_INSTANCES, found, &engine->meter);
    sites_find(&engine->others, engine->parts.items, FIND_INSTANCES, found, &engine->meter);
    for (size_t i = 0; i < found->count && meter_tick(&engine->meter, 1); i++) {
        const Site site = found->items[i];
        if (site.rule->dead || spares(engine, rule, site) || !matches(engine, rule, site.term))
            continue;
        reducer_tidy(&engine->reducer);
        if (subsumes_site(engine, rule, site))
            engine_retire(engine, fact_of(engine, site.rule->id));
        else if (site.at >= site.rule->lhs->size)
            compose(engine, site.rule);
        else
            collapse(engine, rule, site);
        engine_recover(engine);
    }
}

void engine_activate(Engine *engine, LemmaId lemma, FactKind kind) {
    Fact *fact = new_fact(engine, lemma, kind);
    Rule *rules = fact->rules;
    if (kind != FACT_GOAL && takes_part(engine, kind)) {
        engine->reducer.epoch++;
        engine_note_laws(engine, (Sides){rules[0].lhs, rules[0].rhs});
        for (uint32_t i = 0; i < fact->directions; i++)
            rewrite_others(engine, &rules[i]);
    }
    if (kind == FACT_GOAL)
        engine_aim_at(engine, fact);
    if (kind == FACT_RULE)
        index_side(engine, rules, rules->rhs, rules->lhs->size);
    for (uint32_t i = 0; i < fact->directions; i++) {
        if (takes_part(engine, kind))
            engine_queue_pairs(engine, &rules[i]);
        else
            index_side(engine, &rules[i], rules[i].lhs, 0);
    }
}
