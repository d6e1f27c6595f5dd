/* Tokens. Look-alike characters are folded and names normalised token by token, so that spans
 * point into the text as it was typed. Of the signs and operators that fit, the longest is read. */
#ifndef KBS_SYNTAX_LEXER_H
#define KBS_SYNTAX_LEXER_H

#include "base/error.h"
#include "term/notation.h"

typedef enum {
    TOKEN_END,
    TOKEN_NAME,       /* letters, digits and _ */
    TOKEN_QUOTED,     /* "any text" */
    TOKEN_OPERATOR,   /* a built-in or declared one that is not a name */
    TOKEN_UNDECLARED, /* a run of other signs */
    TOKEN_FAULTY,     /* its spelling is the message that says why */
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_COLON,
    TOKEN_EQUALS,      /* = == ≈ ≡ */
    TOKEN_ARROW,       /* -> → */
    TOKEN_NORMAL_FORM, /* ->! */
    TOKEN_GREATER,
    TOKEN_LESS,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
    const Operator *op; /* of a TOKEN_OPERATOR, or of a TOKEN_NAME declared as one; else NULL */
} Token;

typedef struct {
    const char *text;
    size_t length;
    const Notation *notation;
} Source;

/* The first token from `at` on, past space and comments. `spelling` is replaced by its text:
 * folded, in NFC, and without quotes. */
Token lex(const Source *source, size_t at, Text *spelling);

/* The same, but a whole run of signs is one TOKEN_UNDECLARED, as a declaration needs it. */
Token lex_signs(const Source *source, size_t at, Text *spelling);

/* The usual spelling of a kind from TOKEN_OPEN on. */
const char *token_sign(TokenKind kind);

#endif
