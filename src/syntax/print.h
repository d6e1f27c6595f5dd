/* Terms as text. Unless it is marked or cut off, what is printed parses back to the same term.
 * Every function appends to `out`, and none ends with a newline. */
#ifndef KBS_SYNTAX_PRINT_H
#define KBS_SYNTAX_PRINT_H

#include "base/text.h"
#include "term/notation.h"
#include "term/position.h"

/* Only the first two fields are needed. */
typedef struct {
    const SymbolTable *symbols;
    const Notation *notation;

    /* Used if they are all variables of the notation. Variables beyond them get tidy names that
     * differ from these. A name depends on the number alone, so terms printed apart agree. */
    Names names;

    /* Subterms to show as [t] in STYLE_FOCUS; in a pair, of the left side unless `mark_rhs`. */
    const Position *marks;
    size_t mark_count;
    bool mark_rhs;

    /* Each term is cut off with … after about this many characters. 0: never. */
    size_t limit;

    /* Lines are broken to fit this many columns, counting what `out` has on its last line, and go
     * on under the start of the term. For display only. 0: never. */
    size_t width;

    /* Words, in lower case, that must not stand first: such a symbol is then quoted. */
    bool (*is_command)(const char *word);
} Printer;

void print_term(Text *out, const Printer *printer, const Term *term);
/* With any sign between the sides: "=", "->", ">". */
void print_pair(Text *out, const Printer *printer, Pair pair, const char *sign);
void print_equation(Text *out, const Printer *printer, Pair pair);
void print_rule(Text *out, const Printer *printer, Pair pair);
void print_variable(Text *out, const Printer *printer, Variable variable);

/* As parse_symbol reads it: f, *, "x", -/1, -/2, and - for SYMBOL_BARE_MINUS. */
void print_symbol(Text *out, const Printer *printer, Symbol symbol);
/* As it is announced: f/2, -/1. */
void print_symbol_arity(Text *out, const Printer *printer, Symbol symbol, uint32_t arity);

void print_position(Text *out, Position position);
/* In quotes, with its own quotes doubled. */
void print_quoted(Text *out, const char *text);
/* As parse_word reads it: quoted only if need be. */
void print_word(Text *out, const char *word);

#endif
