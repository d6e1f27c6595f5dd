/* The left sides uv and vw overlap in the peak uvw. The overlap is composite if the peak has a
 * third redex: then two shorter overlaps connect its reducts below it. It stays so for good,
 * because a left side only gives way to one of its factors. Only the other, prime overlaps are
 * listed. */
#include "strategy/words/agenda.h"

/* The horizon widens by this part of itself. Overlaps are listed, and right sides normalised, at
 * the latest when the rules have grown by the other. */
enum { WIDENING = 10, GROWTH = 8 };

void agenda_push(Agenda *agenda, Source source, uint32_t weight) {
    if (weight >= agenda->by_weight.count)
        VEC_EXTEND(&agenda->by_weight, (size_t)weight + 1);
    VEC_PUSH(&agenda->by_weight.items[weight], source);
    if (agenda->count++ == 0 || weight < agenda->lightest)
        agenda->lightest = weight;
}

void agenda_free(Agenda *agenda) {
    for (size_t i = 0; i < agenda->by_weight.count; i++)
        VEC_FREE(&agenda->by_weight.items[i]);
    VEC_FREE(&agenda->by_weight);
}

/* The search for the overlaps of one inner rule vw. */
typedef struct {
    Agenda *agenda;
    const Automaton *automaton;
    Budget *budget;
    uint32_t horizon;
    RuleId inner;
    uint32_t length; /* of vw */
    RuleId known;    /* the outer rules up to this one need no second look */
    bool cut_short;
    uint64_t visits;
} Lister;

static bool is_listed(const Lister *lister, RuleId outer, uint32_t weight) {
    const Listed listed = lister->agenda->listed;
    return outer <= listed.rules && lister->inner <= listed.rules && weight <= listed.horizon;
}

/* Spells u down the trie from `node`, which began as v. `state` is that of the automaton in the
 * peak without its innermost letter, so it sees any third redex. */
static void extend(Lister *lister, State node, State state, uint32_t position) {
    const Node *nodes = lister->automaton->nodes.items;
    const uint32_t weight = lister->length + position;
    for (State child = nodes[node].first_child;
         nodes[child].newest > lister->known && budget_poll(lister->budget);
         child = nodes[child].next_sibling) {
        if (weight + nodes[child].nearest > lister->horizon) {
            lister->cut_short = true;
            continue;
        }
        const State next = automaton_next(lister->automaton, state, nodes[child].letter);
        const RuleId outer = automaton_rule(lister->automaton, next);
        lister->visits++;
        if (outer == NO_RULE)
            extend(lister, child, next, position + 1);
        else if (next == child && !is_listed(lister, outer, weight))
            agenda_push(lister->agenda, (Source){outer, {lister->inner}, position}, weight);
    }
}

static void list_inner(Lister *lister, WordRule *rule) {
    const Node *nodes = lister->automaton->nodes.items;
    const Listed listed = lister->agenda->listed;
    const State longest = nodes[rule->leaf].fallback;
    lister->length = rule->sides.lhs.length;
    const bool anew =
        lister->inner > listed.rules || (rule->unfinished && lister->horizon > listed.horizon);
    lister->known = anew ? NO_RULE : listed.rules;
    lister->cut_short = rule->unfinished && !anew;
    for (State shared = longest; shared != START; shared = nodes[shared].fallback) {
        lister->visits++;
        extend(lister, shared, longest, 1);
    }
    rule->unfinished = lister->cut_short;
    lister->agenda->beyond |= rule->unfinished;
}

static RuleId newest_rule(const WordSystem *system) {
    return (RuleId)system->rules.count - 1;
}

static bool has_grown(const WordSystem *system, RuleId since) {
    return (size_t)(newest_rule(system) - since) * GROWTH > system->rule_count;
}

static void compose_all(Agenda *agenda, WordSystem *system, Budget *budget) {
    if (agenda->composed < newest_rule(system))
        system_compose(system, budget);
    agenda->composed = newest_rule(system);
}

static void list(Agenda *agenda, WordSystem *system, uint32_t horizon, Budget *budget) {
    const uint64_t start = system->ticks;
    Lister lister = {agenda, &system->automaton, budget, .horizon = horizon};
    if (has_grown(system, agenda->composed))
        compose_all(agenda, system, budget);
    agenda->beyond = false;
    for (lister.inner = 1; lister.inner <= newest_rule(system); lister.inner++)
        if (word_rule_is_present(&system->rules.items[lister.inner]))
            list_inner(&lister, &system->rules.items[lister.inner]);
    agenda->listed = (Listed){newest_rule(system), horizon};
    system->ticks += lister.visits / 2 + system->rules.count / 16;
    agenda->due = system->ticks + 2 * (system->ticks - start);
}

/* Whether it has become composite, or lost a rule, since it was listed. */
static bool is_outdated(const WordSystem *system, Source source) {
    if (source.outer == NO_RULE)
        return false;
    const Automaton *automaton = &system->automaton;
    const WordRule *outer = &system->rules.items[source.outer];
    const WordRule *inner = &system->rules.items[source.inner];
    if (!word_rule_is_present(outer) || !word_rule_is_present(inner))
        return true;
    State state = automaton->nodes.items[inner->leaf].fallback;
    for (uint32_t i = source.position - 1; i > 0 && !automaton_rule(automaton, state); i--)
        state = automaton_next(automaton, state, outer->sides.lhs.letters[i]);
    return automaton_rule(automaton, state) != NO_RULE;
}

/* Lists more overlaps if they may come before what is waiting. False if it lists none. */
static bool replenish(Agenda *agenda, WordSystem *system, Budget *budget) {
    while (agenda->count > 0 && agenda->by_weight.items[agenda->lightest].count == 0)
        agenda->lightest++;
    const Listed listed = agenda->listed;
    const bool exhausted = agenda->count == 0 || agenda->lightest > listed.horizon;
    if (listed.rules < newest_rule(system) &&
        (exhausted || system->ticks > agenda->due || has_grown(system, listed.rules)))
        list(agenda, system, listed.horizon, budget);
    else if (exhausted && agenda->beyond)
        list(agenda, system, listed.horizon + 1 + listed.horizon / WIDENING, budget);
    else
        return false;
    return true;
}

bool agenda_pop(Agenda *agenda, WordSystem *system, Source *source, Budget *budget) {
    while (budget_poll(budget)) {
        if (replenish(agenda, system, budget))
            continue;
        if (agenda->count == 0) {
            compose_all(agenda, system, budget);
            break;
        }
        agenda->count--;
        system->ticks++;
        *source = VEC_POP(&agenda->by_weight.items[agenda->lightest]);
        if (!is_outdated(system, *source))
            return true;
    }
    return false;
}
