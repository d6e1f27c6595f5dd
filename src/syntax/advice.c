#include "syntax/advice.h"

#include "syntax/character.h"
#include "syntax/spelling.h"

#include <string.h>
#include <utf8proc.h>

typedef struct {
    const char *typed;
    const char *meant;
} Replacement;

static const char *replacement_for(const Replacement *table, size_t count, const char *typed) {
    for (size_t i = 0; i < count; i++)
        if (strcmp(table[i].typed, typed) == 0)
            return table[i].meant;
    return NULL;
}

static Rune rune_at(const Parser *parser, size_t at) {
    return folded_at(parser->source.text, parser->source.length, at).rune;
}

static const char *macro_meaning(const char *name) {
    static const Replacement macros[] = {
        {"cdot", "·"},    {"times", "*"},       {"ast", "*"},        {"star", "*"},
        {"circ", "∘"},    {"bullet", "·"},      {"oplus", "⊕"},      {"otimes", "⊗"},
        {"land", "∧"},    {"wedge", "∧"},       {"lor", "∨"},        {"vee", "∨"},
        {"neg", "¬"},     {"lnot", "¬"},        {"cup", "∪"},        {"cap", "∩"},
        {"to", "->"},     {"rightarrow", "->"}, {"approx", "="},     {"equiv", "="},
        {"simeq", "="},   {"succ", ">"},        {"backslash", "\\"}, {"setminus", "\\"},
        {"left", ""},     {"right", ""},        {"div", "/"},        {"longrightarrow", "->"},
        {"epsilon", "ε"}, {"varepsilon", "ε"}};
    return replacement_for(macros, COUNT_OF(macros), name);
}

static bool is_in_use(const Parser *parser, const char *name) {
    const Symbol symbol = symbol_intern(&parser->bank->symbols, name, ARITY_UNKNOWN);
    return signature_has(parser->signature, symbol);
}

static bool follows_operand(const Parser *parser) {
    return parser->last_operand.length > 0 &&
           parser->last_operand.start + parser->last_operand.length == parser->end;
}

/* `x\y` and `x\f(y)` are divisions, so after a term only a known macro, or one with braces, counts.
 */
bool refuse_macro(Parser *parser) {
    const size_t start = parser_here(parser);
    if (parser_spelling(parser)[0] != '\\' || !is_ascii_letter(rune_at(parser, start + 1)))
        return false;
    const Token word = lex(&parser->source, start + 1, &parser->scratch);
    const char *name = text_string(&parser->scratch);
    const char *meaning = macro_meaning(name);
    const Span span = {start, word.span.length + 1};
    if (word.kind != TOKEN_NAME || is_in_use(parser, name) ||
        (!meaning && follows_operand(parser) && rune_at(parser, start + span.length) != '{'))
        return false;
    if (meaning && *meaning)
        error_set(parser->error, ERROR_SYNTAX, span, "`\\%s` is LaTeX.\nWrite `%s` instead.", name,
                  meaning);
    else
        error_set(parser->error, ERROR_SYNTAX, span,
                  "`\\%s` is LaTeX.\nWrite terms as plain text, as in `f(x) * y^-1`.", name);
    return true;
}

static const char *advice_on_sign(const char *sign) {
    static const char inequality[] =
        "There are no inequations: `prove s = t` tells whether an equation follows.";
    static const char arrow[] = "A rule is written `l -> r`.";
    static const char two_ways[] = "An equation is written `s = t`.";
    static const char greater[] =
        "Orders are strict, and written with `>`, the greater side first.";
    static const Replacement signs[] = {
        {"≠", inequality},
        {"!=", inequality},
        {"/=", inequality},
        {"<>", inequality},
        {"=>", arrow},
        {"-->", arrow},
        {"⇒", arrow},
        {"↦", arrow},
        {"←", arrow},
        {"<-", arrow},
        {"↔", two_ways},
        {"<->", two_ways},
        {"<=>", two_ways},
        {"≃", two_ways},
        {":=", two_ways},
        {"≻", greater},
        {"≺", greater},
        {"≥", greater},
        {">=", greater},
        {"≤", greater},
        {"<=", greater},
        {"<", greater},
        {"∀", "Leave the quantifier out: the variables of an equation are universal."},
        {"∃", "An existential goal is written `goal exists x: s = t`."},
        {".", "A command needs no full stop, and a numeral with a point needs quotes: `\"0.5\"`."},
        {"$", "Leave out the dollar signs of LaTeX."},
        {"%", "A comment starts with `#`."},
        {"//", "A comment starts with `#`."},
        {"—", "For a minus write `-`, and for an arrow `->`."},
        {"×", "The built-in products are `*` and `·`."},
        {"•", "The built-in products are `*` and `·`."},
        {"**", "A power is written `x ^ y`."},
        {"²", "Write the power out, as `x * x`."},
        {"³", "Write the power out, as `x * (x * x)`."},
        {"'", "For another variable, write `x1`."},
        {"′", "For another variable, write `x1`."}};
    return replacement_for(signs, COUNT_OF(signs), sign);
}

