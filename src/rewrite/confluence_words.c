/* Critical pairs of words, by the index automaton of the left sides (Sims).
 *
 * The automaton reads from the innermost letter on. Started in a left side vw without its innermost
 * letter, it spells every u that leads to a first redex, and where that redex is some uv, the peak
 * uvw is an overlap that is not composite. */
#include "rewrite/confluence.h"
#include "rewrite/trie.h"

#include <string.h>

/* A state is the offset of its row in the table, whose first cell is its depth. A letter is the
 * offset of its cell in a row. A cell with REDEX set holds a rule's number instead of a state. */
typedef uint32_t Cell;
typedef uint8_t Letter;

#define REDEX (UINT32_C(1) << 31)
enum { START = 0, MAX_CELLS = 1 << 22, CHUNK = 16 };
/* Reading so many letters takes longer than a look at the clock. */
enum { LONG_WORD = 256 };

/* Its letters are in `spelling`, outermost first. */
typedef struct {
    uint32_t start;
    uint32_t length;
} Word;

typedef struct {
    Word lhs;
    Word rhs;
} WordRule;

struct WordTable {
    uint32_t width;
    VEC(Cell) cells;
    VEC(WordRule) rules;
    VEC(Letter) spelling;
    VEC(Letter) letters; /* by symbol; 0 for none */
};

void word_table_free(WordTable *table) {
    if (!table)
        return;
    VEC_FREE(&table->cells);
    VEC_FREE(&table->rules);
    VEC_FREE(&table->spelling);
    VEC_FREE(&table->letters);
    memory_free(table);
}

static bool spell(WordTable *table, const Term *term, Word *word) {
    *word = (Word){(uint32_t)table->spelling.count, term->depth - 1};
    for (; term->arity > 0; term = term->arguments[0]) {
        if (term->symbol >= table->letters.count)
            VEC_EXTEND(&table->letters, (size_t)term->symbol + 1);
        Letter *letter = &table->letters.items[term->symbol];
        if (!*letter)
            *letter = (Letter)table->width++;
        VEC_PUSH(&table->spelling, *letter);
    }
    return table->width <= UINT8_MAX && table->spelling.count < MAX_CELLS;
}

static Cell add_state(WordTable *table, uint32_t depth) {
    const Cell state = (Cell)table->cells.count;
    VEC_EXTEND(&table->cells, state + table->width);
    table->cells.items[state] = depth;
    return state;
}

/* False if one left side begins another. */
static bool insert(WordTable *table, uint32_t rule) {
    const Word lhs = table->rules.items[rule].lhs;
    const Letter *letters = table->spelling.items + lhs.start;
    Cell state = START;
    for (uint32_t i = lhs.length - 1; i > 0; i--) {
        if (table->cells.items[state + letters[i]] == START) {
            const Cell child = add_state(table, lhs.length - i);
            table->cells.items[state + letters[i]] = child;
        }
        state = table->cells.items[state + letters[i]];
        if (state & REDEX || table->cells.count > MAX_CELLS)
            return false;
    }
    const bool free = table->cells.items[state + letters[0]] == START;
    table->cells.items[state + letters[0]] = REDEX | rule;
    return free;
}

/* Fills the empty cells, breadth first. False if one left side ends inside another. */
static bool complete_rows(WordTable *table) {
    typedef struct {
        Cell state;
        Cell fallback;
    } Row;
    Cell *cells = table->cells.items;
    VEC(Row) rows = {0};
    VEC_PUSH(&rows, (Row){START, START});
    bool reduced = true;
    for (size_t i = 0; i < rows.count && reduced; i++) {
        const Row row = rows.items[i];
        for (uint32_t letter = 1; letter < table->width; letter++) {
            const Cell child = cells[row.state + letter];
            const Cell inherited = i == 0 ? START : cells[row.fallback + letter];
            reduced &= child == START || !(inherited & REDEX);
            if (child == START)
                cells[row.state + letter] = inherited;
            else if (!(child & REDEX))
                VEC_PUSH(&rows, (Row){child, inherited});
        }
    }
    VEC_FREE(&rows);
    return reduced;
}

static bool fill(WordTable *table, const Items *rules) {
    VEC_EXTEND(&table->rules, rules->count);
    for (size_t i = 0; i < rules->count; i++) {
        const Item *rule = rules->items[i];
        if (!is_word_rule(rule) || !spell(table, rule->sides.lhs, &table->rules.items[i].lhs) ||
            !spell(table, rule->sides.rhs, &table->rules.items[i].rhs))
            return false;
    }
    VEC_EXTEND(&table->spelling, table->spelling.count + CHUNK);
    add_state(table, 0);
    for (uint32_t i = 0; i < rules->count; i++)
        if (!insert(table, i))
            return false;
    return complete_rows(table);
}

WordTable *word_table_new(const Items *rules) {
    WordTable *table = NEW(WordTable);
    table->width = 1;
    if (fill(table, rules))
        return table;
    word_table_free(table);
    return NULL;
}

