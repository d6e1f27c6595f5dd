/* The format of the Workshop on Termination: (VAR x y) (RULES f(x, e) -> x) for terms, and
 * (RULES a b -> b a, a a -> ) for words. Sections come in any order. */
#include "format/problem/reader.h"

#include <strings.h>

static bool accept_arrow(Scanner *scanner) {
    return scanner_accept(scanner, "->") || scanner_accept(scanner, "→");
}

static bool read_relation(Scanner *scanner, bool *directed) {
    if (scanner_at(scanner, "->="))
        return scanner_unsupported(scanner, (Span){scanner->at, 3}, "relative rules (`->=`)");
    *directed = accept_arrow(scanner);
    return *directed || scanner_accept(scanner, "==") || scanner_accept(scanner, "=") ||
           scanner_accept(scanner, "≈") || scanner_accept(scanner, "≡") ||
           scanner_expected(scanner, "`->` or `==`");
}

/* `|` may also be a symbol, at the start of the next rule. */
static bool refuse_condition(Scanner *scanner) {
    if (!scanner_at(scanner, "|") || scanner_at(scanner, "|(") || scanner_at(scanner, "||"))
        return true;
    return scanner_unsupported(scanner, (Span){scanner->at, 1}, "conditional rules");
}

/* The word a b is the term a(b(x)). */
static const Term *read_word(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    VEC(Head) letters = {0};
    const Term *term = term_variable(reader->bank, 0);
    while (term && scanner_at_name(scanner) && !scanner_at(scanner, "->") &&
           !scanner_at_word(scanner, "→ ==")) {
        if (scan_name(scanner, "a letter"))
            VEC_PUSH(&letters, reader_head(reader));
        else
            term = NULL;
    }
    while (term && letters.count > 0) {
        term_push(reader->bank, term);
        term = reader_apply(reader, VEC_POP(&letters), 1);
    }
    VEC_FREE(&letters);
    return term;
}

static bool read_rule(Reader *reader, bool words) {
    Scanner *scanner = &reader->scanner;
    const Term *(*read_side)(Reader *) = words ? read_word : read_prefix_term;
    const size_t start = scanner->at;
    bool directed = false;
    Pair pair = {read_side(reader), NULL};
    if (pair.lhs && read_relation(scanner, &directed))
        pair.rhs = read_side(reader);
    if (!pair.rhs || !refuse_condition(scanner))
        return false;
    reader_add_equation(reader, pair, directed, start);
    return scanner_accept(scanner, ",") || !words || scanner_at(scanner, ")") ||
           scanner_expected(scanner, "`,` between two rules");
}

static bool read_rules(Reader *reader, bool words) {
    while (!scanner_accept(&reader->scanner, ")"))
        if (!read_rule(reader, words))
            return false;
    return true;
}

static bool read_variables(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    while (!scanner_accept(scanner, ")")) {
        if (!scan_name(scanner, "a variable or `)`"))
            return false;
        name_set_add(&reader->declared, scanner_name(scanner));
        scanner_accept(scanner, ",");
    }
    return true;
}

static bool is_section(const Scanner *scanner, const char *name) {
    return strcasecmp(scanner_name(scanner), name) == 0;
}

static const char *unsupported_feature(const Scanner *scanner) {
    static const char *const sections[][2] = {
        {"THEORY", "rewriting modulo a theory such as AC (`THEORY`)"},
        {"STRATEGY", "rewriting strategies (`STRATEGY`)"},
        {"CONDITIONTYPE", "conditional rules (`CONDITIONTYPE`)"},
        {"CONTEXTSENSITIVE", "context-sensitive rewriting (`CONTEXTSENSITIVE`)"},
        {"REPLACEMENT-MAP", "context-sensitive rewriting (`REPLACEMENT-MAP`)"},
        {"FUN", "higher-order rules (`FUN`)"}};
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (is_section(scanner, sections[i][0]))
            return sections[i][1];
    return NULL;
}

/* (SIG (f 2) (a 0)) lists arities; with arrows, it lists sorts. */
static bool read_arities(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    while (scanner_accept(scanner, "(")) {
        if (!scan_name(scanner, "a symbol"))
            return false;
        Head head = reader_head(reader);
        uint32_t arity = 0;
        if (!is_digit(scanner_peek(scanner)) || !scan_natural(scanner, "an arity", &arity) ||
            !scanner_accept(scanner, ")"))
            return scanner_unsupported(scanner, head.span, "many-sorted signatures (`SIG`)");
        if (!reader_use(reader, &head, arity))
            return false;
    }
    return scanner_expect(scanner, ")");
}

typedef VEC(size_t) Offsets;

/* Reads all but the rules, which must wait for the variables: it notes where they start. */
static bool read_section(Reader *reader, Offsets *rules) {
    Scanner *scanner = &reader->scanner;
    const size_t opening = scanner->at;
    if (!scanner_accept(scanner, "("))
        return scanner_expected(scanner, "a section such as `(RULES …)`");
    if (!scan_name(scanner, "the name of a section"))
        return false;
    if (unsupported_feature(scanner))
        return scanner_unsupported(scanner, scanner->name_span, unsupported_feature(scanner));
    if (is_section(scanner, "VAR"))
        return read_variables(reader);
    if (is_section(scanner, "SIG"))
        return read_arities(reader);
    if (is_section(scanner, "RULES") || is_section(scanner, "EQUATIONS"))
        VEC_PUSH(rules, scanner->end);
    return scanner_skip_group(scanner, opening);
}

bool read_wst(Reader *reader, bool words) {
    Scanner *scanner = &reader->scanner;
    Offsets rules = {0};
    bool read = true;
    while (read && scanner_peek(scanner) != RUNE_END)
        read = read_section(reader, &rules);
    if (read && rules.count == 0)
        read = scanner_expected(scanner, "a section `(RULES …)`");
    for (size_t i = 0; read && i < rules.count; i++) {
        scanner_move_to(scanner, rules.items[i]);
        read = read_rules(reader, words);
    }
    VEC_FREE(&rules);
    return read;
}