/* The whole run of signs that the next token lies in: of `x ++ y` the lexer took one +. */
static Token surrounding_run(const Parser *parser, Text *spelling) {
    const size_t here = parser_here(parser);
    const size_t floor = parser->last_operand.start + parser->last_operand.length;
    size_t start = here;
    for (size_t at = floor < here && here - floor < 64 ? floor : here; at < here;) {
        const Character next = folded_at(parser->source.text, parser->source.length, at);
        if (class_of(next.rune) != CLASS_SIGN)
            start = here;
        else if (start == here)
            start = next.start;
        at = next.end;
    }
    return lex_signs(&parser->source, start, spelling);
}

static void advise_declaration(Text *out, const Parser *parser, Token run, const char *name) {
    Text spelling = {0};
    const TokenKind next = lex(&parser->source, run.span.start + run.span.length, &spelling).kind;
    text_free(&spelling);
    const bool before_operand = next == TOKEN_NAME || next == TOKEN_QUOTED || next == TOKEN_OPEN ||
                                next == TOKEN_UNDECLARED;
    const size_t operand_end = parser->last_operand.start + parser->last_operand.length;
    const bool after_operand =
        operand_end > 0 && skip_space(&parser->source, operand_end) == run.span.start;
    if (after_operand && before_operand)
        text_printf(
            out,
            "\nTo use it as an operator, first type `infix %s 7` (`+` has level 6, `*` has 7).",
            name);
    else if (after_operand)
        text_printf(out, "\nTo use it as an operator, first type `postfix %s`.", name);
    else if (before_operand)
        text_printf(out,
                    "\nTo use it as an operator, first type `prefix %s`, or `infix %s 7` if it "
                    "takes two arguments.",
                    name, name);
    else
        text_printf(out,
                    "\nAs a constant, write it `\"%s\"`; as an operator, first type `infix %s 7`, "
                    "`prefix %s` or `postfix %s`.",
                    name, name, name, name);
}

static bool refuse_undeclared(Parser *parser) {
    Text spelling = {0};
    Token run = surrounding_run(parser, &spelling);
    if (parser_at(parser, TOKEN_UNDECLARED) && !advice_on_sign(text_string(&spelling)) &&
        sign_named((char[]){text_string(&spelling)[0], '\0'}) != TOKEN_UNDECLARED)
        run = lex_signs(&parser->source, parser_here(parser), &spelling); /* x=¬y */
    const char *name = text_string(&spelling);
    const bool starts_with_sign = parser->token.kind >= TOKEN_OPEN &&
                                  run.span.start == parser_here(parser) &&
                                  !advice_on_sign(name); /* x=-y */
    const bool undeclared = run.kind == TOKEN_UNDECLARED && !starts_with_sign &&
                            sign_named(name) == TOKEN_UNDECLARED &&
                            !operator_named(parser->source.notation, name);
    if (undeclared) {
        error_set(parser->error, ERROR_SYNTAX, run.span, "`%s` is not a known operator.", name);
        if (advice_on_sign(name))
            text_printf(&parser->error->message, "\n%s", advice_on_sign(name));
        advise_declaration(&parser->error->message, parser, run, name);
    }
    text_free(&spelling);
    return undeclared;
}

bool refuse_stray_token(Parser *parser) {
    if (parser_at(parser, TOKEN_FAULTY))
        return !error_set(parser->error, ERROR_SYNTAX, parser->token.span, "%s",
                          parser_spelling(parser));
    return refuse_macro(parser) || (class_of(rune_at(parser, parser_here(parser))) == CLASS_SIGN &&
                                    refuse_undeclared(parser));
}

static void advise_on_juxtaposition(Text *out, const Parser *parser) {
    Text left = {0};
    const Token first = lex(&parser->source, parser->last_operand.start, &left);
    const bool is_function = first.kind == TOKEN_NAME &&
                             first.span.length == parser->last_operand.length &&
                             !is_variable_name(parser->source.notation, text_string(&left));
    const char *right = parser_at(parser, TOKEN_NAME) ? parser_spelling(parser) : "…";
    if (is_function)
        text_printf(out, "\nAn application is written `%s(%s)`, and a product `%s * %s`.",
                    text_string(&left), right, text_string(&left), right);
    else
        text_add(out, "\nTwo terms need an operator between them, as in `x * y`.");
    text_free(&left);
}

