#include "format/export/markup.h"

#include "format/export/command.h"
#include "syntax/character.h"
#include "syntax/spelling.h"

#include <string.h>

enum { LONGEST_CHARACTER = 4, LONGEST_PIECE = 120, LONGEST_POSITION = 6 };

typedef struct {
    PieceKind kind;
    size_t length;
} Token;

static Character first_character(const char *text) {
    return character_at(text, strnlen(text, LONGEST_CHARACTER), 0);
}

static size_t quoted_length(const char *text) {
    size_t length = 1;
    while (text[length] && !(text[length] == '"' && text[length + 1] != '"'))
        length += text[length] == '"' ? 2 : 1;
    return length + (text[length] != '\0');
}

/* Of the characters of this class, with their accents. */
static size_t run_length(const char *text, CharacterClass class) {
    size_t length = first_character(text).end;
    for (;;) {
        const Character next = first_character(text + length);
        if (class_of(next.rune) != class && class_of(next.rune) != CLASS_ACCENT)
            return length;
        length += next.end;
    }
}

static Token name_at(const Notation *notation, const char *printed) {
    Text name = {0};
    text_add_bytes(&name, printed, run_length(printed, CLASS_NAME));
    const Token token = {is_variable_name(notation, name.bytes) ? PIECE_VARIABLE : PIECE_NAME,
                         name.length};
    text_free(&name);
    return token;
}

static Token token_at(const Notation *notation, const char *printed) {
    if (*printed == STYLE_FOCUS[0])
        return (Token){PIECE_MARK_START, printed[1] == '[' ? 2 : 1};
    if (*printed == STYLE_END[0] || (*printed == ']' && printed[1] == STYLE_END[0]))
        return (Token){PIECE_MARK_END, *printed == ']' ? 2 : 1};
    if (*printed == '"')
        return (Token){PIECE_NAME, quoted_length(printed)};
    const Character first = first_character(printed);
    switch (class_of(first.rune)) {
    case CLASS_END:
        return (Token){PIECE_END, 0};
    case CLASS_SPACE:
        return (Token){PIECE_SPACE, run_length(printed, CLASS_SPACE)};
    case CLASS_NAME:
        return name_at(notation, printed);
    case CLASS_SIGN:
        return (Token){PIECE_SIGN, run_length(printed, CLASS_SIGN)};
    default:
        return (Token){PIECE_PUNCTUATION, first.end};
    }
}

Piece piece_at(const Notation *notation, const char *printed) {
    const Token token = token_at(notation, printed);
    Piece piece = {token.kind, printed, token.length, .rest = printed + token.length};
    if (token.length > LONGEST_PIECE && token.kind != PIECE_SPACE) {
        piece = (Piece){PIECE_NAME, printed, 0, true, piece.rest};
        while (piece.length < LONGEST_PIECE - LONGEST_CHARACTER)
            piece.length += first_character(printed + piece.length).end;
    }
    return piece;
}

void markup_text(Text *out, const Markup *markup, const char *text) {
    markup->text(out, text, strlen(text));
}

void markup_prose(Text *out, const Markup *markup, const char *bytes, size_t length) {
    const char *const end = bytes + length;
    for (;;) {
        const char *open = memchr(bytes, '`', (size_t)(end - bytes));
        const char *close = open ? memchr(open + 1, '`', (size_t)(end - open - 1)) : NULL;
        markup->text(out, bytes, (size_t)((close ? open : end) - bytes));
        if (!close)
            return;
        text_add(out, markup->code_start);
        markup->text(out, open + 1, (size_t)(close - open - 1));
        text_add(out, markup->code_end);
        bytes = close + 1;
    }
}

static void print_either(Text *out, const Printer *printer, Pair pair, const char *sign) {
    if (pair.rhs)
        print_pair(out, printer, pair, sign);
    else
        print_term(out, printer, pair.lhs);
}

/* On the terminal a mark's brackets also serve as parentheses, but an underline cannot. */
static void restore_parentheses(Text *marked, const char *plain) {
    const char *start = strstr(text_string(marked), STYLE_FOCUS "[");
    const char *end = start ? strstr(start, "]" STYLE_END) : NULL;
    if (!end || strspn(plain + (start - marked->bytes), "(") <= strspn(start + 2, "("))
        return;
    Text whole = {0};
    text_printf(&whole, "%.*s(%.*s)%s", (int)(start + 2 - marked->bytes), marked->bytes,
                (int)(end - start - 2), start + 2, end);
    text_free(marked);
    *marked = whole;
}

/* Without a right side, it is one term. */
void markup_pair(Text *out, const Markup *markup, const Printer *printer, Pair pair,
                 const char *sign) {
    Text printed = {0};
    print_either(&printed, printer, pair, sign);
    if (printer->mark_count > 0) {
        Printer unmarked = *printer;
        unmarked.mark_count = 0;
        Text plain = {0};
        print_either(&plain, &unmarked, pair, sign);
        restore_parentheses(&printed, text_string(&plain));
        text_free(&plain);
    }
    markup->formula(out, printer->notation, text_string(&printed));
    text_free(&printed);
}

void markup_term(Text *out, const Markup *markup, const Printer *printer, const Term *term,
                 const Position *mark) {
    Printer marking = *printer;
    marking.marks = mark;
    marking.mark_count = mark != NULL;
    markup_pair(out, markup, &marking, (Pair){term, NULL}, NULL);
}

void markup_item(Text *out, const Markup *markup, const Printer *printer, const Item *item) {
    Printer named = *printer;
    named.names = item->names;
    markup_pair(out, markup, &named, item->sides, item_sign(item));
}

void cut_to_characters(Text *text, size_t most) {
    size_t end = 0;
    for (size_t i = 0; i < most && end < text->length; i++)
        end = character_at(text->bytes, text->length, end).end;
    if (end < text->length) {
        text_truncate(text, end);
        text_add(text, "…");
    }
}

void print_step_label(Text *out, Arrow arrow, Position at) {
    const bool cut = at.length > LONGEST_POSITION;
    print_id(out, arrow.item->id, arrow_direction(arrow));
    text_add(out, " at ");
    print_position(out, (Position){at.steps, cut ? LONGEST_POSITION : at.length});
    text_add(out, cut ? "…" : "");
}
