/* What HTML and LaTeX share. A formula is printed as for the terminal, so that it has the same
 * parentheses everywhere, and is then set piece by piece. Everything appends to `out`. */
#ifndef KBS_FORMAT_EXPORT_MARKUP_H
#define KBS_FORMAT_EXPORT_MARKUP_H

#include "rewrite/item.h"
#include "syntax/print.h"

typedef enum {
    PIECE_END,
    PIECE_SPACE,
    PIECE_VARIABLE,
    PIECE_NAME, /* of a symbol, with its quotes if it has any */
    PIECE_SIGN, /* a run of operator characters */
    PIECE_PUNCTUATION,
    PIECE_MARK_START,
    PIECE_MARK_END,
} PieceKind;

typedef struct {
    PieceKind kind;
    const char *start;
    size_t length; /* of what is to be set: of an enormous name, only its start */
    bool cut;
    const char *rest;
} Piece;

/* The piece that printed text starts with. */
Piece piece_at(const Notation *notation, const char *printed);

static inline Piece piece_after(const Notation *notation, Piece piece) {
    return piece_at(notation, piece.rest);
}

typedef struct {
    /* Any bytes, so that they show as themselves. */
    void (*text)(Text *out, const char *bytes, size_t length);
    /* What syntax/print.h printed, with one mark at most. */
    void (*formula)(Text *out, const Notation *notation, const char *printed);
    const char *code_start;
    const char *code_end;
} Markup;

void markup_text(Text *out, const Markup *markup, const char *text);
/* Text in which `this` is code. */
void markup_prose(Text *out, const Markup *markup, const char *bytes, size_t length);
/* `mark` may be NULL. */
void markup_term(Text *out, const Markup *markup, const Printer *printer, const Term *term,
                 const Position *mark);
void markup_pair(Text *out, const Markup *markup, const Printer *printer, Pair pair,
                 const char *sign);
/* Its sides, with its own variable names. */
void markup_item(Text *out, const Markup *markup, const Printer *printer, const Item *item);

static inline const char *item_sign(const Item *item) {
    return item_is_rule(item) ? "→" : "=";
}

/* For a small ASCII letter at this offset. */
static inline void capitalise(Text *text, size_t at) {
    text->bytes[at] = (char)(text->bytes[at] - 'a' + 'A');
}

/* Cuts the text off with … after so many characters. */
void cut_to_characters(Text *text, size_t most);
/* "r3 at 1.2", with a long position cut off. */
void print_step_label(Text *out, Arrow arrow, Position at);

#endif
