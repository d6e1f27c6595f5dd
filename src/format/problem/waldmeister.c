/* Waldmeister's specifications: NAME, MODE, SORTS, SIGNATURE, ORDERING, VARIABLES, EQUATIONS and
 * CONCLUSION, in that order. The variables of a conclusion are existential. */
#include "format/problem/reader.h"

#define SECTIONS "NAME MODE SORTS SIGNATURE ORDERING VARIABLES EQUATIONS CONCLUSION"

typedef struct {
    Reader *reader;
    Scanner *scanner;
    NameSet sorts;
} Specification;

static bool section_ends(Scanner *scanner) {
    return scanner_peek(scanner) == RUNE_END || scanner_at_word(scanner, SECTIONS);
}

static bool read_title(Specification *spec) {
    return scan_name(spec->scanner, "a name");
}

static bool read_mode(Specification *spec) {
    return scanner_at_word(spec->scanner, "PROOF COMPLETION CONVERGENCE")
               ? scan_name(spec->scanner, "a mode")
               : scanner_expected(spec->scanner, "PROOF or COMPLETION");
}

static bool read_sort(Specification *spec) {
    if (!scan_name(spec->scanner, "a sort"))
        return false;
    name_set_add(&spec->sorts, scanner_name(spec->scanner));
    return true;
}

static bool read_profile(Specification *spec, uint32_t *arity) {
    for (*arity = 0; !scanner_accept(spec->scanner, "->") && !scanner_accept(spec->scanner, "→");
         ++*arity)
        if (section_ends(spec->scanner) ? !scanner_expected(spec->scanner, "`->`")
                                        : !read_sort(spec))
            return false;
    return read_sort(spec);
}

/* f, g: S S -> S */
static bool read_symbols(Specification *spec) {
    VEC(Head) heads = {0};
    bool read;
    do {
        read = scan_name(spec->scanner, "a symbol");
        if (read)
            VEC_PUSH(&heads, reader_head(spec->reader));
    } while (read && scanner_accept(spec->scanner, ","));
    uint32_t arity = 0;
    read = read && scanner_expect(spec->scanner, ":") && read_profile(spec, &arity);
    for (size_t i = 0; read && i < heads.count; i++)
        read = reader_use(spec->reader, &heads.items[i], arity);
    VEC_FREE(&heads);
    return read;
}

/* Finds the last name in the signature. */
static bool find_symbol(Reader *reader, Symbol *symbol) {
    *symbol = reader_head(reader).symbol;
    if (*symbol == SYMBOL_BARE_MINUS)
        *symbol =
            signature_has(&reader->symbols, SYMBOL_NEGATION) ? SYMBOL_NEGATION : SYMBOL_SUBTRACTION;
    return signature_has(&reader->symbols, *symbol) ||
           error_set(reader->scanner.error, ERROR_SYNTAX, reader->scanner.name_span,
                     "`%s` is declared neither under SIGNATURE nor under VARIABLES.",
                     scanner_name(&reader->scanner));
}

static bool read_name(Reader *reader, const Term **variable) {
    Symbol symbol;
    return read_declared_name(reader, variable) && (*variable || find_symbol(reader, &symbol));
}

/* LPO f > g, or KBO f=1, g=2 f > g. */
static bool read_ordering(Specification *spec) {
    Scanner *scanner = spec->scanner;
    ProblemOrder *order = &spec->reader->problem->order;
    const size_t start = scanner->at;
    if (order->kind != PROBLEM_NO_ORDER)
        return scanner_expected(scanner, "`>` or the next section");
    if (!scanner_at_word(scanner, "LPO KBO") || !scan_name(scanner, "an ordering"))
        return scanner_expected(scanner, "LPO or KBO");
    order->kind = scanner_name_in(scanner, "LPO") ? PROBLEM_LPO : PROBLEM_KBO;
    for (bool more = true; more && !section_ends(scanner);) {
        ProblemWeight entry = {0};
        if (!scan_name(scanner, "a symbol") || !find_symbol(spec->reader, &entry.symbol))
            return false;
        if (order->kind == PROBLEM_KBO && order->chain.count == 0 && scanner_accept(scanner, "=")) {
            if (!scan_natural(scanner, "a weight", &entry.weight))
                return false;
            VEC_PUSH(&order->weights, entry);
            scanner_accept(scanner, ",");
        } else {
            VEC_PUSH(&order->chain, entry.symbol);
            more = scanner_accept(scanner, ">");
        }
    }
    order->origin = (Origin){0, scanner_span_from(scanner, start)};
    return true;
}

/* x, y: S */
static bool read_variables(Specification *spec) {
    do {
        if (!scan_name(spec->scanner, "a variable"))
            return false;
        if (signature_has(&spec->reader->symbols, reader_head(spec->reader).symbol))
            return error_set(spec->scanner->error, ERROR_SYNTAX, spec->scanner->name_span,
                             "`%s` is declared under SIGNATURE too.", scanner_name(spec->scanner));
        name_set_add(&spec->reader->declared, scanner_name(spec->scanner));
    } while (scanner_accept(spec->scanner, ","));
    return scanner_expect(spec->scanner, ":") && read_sort(spec);
}

static bool read_pair(Specification *spec, Pair *pair) {
    *pair = (Pair){read_prefix_term(spec->reader), NULL};
    if (pair->lhs && scanner_expect(spec->scanner, "="))
        pair->rhs = read_prefix_term(spec->reader);
    return pair->rhs != NULL;
}

/* Sorts can be forgotten unless a side is a variable: only then could an equation apply to a term
 * of another sort. */
static bool read_equation(Specification *spec) {
    const size_t start = spec->scanner->at;
    Pair pair;
    if (!read_pair(spec, &pair))
        return false;
    if (spec->sorts.names.count > 1 && (term_is_variable(pair.lhs) || term_is_variable(pair.rhs)))
        return scanner_unsupported(
            spec->scanner, scanner_span_from(spec->scanner, start),
            "several sorts, and they matter here because one side is a variable");
    reader_add_equation(spec->reader, pair, false, start);
    return true;
}

static bool read_conclusion(Specification *spec) {
    const size_t start = spec->scanner->at;
    Pair pair;
    if (!read_pair(spec, &pair))
        return false;
    if (spec->reader->problem->goals.count > 0)
        return error_set(spec->scanner->error, ERROR_REFUSED,
                         scanner_span_from(spec->scanner, start),
                         "kbs cannot express several conclusions that must all hold.\nKeep one, "
                         "and `prove` the others in turn.");
    reader_add_goal(spec->reader, pair, start);
    return true;
}

static bool read_sections(Specification *spec) {
    static const struct {
        const char *name;
        bool (*read_entry)(Specification *spec);
    } sections[] = {{"NAME", read_title},         {"MODE", read_mode},
                    {"SORTS", read_sort},         {"SIGNATURE", read_symbols},
                    {"ORDERING", read_ordering},  {"VARIABLES", read_variables},
                    {"EQUATIONS", read_equation}, {"CONCLUSION", read_conclusion}};
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        if (!scanner_at_word(spec->scanner, sections[i].name))
            continue;
        scan_name(spec->scanner, "a section");
        while (!section_ends(spec->scanner))
            if (!sections[i].read_entry(spec))
                return false;
    }
    return scanner_peek(spec->scanner) == RUNE_END ||
           scanner_expected(spec->scanner, "the sections in the order " SECTIONS);
}

bool read_waldmeister(Reader *reader) {
    Specification spec = {.reader = reader, .scanner = &reader->scanner};
    reader->read_name = read_name;
    const bool read = read_sections(&spec);
    name_set_free(&spec.sorts);
    return read;
}