void advise_on_token(Text *out, const Parser *parser) {
    switch (parser->token.kind) {
    case TOKEN_NAME:
    case TOKEN_OPEN:
        if (follows_operand(parser))
            advise_on_juxtaposition(out, parser);
        break;
    case TOKEN_OPEN_BRACKET:
    case TOKEN_CLOSE_BRACKET:
        text_add(out, "\nTerms are grouped with ( and ). Write a commutator or a list with a "
                      "symbol, as in `c(x, y)`.");
        break;
    case TOKEN_OPEN_BRACE:
    case TOKEN_CLOSE_BRACE:
        text_add(out, "\nTerms are grouped with ( and ). Indexes and powers need no braces: `x_1`, "
                      "`x^2`, `x^-1`.");
        break;
    case TOKEN_CLOSE:
        if (follows_operand(parser))
            text_add(out, "\nThis `)` has no `(` before it.");
        break;
    case TOKEN_SEMICOLON:
        if (follows_operand(parser))
            text_add(out, "\nWrite one command a line, without `;`.");
        break;
    case TOKEN_LESS:
        text_printf(out, "\n%s", advice_on_sign("<"));
        break;
    default:
        break;
    }
}

/* The plain letter that this one looks like, or 0. */
static char latin_look_alike(Rune rune) {
    static const Rune twins[][2] = {{u'х', 'x'}, {u'у', 'y'}, {u'а', 'a'}, {u'е', 'e'}, {u'о', 'o'},
                                    {u'с', 'c'}, {u'р', 'p'}, {u'і', 'i'}, {u'ο', 'o'}};
    for (size_t i = 0; i < COUNT_OF(twins); i++)
        if (rune == twins[i][0])
            return (char)twins[i][1];
    Rune plain = 0;
    if (utf8proc_get_property(rune)->decomp_type == UTF8PROC_DECOMP_TYPE_FONT)
        utf8proc_decompose_char(rune, &plain, 1, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL);
    return (char)(is_ascii_letter(plain) ? plain : 0);
}

static bool advise_on_look_alike(Text *out, const char *name) {
    const Character first = character_at(name, strlen(name), 0);
    const char letter = latin_look_alike(first.rune);
    if (!letter || first.end != stem_length(name))
        return false;
    text_printf(out, "%s is a function symbol: its letter is U+%04X, not a plain %c.", name,
                (unsigned)first.rune, letter);
    return true;
}

static bool advise_on_capital(Text *out, const Notation *notation, const char *name) {
    Text lower = {0};
    text_printf(&lower, "%c%s", ascii_lower(name[0]), name + 1);
    const bool suspect = is_variable_name(notation, lower.bytes);
    if (suspect)
        text_printf(out,
                    "%s is a constant. For a variable write `%s`, or declare yours with `vars`.",
                    name, lower.bytes);
    text_free(&lower);
    return suspect;
}

/* Splits off a numeral, or a letter with its index. */
static size_t factor_length(const char *name) {
    const size_t letter = is_digit(name[0]) ? 0 : character_at(name, strlen(name), 0).end;
    return letter + strspn(name + letter, "0123456789");
}

/* xy, 2x, and ex once e is in use; but not `zero` or `inv`. */
static bool advise_on_product(Text *out, const Parser *parser, const char *name) {
    Text product = {0};
    size_t factors = 0;
    bool plausible = true;
    for (const char *rest = name; *rest && plausible; rest += factor_length(rest)) {
        text_add(&product, factors++ ? " * " : "");
        const size_t start = product.length;
        text_add_bytes(&product, rest, factor_length(rest));
        const char *factor = product.bytes + start;
        plausible = is_digit(*factor) || is_variable_name(parser->source.notation, factor) ||
                    is_in_use(parser, factor);
    }
    const bool suspect = plausible && factors > 1;
    if (suspect)
        text_printf(out, "%s is one symbol. A product is written `%s`, an application `f(x)`.",
                    name, product.bytes);
    text_free(&product);
    return suspect;
}

static bool advise_on_power(Text *out, const Parser *parser, Span caret) {
    const size_t exponent = skip_space(&parser->source, caret.start + caret.length);
    if (!match_folded(&parser->source, exponent, "-1") &&
        !match_folded(&parser->source, exponent, "(-1)"))
        return false;
    text_add(out, "this ^ is a power with two arguments. An inverse is written `x^-1`, without "
                  "spaces or parentheses.");
    return true;
}

static bool advise_on_backslash(Text *out, const Parser *parser, Span backslash) {
    if (!is_ascii_letter(rune_at(parser, backslash.start + 1)) ||
        !is_ascii_letter(rune_at(parser, backslash.start + 2)))
        return false;
    text_add(out, "this \\ is a division. LaTeX macros are not read: type the character itself, or "
                  "a plain name.");
    return true;
}

bool advise_on_symbol(Text *out, const Parser *parser, const NewSymbol *symbol) {
    const char *name = symbol_name(&parser->bank->symbols, symbol->symbol);
    if (rune_at(parser, symbol->span.start) == '"')
        return false;
    if (strcmp(name, "\\") == 0)
        return advise_on_backslash(out, parser, symbol->span);
    if (strcmp(name, "^") == 0)
        return advise_on_power(out, parser, symbol->span);
    return advise_on_look_alike(out, name) ||
           (symbol->arity == 0 && (advise_on_capital(out, parser->source.notation, name) ||
                                   advise_on_product(out, parser, name)));
}
