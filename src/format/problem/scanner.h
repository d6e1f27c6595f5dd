/* The words and signs of a problem file. Look-alike characters are folded outside quotes, and names
 * are brought into NFC, as in scripts. After each step the scanner stands past space and comments.
 */
#ifndef KBS_FORMAT_PROBLEM_SCANNER_H
#define KBS_FORMAT_PROBLEM_SCANNER_H

#include "base/error.h"
#include "syntax/character.h"
#include "syntax/lexer.h"

typedef struct {
    const char *line_comments; /* the characters that start one */
    bool block_comments;
    const char *delimiters; /* what ends a name, besides space; NULL: all but letters, digits, _ */
    char quote;             /* around a name, or 0 */
    char escape;            /* within quotes, or 0 */
    bool ascii_only;        /* then we spell · as {U+00B7} within quotes, and read it back */
} Dialect;

extern const Dialect wst_dialect, ari_dialect, tptp_dialect, waldmeister_dialect;

typedef struct {
    Source source;
    const Dialect *dialect;
    Error *error;
    size_t at;
    size_t end; /* of what has been taken */

    /* The last name taken. */
    Text name;
    Span name_span;
    bool quoted;
} Scanner;

Scanner scanner_start(const char *text, size_t length, const Dialect *dialect, Error *error);
void scanner_free(Scanner *scanner);
void scanner_move_to(Scanner *scanner, size_t offset);

static inline Rune scanner_peek(const Scanner *scanner) {
    return folded_at(scanner->source.text, scanner->source.length, scanner->at).rune;
}

static inline const char *scanner_name(const Scanner *scanner) {
    return text_string(&scanner->name);
}

static inline Span scanner_span_from(const Scanner *scanner, size_t start) {
    return (Span){start, scanner->end > start ? scanner->end - start : 0};
}

/* A sign is matched by its characters, whatever follows them. */
bool scanner_at(const Scanner *scanner, const char *sign);
bool scanner_accept(Scanner *scanner, const char *sign);
bool scanner_expect(Scanner *scanner, const char *sign);

bool scanner_at_name(const Scanner *scanner);
/* `what` is for the error. */
bool scan_name(Scanner *scanner, const char *what);
bool scan_natural(Scanner *scanner, const char *what, uint32_t *value);
/* Whether the last name is this word, or one of these words with spaces between, unquoted. */
bool scanner_name_in(const Scanner *scanner, const char *words);
/* Whether the next name is; it takes nothing. */
bool scanner_at_word(Scanner *scanner, const char *words);

/* Takes everything up to and including the `)` for the `(` at this offset. */
bool scanner_skip_group(Scanner *scanner, size_t opening);

/* These set the error and return false. */
bool scanner_expected(Scanner *scanner, const char *what);
/* `feature` is a plural or a mass noun: "conditional rules". */
bool scanner_unsupported(Scanner *scanner, Span span, const char *feature);

#endif
