#include "strategy/words/system.h"

/* Short right sides are copied in one piece of this size, so words and tapes have it to spare. */
enum { CHUNK = 32 };
/* So many letters, or steps, take much longer than a look at the clock. */
enum { LONG_WORD = 256, STEPS_PER_CHECK = 256 };

WordSystem system_new(uint32_t letters) {
    WordSystem system = {.automaton = automaton_new(letters)};
    VEC_PUSH(&system.rules, (WordRule){0});
    return system;
}

static void tape_free(Tape *tape) {
    memory_free(tape->letters);
    memory_free(tape->states);
}

void system_free(WordSystem *system) {
    automaton_free(&system->automaton);
    VEC_FREE(&system->rules);
    log_free(&system->log);
    VEC_FREE(&system->lemma_sides);
    VEC_FREE(&system->steps);
    tape_free(&system->tapes[0]);
    tape_free(&system->tapes[1]);
    arena_free(&system->arena);
}

/* Makes room for more letters between the first `unread` and the last `read`. */
static bool widen(Tape *tape, uint32_t unread, uint32_t read, uint32_t more, Budget *budget) {
    const uint32_t length = unread + read + more;
    if (length >= TERM_MAX_DEPTH)
        return budget_exhaust(budget, LIMIT_TERM_SIZE);
    const uint32_t size = (2 * length < TERM_MAX_DEPTH ? 2 * length : TERM_MAX_DEPTH - 1) + CHUNK;
    tape->letters = memory_resize(tape->letters, size, sizeof(Letter));
    tape->states = memory_resize(tape->states, size + 1, sizeof(State));
    memmove(tape->letters + size - read, tape->letters + tape->size - read, read);
    memmove(tape->states + size - read, tape->states + tape->size - read, read * sizeof(State));
    tape->states[size] = START;
    tape->size = size;
    return true;
}

static LogStep step_by(const WordSystem *system, RuleId rule, uint32_t at) {
    return (LogStep){.by = system->rules.items[rule].lemma & INT32_MAX, .at = at};
}

/* Reads on until a redex ends, and returns its rule. */
static RuleId scan(const Automaton *automaton, Tape tape, uint32_t *unread, uint32_t *front) {
    State state = tape.states[*front];
    while (*unread > 0) {
        const Letter letter = tape.letters[--*unread];
        state = automaton_next(automaton, state, letter);
        tape.letters[--*front] = letter;
        tape.states[*front] = state;
        if (automaton_rule(automaton, state) != NO_RULE)
            return automaton_rule(automaton, state);
    }
    return NO_RULE;
}

/* Puts two words on the tape, one after the other. */
static bool load(Tape *tape, Word u, Word v, Budget *budget) {
    const uint32_t length = u.length + v.length;
    if (!(length > LONG_WORD ? budget_check(budget) : budget_poll(budget)) ||
        (length + CHUNK > tape->size && !widen(tape, 0, 0, length, budget)))
        return false;
    memcpy(tape->letters, u.letters, u.length);
    memcpy(tape->letters + u.length, v.letters, v.length);
    return true;
}

/* Of uv as one side of an equation, whose positions are numbered from `offset` on. */
static bool normalize(WordSystem *system, Word u, Word v, uint32_t offset, Word *normal,
                      Budget *budget) {
    Tape *tape = &system->tapes[offset > 0];
    if (!load(tape, u, v, budget))
        return false;
    const Automaton automaton = system->automaton; /* stores of letters could alias the original */
    uint32_t unread = u.length + v.length;
    uint32_t front = tape->size;
    uint64_t steps = 0;
    for (RuleId id; (id = scan(&automaton, *tape, &unread, &front)) != NO_RULE;) {
        const WordPair rule = system->rules.items[id].sides;
        if (system->recording)
            VEC_PUSH(&system->steps, step_by(system, id, offset + unread));
        front += rule.lhs.length;
        if (unread + rule.rhs.length + CHUNK > front) {
            const uint32_t read = tape->size - front;
            if (!widen(tape, unread, read, rule.rhs.length, budget))
                return false;
            front = tape->size - read;
        }
        memcpy(tape->letters + unread, rule.rhs.letters, CHUNK);
        if (rule.rhs.length > CHUNK)
            memcpy(tape->letters + unread, rule.rhs.letters, rule.rhs.length);
        unread += rule.rhs.length;
        if (++steps % STEPS_PER_CHECK == 0 && !budget_check(budget))
            return false;
    }
    system->ticks += 2 + steps + (u.length + v.length) / 4;
    *normal = (Word){tape->letters + front, tape->size - front};
    return true;
}

bool system_normalize(WordSystem *system, Source source, bool record, WordPair *normal,
                      Budget *budget) {
    WordPair outside;
    WordPair inside;
    if (source.outer == NO_RULE) {
        outside = system->lemma_sides.items[source.lemma];
        inside = (WordPair){word_prefix(outside.lhs, 0), word_prefix(outside.rhs, 0)};
    } else {
        const WordPair outer = system->rules.items[source.outer].sides;
        const WordPair inner = system->rules.items[source.inner].sides;
        outside = (WordPair){word_prefix(outer.lhs, source.position), outer.rhs};
        inside = (WordPair){inner.rhs, word_after(inner.lhs, outer.lhs.length - source.position)};
    }
    system->steps.count = 0;
    system->recording = record;
    return normalize(system, outside.lhs, inside.lhs, 0, &normal->lhs, budget) &&
           normalize(system, outside.rhs, inside.rhs, normal->lhs.length + 1, &normal->rhs, budget);
}

