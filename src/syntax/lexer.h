/* Tokens. Look-alike characters are folded and names normalised token by token, so that spans
 * point into the text as it was typed. Of the signs and operators that fit, the longest is read. */
#ifndef KBS_SYNTAX_LEXER_H
#define KBS_SYNTAX_LEXER_H

#include "base/error.h"
#include "term/notation.h"

enum {
    MAX_OPERATOR_LENGTH = 8,       /* characters */
    MAX_COMMAND_LENGTH = 64000000, /* bytes */
};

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

/* What is read ends at `length`. */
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

/* The first offset from `at` on that is not space. */
size_t skip_space(const Source *source, size_t at);
/* The end of `word`, if the text at `at` reads so once folded and in lower case; else 0. */
size_t match_folded(const Source *source, size_t at, const char *word);
/* Where the quotation that opens at `start` stops: at its closing quote, a control character or
 * the end. What it holds is appended to `content`, unless that is NULL. */
size_t quote_end(const Source *source, size_t start, Text *content);
/* Whether a word that ends here stands as a command name does: before the end, or before a space
 * and then anything but = or ->. */
bool ends_command_name(const Source *source, size_t at);

/* The kind of sign that is spelled so, or TOKEN_UNDECLARED. */
TokenKind sign_named(const char *spelling);
/* The usual spelling of a kind from TOKEN_OPEN on. */
const char *token_sign(TokenKind kind);

#endif
