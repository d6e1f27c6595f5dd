/* The table of transitions is kept complete while the trie changes (Meyer). The node p·a can only
 * be entered from p and from the states that fall back on p, so only those are visited. */
#include "strategy/words/automaton.h"

static uint32_t *row(const Automaton *automaton, State state) {
    return automaton->rows.items + ((size_t)state << automaton->row_bits);
}

static State allocate(Automaton *automaton) {
    if (automaton->unused.count > 0)
        return VEC_POP(&automaton->unused);
    VEC_PUSH(&automaton->nodes, (Node){0});
    VEC_EXTEND(&automaton->rows, automaton->nodes.count << automaton->row_bits);
    return (State)automaton->nodes.count - 1;
}

Automaton automaton_new(uint32_t letters) {
    Automaton automaton = {.letters = letters};
    while (1U << automaton.row_bits <= letters)
        automaton.row_bits++;
    allocate(&automaton);
    return automaton;
}

void automaton_free(Automaton *automaton) {
    VEC_FREE(&automaton->rows);
    VEC_FREE(&automaton->nodes);
    VEC_FREE(&automaton->unused);
    VEC_FREE(&automaton->work);
    VEC_FREE(&automaton->frontier);
}

static void attach(Node *nodes, State state, State fallback) {
    const State next = nodes[fallback].first_dependent;
    nodes[state].fallback = fallback;
    nodes[state].next_dependent = next;
    nodes[state].previous_dependent = START;
    nodes[next].previous_dependent = state;
    nodes[fallback].first_dependent = state;
}

static void detach(Node *nodes, State state) {
    const Node *node = &nodes[state];
    if (node->previous_dependent == START)
        nodes[node->fallback].first_dependent = node->next_dependent;
    else
        nodes[node->previous_dependent].next_dependent = node->next_dependent;
    nodes[node->next_dependent].previous_dependent = node->previous_dependent;
}

static void reattach(Node *nodes, State state, State fallback) {
    detach(nodes, state);
    attach(nodes, state, fallback);
}

static void push_dependents(const Node *nodes, State state, States *states) {
    for (State s = nodes[state].first_dependent; s != START; s = nodes[s].next_dependent)
        VEC_PUSH(states, s);
}

/* Changes the successor of a state by a letter, also in the states that inherit it. Where one has a
 * child by that letter instead, the child goes into `frontier`. */
static void redirect(Automaton *automaton, State source, Letter letter, State target) {
    const State old = automaton_next(automaton, source, letter);
    automaton->frontier.count = 0;
    VEC_PUSH(&automaton->work, source);
    while (automaton->work.count > 0) {
        const State state = VEC_POP(&automaton->work);
        State *next = &row(automaton, state)[1 + letter];
        if (*next == old) {
            *next = target;
            push_dependents(automaton->nodes.items, state, &automaton->work);
        } else {
            VEC_PUSH(&automaton->frontier, *next);
        }
    }
}

static void unlink_child(Node *nodes, State child) {
    State *link = &nodes[nodes[child].parent].first_child;
    while (*link != child)
        link = &nodes[*link].next_sibling;
    *link = nodes[child].next_sibling;
}

static State add_child(Automaton *automaton, State parent, Letter letter) {
    const State fallback = automaton_next(automaton, parent, letter);
    const State child = allocate(automaton);
    Node *nodes = automaton->nodes.items;
    nodes[child] = (Node){.parent = parent, .nearest = UINT32_MAX, .letter = letter};
    redirect(automaton, parent, letter, child);
    for (size_t i = 0; i < automaton->frontier.count; i++)
        reattach(nodes, automaton->frontier.items[i], child);
    attach(nodes, child, fallback);
    memcpy(row(automaton, child), row(automaton, fallback),
           sizeof(uint32_t) << automaton->row_bits);
    row(automaton, child)[0] = NO_RULE;
    return child;
}

static State descend(Automaton *automaton, State parent, Word lhs, uint32_t at, RuleId rule) {
    const Letter letter = lhs.letters[at];
    State child = automaton_next(automaton, parent, letter);
    if (child != START && automaton->nodes.items[child].parent == parent)
        unlink_child(automaton->nodes.items, child);
    else
        child = add_child(automaton, parent, letter);
    Node *nodes = automaton->nodes.items;
    nodes[child].newest = rule;
    if (nodes[child].nearest > at)
        nodes[child].nearest = at;
    nodes[child].next_sibling = nodes[parent].first_child;
    nodes[parent].first_child = child;
    return child;
}

static void remove_leaf(Automaton *automaton, State leaf) {
    Node *nodes = automaton->nodes.items;
    const Node *node = &nodes[leaf];
    while (node->first_dependent != START)
        reattach(nodes, node->first_dependent, node->fallback);
    detach(nodes, leaf);
    redirect(automaton, node->parent, node->letter, node->fallback);
    unlink_child(nodes, leaf);
    VEC_PUSH(&automaton->unused, leaf);
}

/* Takes out a rule, and the nodes that led to it alone. */
static void remove_rule(Automaton *automaton, State state, Budget *budget) {
    const Node *nodes = automaton->nodes.items;
    for (; nodes[state].first_child == START && automaton_rule(automaton, state) == NO_RULE &&
           budget_poll(budget);
         state = nodes[state].parent)
        remove_leaf(automaton, state);
}

/* Unmarks the leaves from `state` down, other than `kept`, and appends them. The nodes on the way
 * are about to go, so `newest` is free to say that they have been here. */
static void unmark_below(Automaton *automaton, State state, State kept, States *leaves,
                         RuleIds *rules) {
    Node *nodes = automaton->nodes.items;
    if (nodes[state].newest == NO_RULE)
        return;
    if (state != kept)
        nodes[state].newest = NO_RULE;
    if (state != kept && automaton_rule(automaton, state) != NO_RULE) {
        VEC_PUSH(leaves, state);
        VEC_PUSH(rules, automaton_rule(automaton, state));
        row(automaton, state)[0] = NO_RULE;
    }
    for (State child = nodes[state].first_child; child != START; child = nodes[child].next_sibling)
        unmark_below(automaton, child, kept, leaves, rules);
}

/* A left side holds the new one if its path meets a state that falls back on the new leaf. */
static void displace(Automaton *automaton, State leaf, RuleIds *displaced, Budget *budget) {
    States leaves = {0};
    VEC_PUSH(&automaton->work, leaf);
    while (automaton->work.count > 0 && budget_poll(budget)) {
        const State state = VEC_POP(&automaton->work);
        unmark_below(automaton, state, leaf, &leaves, displaced);
        push_dependents(automaton->nodes.items, state, &automaton->work);
    }
    for (size_t i = 0; i < leaves.count; i++)
        remove_rule(automaton, leaves.items[i], budget);
    VEC_FREE(&leaves);
}

State automaton_add(Automaton *automaton, Word lhs, RuleId rule, RuleIds *displaced,
                    Budget *budget) {
    State state = START;
    for (uint32_t i = lhs.length; i-- > 0 && budget_poll(budget);)
        state = descend(automaton, state, lhs, i, rule);
    row(automaton, state)[0] = rule;
    displace(automaton, state, displaced, budget);
    return state;
}
