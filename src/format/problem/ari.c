/* The ARI format: (format TRS) (fun + 2) (fun |0| 0) (rule (+ x |0|) x). Every name that `fun`
 * has not declared is a variable. */
#include "format/problem/reader.h"

static bool is_symbol(const Reader *reader) {
    return name_set_has(&reader->declared, scanner_name(&reader->scanner));
}

static const Term *read_term(Reader *reader);

static const Term *read_arguments(Reader *reader) {
    const Head head = reader_head(reader);
    uint32_t arity = 0;
    if (!reader_descend(reader))
        return NULL;
    for (; !scanner_accept(&reader->scanner, ")"); arity++) {
        const Term *argument = read_term(reader);
        if (!argument)
            return NULL;
        term_push(reader->bank, argument);
    }
    reader->depth--;
    return reader_apply(reader, head, arity);
}

static const Term *read_term(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    const bool applied = scanner_accept(scanner, "(");
    if (!scan_name(scanner, applied ? "a symbol" : "a term"))
        return NULL;
    if (is_symbol(reader))
        return applied ? read_arguments(reader) : reader_apply(reader, reader_head(reader), 0);
    if (!applied)
        return reader_variable(reader);
    error_set(scanner->error, ERROR_SYNTAX, scanner->name_span,
              "`%s` takes arguments here, but no `(fun …)` declares it.", scanner_name(scanner));
    return NULL;
}

static bool close_entry(Scanner *scanner) {
    static const char *const attributes[][2] = {
        {":theory", "rewriting modulo a theory such as AC (`:theory`)"},
        {":replacement-map", "context-sensitive rewriting (`:replacement-map`)"},
        {":cost", "relative rules or costs (`:cost`)"},
        {":guard", "constrained rules (`:guard`)"},
        {":index", "several systems in one file (`:index`)"},
        {":number", "several systems in one file (`:number`)"}};
    if (scanner_accept(scanner, ")"))
        return true;
    for (size_t i = 0; i < COUNT_OF(attributes); i++)
        if (scanner_at_word(scanner, attributes[i][0]))
            return scanner_unsupported(scanner, scanner->name_span, attributes[i][1]);
    return scanner_expected(scanner, "`)`");
}

static bool read_format(Scanner *scanner) {
    static const char *const formats[][2] = {
        {"CTRS", "conditional rules (format CTRS)"},
        {"CSTRS", "context-sensitive rewriting (format CSTRS)"},
        {"CSCTRS", "context-sensitive conditional rules (format CSCTRS)"},
        {"ETRS", "rewriting modulo a theory such as AC (format ETRS)"},
        {"MSTRS", "many-sorted rules (format MSTRS)"},
        {"LCTRS", "constrained rules (format LCTRS)"}};
    if (!scan_name(scanner, "a format"))
        return false;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (scanner_name_in(scanner, formats[i][0]))
            return scanner_unsupported(scanner, scanner->name_span, formats[i][1]);
    if (!scanner_name_in(scanner, "TRS"))
        return error_set(scanner->error, ERROR_REFUSED, scanner->name_span,
                         "kbs cannot express the format %s.\nIt takes `(format TRS)`.",
                         scanner_name(scanner));
    return close_entry(scanner);
}

static bool read_fun(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    if (!scan_name(scanner, "a symbol"))
        return false;
    name_set_add(&reader->declared, scanner_name(scanner));
    Head head = reader_head(reader);
    uint32_t arity = 0;
    return scan_natural(scanner, "an arity", &arity) && reader_use(reader, &head, arity) &&
           close_entry(scanner);
}

static bool read_rule(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    const size_t start = scanner->at;
    Pair pair = {read_term(reader), NULL};
    if (pair.lhs)
        pair.rhs = read_term(reader);
    if (!pair.rhs)
        return false;
    reader_add_equation(reader, pair, true, start);
    if (scanner_at(scanner, "("))
        return scanner_unsupported(scanner, (Span){scanner->at, 1}, "conditional rules");
    return close_entry(scanner);
}

/* The rules wait for a second pass, so that a late `fun` cannot turn a constant into a variable. */
static bool read_entry(Reader *reader, bool rules) {
    Scanner *scanner = &reader->scanner;
    const size_t opening = scanner->at;
    if (!scanner_expect(scanner, "("))
        return false;
    if (scanner_at_word(scanner, "sort"))
        return scanner_unsupported(scanner, scanner->name_span, "sorts");
    if (!scanner_at_word(scanner, "format fun rule meta-info"))
        return scanner_expected(scanner, "`format`, `fun` or `rule`");
    scan_name(scanner, "a keyword");
    if (scanner_name_in(scanner, "meta-info") || scanner_name_in(scanner, "rule") != rules)
        return scanner_skip_group(scanner, opening);
    if (rules)
        return read_rule(reader);
    return scanner_name_in(scanner, "fun") ? read_fun(reader) : read_format(scanner);
}

static bool read_entries(Reader *reader, bool rules) {
    scanner_move_to(&reader->scanner, 0);
    while (scanner_peek(&reader->scanner) != RUNE_END)
        if (!read_entry(reader, rules))
            return false;
    return true;
}

bool read_ari(Reader *reader) {
    return read_entries(reader, false) && read_entries(reader, true);
}