static Word join_words(WordSystem *system, Word u, Word v, Word w) {
    const uint32_t length = u.length + v.length + w.length;
    Letter *letters = ARENA_ARRAY(&system->arena, Letter, length < CHUNK ? CHUNK : length);
    memcpy(letters, u.letters, u.length);
    memcpy(letters + u.length, v.letters, v.length);
    memcpy(letters + u.length + v.length, w.letters, w.length);
    return (Word){letters, length};
}

static Word keep(WordSystem *system, Word word) {
    return join_words(system, word, word_prefix(word, 0), word_prefix(word, 0));
}

/* Logs a lemma that takes the last steps. Its sides must have been kept. */
static LemmaId note(WordSystem *system, Lemma lemma, WordPair sides) {
    lemma.first_step = system->log.steps.count;
    lemma.step_count = (uint32_t)system->steps.count;
    for (size_t i = 0; i < system->steps.count; i++)
        VEC_PUSH(&system->log.steps, system->steps.items[i]);
    VEC_PUSH(&system->log.lemmas, lemma);
    VEC_PUSH(&system->lemma_sides, sides);
    return (LemmaId)system->log.lemmas.count - 1;
}

LemmaId system_log_axiom(WordSystem *system, WordPair sides, bool rule) {
    system->steps.count = 0;
    return note(system, (Lemma){.origin = LEMMA_GIVEN, .rule = rule},
                (WordPair){keep(system, sides.lhs), keep(system, sides.rhs)});
}

LemmaId system_log_normal(WordSystem *system, Source source, WordPair normal,
                          Comparison comparison) {
    Lemma lemma = {.origin = LEMMA_REVISION, .source = source.lemma};
    if (source.outer != NO_RULE)
        lemma = (Lemma){.origin = LEMMA_OVERLAP,
                        .source = system->rules.items[source.outer].lemma,
                        .inner = step_by(system, source.inner, source.position)};
    lemma.flipped = comparison == COMPARISON_LESS;
    lemma.rule = lemma.flipped || comparison == COMPARISON_GREATER;
    const Word lhs = keep(system, normal.lhs);
    const Word rhs = keep(system, normal.rhs);
    return note(system, lemma, lemma.flipped ? (WordPair){rhs, lhs} : (WordPair){lhs, rhs});
}

/* Of two given rules with one left side neither may collapse the other, but their overlap is the
 * same equation. */
static LemmaId note_collapse(WordSystem *system, LemmaId source, RuleId by, uint32_t at) {
    const WordPair sides = system->lemma_sides.items[source];
    const WordPair rule = system->rules.items[by].sides;
    Lemma lemma = {.origin = LEMMA_REVISION, .source = source};
    system->steps.count = 0;
    if (rule.lhs.length == sides.lhs.length)
        lemma = (Lemma){.origin = LEMMA_OVERLAP, .source = source, .inner = step_by(system, by, 0)};
    else
        VEC_PUSH(&system->steps, step_by(system, by, at));
    const Word lhs = join_words(system, word_prefix(sides.lhs, at), rule.rhs,
                                word_after(sides.lhs, at + rule.lhs.length));
    return note(system, lemma, (WordPair){lhs, sides.rhs});
}

/* Takes the innermost step on the left side of a rule. False if there is none. */
static bool collapse(WordSystem *system, LemmaId lemma, LemmaIds *collapsed) {
    const Word lhs = system->lemma_sides.items[lemma].lhs;
    State state = START;
    for (uint32_t at = lhs.length; at-- > 0;) {
        state = automaton_next(&system->automaton, state, lhs.letters[at]);
        const RuleId by = automaton_rule(&system->automaton, state);
        if (by != NO_RULE) {
            VEC_PUSH(collapsed, note_collapse(system, lemma, by, at));
            return true;
        }
    }
    return false;
}

void system_add_rule(WordSystem *system, LemmaId lemma, LemmaIds *collapsed, Budget *budget) {
    if (collapse(system, lemma, collapsed))
        return;
    const WordPair sides = system->lemma_sides.items[lemma];
    RuleIds displaced = {0};
    const State leaf = automaton_add(&system->automaton, sides.lhs, (RuleId)system->rules.count,
                                     &displaced, budget);
    if (!budget->spent) {
        VEC_PUSH(&system->rules, (WordRule){sides, lemma, leaf, false});
        system->rule_count += 1 - displaced.count;
        system->ticks += (1 + displaced.count) * (20 + sides.lhs.length);
        for (size_t i = 0; i < displaced.count; i++) {
            system->rules.items[displaced.items[i]].leaf = START;
            collapse(system, system->rules.items[displaced.items[i]].lemma, collapsed);
        }
    }
    VEC_FREE(&displaced);
}

static void compose(WordSystem *system, WordRule *rule, Budget *budget) {
    const WordPair sides = rule->sides;
    Word normal;
    system->steps.count = 0;
    system->recording = true;
    if (normalize(system, sides.rhs, word_prefix(sides.rhs, 0), sides.lhs.length + 1, &normal,
                  budget) &&
        system->steps.count > 0) {
        const Lemma lemma = {.origin = LEMMA_REVISION, .source = rule->lemma, .rule = true};
        rule->sides.rhs = keep(system, normal);
        rule->lemma = note(system, lemma, rule->sides);
    }
}

void system_compose(WordSystem *system, Budget *budget) {
    for (size_t id = 1; id < system->rules.count && budget_poll(budget); id++)
        if (word_rule_is_present(&system->rules.items[id]))
            compose(system, &system->rules.items[id], budget);
}
