#include "syntax/declare.h"

#include "syntax/spelling.h"

#include <string.h>

static const char *keep_spelling(Parser *parser) {
    return arena_string(&parser->arena, parser_spelling(parser), parser->spelling.length);
}

static bool refuse_too_many(Parser *parser, Span span, const char *what) {
    return error_set(parser->error, ERROR_REFUSED, span, "at most %d %s can be declared.",
                     MAX_DECLARATIONS, what);
}

static bool check_stem(Parser *parser) {
    const char *name = parser_spelling(parser);
    if (!parser_at(parser, TOKEN_NAME))
        return parser_expected(parser, "a name for a variable");
    if (stem_length(name) != parser->spelling.length || name[parser->spelling.length - 1] == '_')
        return error_set(parser->error, ERROR_REFUSED, parser->token.span,
                         "a name in `vars` cannot end in a digit or `_`.\n"
                         "Indexes come with it: after `vars a`, a1 and a2 are variables too.");
    return true;
}

static bool refuse_taken(Parser *parser, Span span, const char *name, const char *role) {
    return error_set(parser->error, ERROR_REFUSED, span,
                     "%s is %s already, so it cannot be a variable.\n"
                     "Choose other names, or put `vars` before its first use.",
                     name, role);
}

static bool check_variables_are_free(Parser *parser, const Notation *notation, Span span) {
    const Symbols *symbols = &parser->signature->symbols;
    for (size_t i = 0; i < symbols->count; i++) {
        const char *name = symbol_name(&parser->bank->symbols, symbols->items[i]);
        if (is_variable_name(notation, name))
            return refuse_taken(parser, span, name, "a function symbol");
    }
    for (size_t i = 0; i < notation->operator_count; i++)
        if (is_variable_name(notation, notation->operators[i].name))
            return refuse_taken(parser, span, notation->operators[i].name, "an operator");
    return true;
}

bool parse_vars(Parser *parser, Notation *result) {
    const size_t start = parser_here(parser);
    const char **stems = ARENA_ARRAY(&parser->arena, const char *, MAX_DECLARATIONS);
    *result = *parser->source.notation;
    result->variables = (Names){stems, 0};
    size_t *count = &result->variables.count;
    do {
        if (!check_stem(parser))
            return false;
        if (*count == MAX_DECLARATIONS)
            return refuse_too_many(parser, parser->token.span, "names of variables");
        if (*count == 0 || !is_variable_name(result, parser_spelling(parser)))
            stems[(*count)++] = keep_spelling(parser);
        parser_advance(parser);
    } while (parser_accept(parser, TOKEN_COMMA) || !parser_at(parser, TOKEN_END));
    return check_variables_are_free(parser, result, parser_span_from(parser, start));
}

