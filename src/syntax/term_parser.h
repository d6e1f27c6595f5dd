/* Terms, by precedence: infix operators by level, prefix ones at level 8, then postfix ones.
 *
 * A term ends before whatever cannot continue it. The variables of one command are numbered from 0
 * as they occur. The signature is never changed: new symbols collect in `parser->new_symbols`. An
 * arity clash or a term past the limits is ERROR_REFUSED, any other fault ERROR_SYNTAX. */
#ifndef KBS_SYNTAX_TERM_PARSER_H
#define KBS_SYNTAX_TERM_PARSER_H

#include "syntax/parser.h"

const Term *parse_term(Parser *parser);
/* s = t or l -> r, as `sign` is TOKEN_EQUALS or TOKEN_ARROW. */
bool parse_pair(Parser *parser, TokenKind sign, Pair *pair);

/* Whether a term, or a variable, could start here. */
bool parser_at_term(const Parser *parser);
bool parser_at_variable(const Parser *parser);
const Term *parse_variable(Parser *parser);

/* The names of the variables so far; valid until the next one is read. */
Names parser_names(const Parser *parser);
/* Numbers these variables as if they had been read. */
void parser_assume_names(Parser *parser, Names names);
/* Starts the numbering again, for a part of the command that has variables of its own. */
void parser_forget_variables(Parser *parser);

/* A symbol by itself, as in an order: f, *, ⁻, "any text", -/1, -/2, or f/2 if f has that arity. A
 * bare - gives the one in use, SYMBOL_BARE_MINUS if neither is, and is refused if both are. The
 * symbol need not be in use, and does not count as new. */
bool parse_symbol(Parser *parser, Symbol *symbol);

#endif
