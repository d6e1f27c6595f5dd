/* Notes for notation from the blackboard that means something else here, or nothing. */
#ifndef KBS_SYNTAX_ADVICE_H
#define KBS_SYNTAX_ADVICE_H

#include "syntax/parser.h"

/* Appends a note, without a newline, if a new symbol of this parser was probably meant otherwise:
 * `xy`, `2x`, `X`, a Cyrillic х. The signature may have gained the symbol by now. */
bool advise_on_symbol(Text *out, const Parser *parser, const NewSymbol *symbol);

/* Sets the error for a next token that is wrong wherever it stands: a faulty one, an undeclared
 * operator, a LaTeX macro. Returns whether it was one. */
bool refuse_stray_token(Parser *parser);
/* Likewise, for a LaTeX macro alone: `x \cdot (y)` would otherwise be a division. */
bool refuse_macro(Parser *parser);
/* Appends a line to "expected WHAT, found …", if the slip is a common one. */
void advise_on_token(Text *out, const Parser *parser);

#endif