/* As an operator, a word that may follow a term in some command would swallow what comes next. */
static bool at_reserved_word(const Parser *parser) {
    static const char *const words[] = {"at", "by", "extending", "fixed", "gives", "size", "time"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (parser_at_keyword(parser, words[i]))
            return true;
    return false;
}

/* Why the next token cannot be an operator, or NULL. */
static const char *obstacle(const Parser *parser) {
    const char *name = parser_spelling(parser);
    if (is_variable_name(parser->source.notation, name))
        return "it is a variable";
    if (sign_named(name) != TOKEN_UNDECLARED || at_reserved_word(parser))
        return "commands need it";
    if (strncmp(name, "^-", 2) == 0 || strncmp(name, "⁻¹", strlen("⁻¹")) == 0)
        return "it would be read as the inverse ⁻";
    return NULL;
}

static bool parse_operator_name(Parser *parser, Operator *op, Span *span) {
    parser->token = lex_signs(&parser->source, parser->end, &parser->spelling);
    *span = parser->token.span;
    op->name = keep_spelling(parser);
    if (!parser_at(parser, TOKEN_NAME) && !parser_at(parser, TOKEN_UNDECLARED) &&
        !parser_at(parser, TOKEN_OPERATOR))
        return parser_expected(parser, "an operator such as ∘, ++ or mod, without quotes");
    if (obstacle(parser))
        return error_set(parser->error, ERROR_REFUSED, *span, "`%s` cannot be an operator: %s.",
                         parser_spelling(parser), obstacle(parser));
    parser_advance(parser);
    if (parser_here(parser) == parser->end && parser_at(parser, TOKEN_UNDECLARED))
        return error_set(parser->error, ERROR_REFUSED, *span,
                         "an operator is a name, or at most %d signs.", MAX_OPERATOR_LENGTH);
    return true;
}

static bool check_arity(Parser *parser, const Operator *op, Span span) {
    const uint32_t wanted = operator_arity(op);
    const Symbol symbol = symbol_intern(&parser->bank->symbols, op->name, wanted);
    const uint32_t arity = signature_arity(parser->signature, symbol);
    if (symbol == SYMBOL_NEGATION && op->fixity == FIXITY_POSTFIX)
        return error_set(
            parser->error, ERROR_REFUSED, span,
            "`-` is prefix and infix already.\nThe postfix inverse is `⁻`, also typed `^-1`.");
    if (arity != ARITY_UNKNOWN && arity != wanted)
        return error_set(parser->error, ERROR_REFUSED, span,
                         "`%s` is in use with %u argument%s, but such an operator takes %u.",
                         op->name, arity, plural(arity), wanted);
    return true;
}

static bool declare(Parser *parser, Operator op, Span span, Notation *result) {
    if (!parser_expect(parser, TOKEN_END) || !check_arity(parser, &op, span))
        return false;
    const Notation *old = parser->source.notation;
    *result = *old;
    const Operator *current = operator_for(old, op.name, operator_arity(&op));
    if (current && current->fixity == op.fixity && current->level == op.level)
        return true;
    Operator *operators = ARENA_ARRAY(&parser->arena, Operator, old->operator_count + 1);
    size_t count = 0;
    for (size_t i = 0; i < old->operator_count; i++)
        if (strcmp(old->operators[i].name, op.name) != 0)
            operators[count++] = old->operators[i];
    operators[count++] = op;
    result->operators = operators;
    result->operator_count = count;
    return count <= MAX_DECLARATIONS || refuse_too_many(parser, span, "operators");
}

bool parse_infix(Parser *parser, Notation *result) {
    Operator op = {.fixity = FIXITY_LEFT};
    Span span;
    if (!parse_operator_name(parser, &op, &span))
        return false;
    const Span level = parser->token.span;
    if (!parse_natural(parser, "a level (`+` has 6, `*` has 7)", &op.level))
        return false;
    if (op.level > MAX_LEVEL)
        return error_set(parser->error, ERROR_REFUSED, level, "levels run from 0 to %d.",
                         MAX_LEVEL);
    if (parser_accept_keyword(parser, "right"))
        op.fixity = FIXITY_RIGHT;
    else if (!parser_accept_keyword(parser, "left") && !parser_at(parser, TOKEN_END))
        return parser_expected(parser, "`left` or `right`");
    return declare(parser, op, span, result);
}

static bool parse_unary(Parser *parser, Fixity fixity, Notation *result) {
    Operator op = {.fixity = fixity};
    Span span;
    return parse_operator_name(parser, &op, &span) && declare(parser, op, span, result);
}

bool parse_prefix(Parser *parser, Notation *result) {
    return parse_unary(parser, FIXITY_PREFIX, result);
}

bool parse_postfix(Parser *parser, Notation *result) {
    return parse_unary(parser, FIXITY_POSTFIX, result);
}

void print_vars(Text *out, const Notation *notation) {
    const Names stems = variable_stems(notation);
    text_add(out, "vars");
    for (size_t i = 0; i < stems.count; i++)
        text_printf(out, " %s", stems.names[i]);
}

void print_declaration(Text *out, const Operator *op) {
    if (operator_arity(op) == 2)
        text_printf(out, "infix %s %u %s", op->name, op->level,
                    op->fixity == FIXITY_LEFT ? "left" : "right");
    else
        text_printf(out, "%s %s", op->fixity == FIXITY_PREFIX ? "prefix" : "postfix", op->name);
}
