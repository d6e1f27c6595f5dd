/* The arguments of `vars`, `infix`, `prefix` and `postfix`, up to the end of the command.
 *
 * Each yields the parser's notation with that change. The result borrows from the parser and from
 * the old notation: keep it by notation_copy. */
#ifndef KBS_SYNTAX_DECLARE_H
#define KBS_SYNTAX_DECLARE_H

#include "syntax/parser.h"

enum { MAX_DECLARATIONS = 200, MAX_LEVEL = 1000 };

bool parse_vars(Parser *parser, Notation *result);
bool parse_infix(Parser *parser, Notation *result);
bool parse_prefix(Parser *parser, Notation *result);
bool parse_postfix(Parser *parser, Notation *result);

/* Each appends one command, without a newline. */
void print_vars(Text *out, const Notation *notation);
void print_declaration(Text *out, const Operator *op);

#endif