/* A word that is being normalised: the letters still to be read, innermost last, and those that
 * have been read, each with the state before it. */
typedef struct {
    VEC(Letter) unread;
    VEC(Letter) read;
    VEC(Cell) states;
} Tape;

typedef struct {
    const WordTable *table;
    Budget *budget;
    Tape tapes[2];
    WordRule inner;
} Checker;

/* Makes room for a word of this length, whichever of its letters have been read. */
static bool reserve(Tape *tape, size_t length, Budget *budget) {
    VEC_RESERVE(&tape->unread, length + CHUNK);
    VEC_RESERVE(&tape->read, tape->unread.capacity);
    VEC_RESERVE(&tape->states, tape->unread.capacity);
    return length < TERM_MAX_DEPTH || budget_exhaust(budget, LIMIT_TERM_SIZE);
}

/* Most words are short, and copying too much is faster than asking how much. */
static void copy_word(Letter *target, const Letter *spelling, Word word) {
    memcpy(target, spelling + word.start, CHUNK);
    if (word.length > CHUNK)
        memcpy(target, spelling + word.start, word.length);
}

/* Reads on until the word or a redex ends, and returns the last cell. */
static Cell scan(const Cell *cells, Tape tape, size_t *unread, size_t *read) {
    Cell state = tape.states.items[*read];
    while (*unread > 0 && !(state & REDEX)) {
        const Letter letter = tape.unread.items[--*unread];
        state = cells[state + letter];
        tape.read.items[*read] = letter;
        tape.states.items[++*read] = state;
    }
    return state;
}

static bool normalize(const WordTable *table, Tape *tape, Word u, Word v, Budget *budget) {
    const Letter *spelling = table->spelling.items;
    size_t unread = u.length + v.length;
    size_t read = 0;
    if (!reserve(tape, unread, budget) || (unread > LONG_WORD && !budget_check(budget)))
        return false;
    copy_word(tape->unread.items, spelling, u);
    copy_word(tape->unread.items + u.length, spelling, v);
    tape->states.items[0] = START;
    uint64_t steps = 0;
    for (Cell cell; (cell = scan(table->cells.items, *tape, &unread, &read)) & REDEX;) {
        const WordRule rule = table->rules.items[cell & ~REDEX];
        read -= rule.lhs.length;
        if (steps++ == budget->steps && budget->steps)
            return budget_exhaust(budget, LIMIT_STEPS);
        if (!budget_poll(budget) || (rule.rhs.length > rule.lhs.length &&
                                     !reserve(tape, read + unread + rule.rhs.length, budget)))
            return false;
        copy_word(tape->unread.items + unread, spelling, rule.rhs);
        unread += rule.rhs.length;
    }
    tape->read.count = read;
    return true;
}

static bool pair_joins(Checker *checker, WordRule outer, uint32_t position) {
    const WordRule inner = checker->inner;
    const uint32_t shared = outer.lhs.length - position;
    const Word u = {outer.lhs.start, position};
    const Word w = {inner.lhs.start + shared, inner.lhs.length - shared};
    Tape *left = &checker->tapes[0];
    Tape *right = &checker->tapes[1];
    return normalize(checker->table, left, u, inner.rhs, checker->budget) &&
           normalize(checker->table, right, outer.rhs, w, checker->budget) &&
           left->read.count == right->read.count &&
           memcmp(left->read.items, right->read.items, left->read.count) == 0;
}

/* Tries each letter as letter number `position` of u, as long as some of v is matched too. */
static bool extensions_join(Checker *checker, Cell state, uint32_t position) {
    const WordTable *table = checker->table;
    bool joined = budget_poll(checker->budget);
    for (uint32_t letter = 1; letter < table->width && joined; letter++) {
        const Cell next = table->cells.items[state + letter];
        if (next & REDEX) {
            const WordRule outer = table->rules.items[next & ~REDEX];
            joined = outer.lhs.length <= position || pair_joins(checker, outer, position);
        } else if (table->cells.items[next] > position) {
            joined = extensions_join(checker, next, position + 1);
        }
    }
    return joined;
}

bool word_pairs_join(const WordTable *table, Share share, Budget *budget) {
    Checker checker = {.table = table, .budget = budget};
    bool joined = true;
    for (size_t i = share.first; i < table->rules.count && joined; i += share.stride) {
        checker.inner = table->rules.items[i];
        const Letter *letters = table->spelling.items + checker.inner.lhs.start;
        Cell state = START;
        for (uint32_t j = checker.inner.lhs.length - 1; j-- > 0;)
            state = table->cells.items[state + letters[j]];
        joined = extensions_join(&checker, state, 1);
    }
    for (size_t i = 0; i < COUNT_OF(checker.tapes); i++) {
        VEC_FREE(&checker.tapes[i].unread);
        VEC_FREE(&checker.tapes[i].read);
        VEC_FREE(&checker.tapes[i].states);
    }
    return joined;
}
