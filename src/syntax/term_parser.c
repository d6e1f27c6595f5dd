/* Operator-precedence parsing with an explicit stack, so that depth costs no recursion: finished
 * operands wait on the bank's stack, and whatever still lacks one waits in `parser->pending`. */
#include "syntax/term_parser.h"

#include "syntax/advice.h"
#include "syntax/print.h"
#include "syntax/spelling.h"

#include <stdlib.h>
#include <string.h>

/* Each level of a term may need an operator and a parenthesis. */
enum { MAX_PENDING = 2 * TERM_MAX_DEPTH };

typedef enum { PENDING_GROUP, PENDING_CALL, PENDING_OPERATOR } PendingKind;

typedef struct Pending {
    PendingKind kind;
    uint32_t arity;     /* so far */
    Symbol symbol;      /* SYMBOL_BARE_MINUS until the arity is known */
    const Operator *op; /* of a call: the prefix operator that it is, if it has one argument */
    Span span;
} Pending;

static Printer printer_of(const Parser *parser) {
    return (Printer){.symbols = &parser->bank->symbols, .notation = parser->source.notation};
}

bool parser_at_variable(const Parser *parser) {
    return parser_at(parser, TOKEN_NAME) &&
           is_variable_name(parser->source.notation, parser_spelling(parser));
}

bool parser_at_term(const Parser *parser) {
    return parser_at(parser, TOKEN_NAME) || parser_at(parser, TOKEN_QUOTED) ||
           parser_at(parser, TOKEN_OPERATOR) || parser_at(parser, TOKEN_OPEN);
}

Names parser_names(const Parser *parser) {
    return (Names){parser->variable_names.items, parser->variable_names.count};
}

void parser_forget_variables(Parser *parser) {
    ParserPlace place = parser_save(parser);
    place.variable_count = 0;
    parser_restore(parser, place);
}

static Variable number_variable(Parser *parser, const char *name) {
    Text *key = &parser->scratch;
    text_truncate(key, 0);
    add_variable_key(key, name);
    const uint32_t hash = hash_string(key->bytes);
    Variable variable;
    for (Probe probe = table_probe(&parser->variables, hash); table_next(&probe, &variable);)
        if (strcmp(parser->variable_keys.items[variable], key->bytes) == 0)
            return variable;
    variable = (Variable)parser->variable_keys.count;
    table_insert(&parser->variables, hash, variable);
    VEC_PUSH(&parser->variable_keys, arena_string(&parser->arena, key->bytes, key->length));
    VEC_PUSH(&parser->variable_names, arena_string(&parser->arena, name, strlen(name)));
    return variable;
}

void parser_assume_names(Parser *parser, Names names) {
    for (size_t i = 0; i < names.count; i++)
        number_variable(parser, names.names[i]);
}

const Term *parse_variable(Parser *parser) {
    if (!parser_at_variable(parser)) {
        parser_expected(parser, "a variable");
        return NULL;
    }
    const Variable variable = number_variable(parser, parser_spelling(parser));
    parser_advance(parser);
    return term_variable(parser->bank, variable);
}

static NewSymbol *find_new_symbol(const Parser *parser, Symbol symbol) {
    if (symbol >= parser->new_places.count)
        return NULL;
    const uint32_t place = parser->new_places.items[symbol];
    const NewSymbols *news = &parser->new_symbols;
    return place < news->count && news->items[place].symbol == symbol ? &news->items[place] : NULL;
}

static bool refuse_arity(Parser *parser, NewSymbol use, uint32_t arity) {
    const Printer printer = printer_of(parser);
    Text name = {0};
    print_symbol(&name, &printer, use.symbol);
    error_set(parser->error, ERROR_REFUSED, use.span,
              "%s has %u argument%s here, but %u %s.\n"
              "A symbol keeps one arity: use another name for the other one.",
              text_string(&name), use.arity, plural(use.arity), arity,
              signature_has(parser->signature, use.symbol) ? "where it was first used"
                                                           : "elsewhere in this command");
    text_free(&name);
    return false;
}

static bool use_symbol(Parser *parser, NewSymbol use) {
    const uint32_t arity = signature_arity(parser->signature, use.symbol);
    if (arity != ARITY_UNKNOWN)
        return arity == use.arity || refuse_arity(parser, use, arity);
    NewSymbol *earlier = find_new_symbol(parser, use.symbol);
    if (!earlier) {
        VEC_EXTEND(&parser->new_places, (size_t)use.symbol + 1);
        parser->new_places.items[use.symbol] = (uint32_t)parser->new_symbols.count;
        VEC_PUSH(&parser->new_symbols, use);
        return true;
    }
    if (earlier->arity != use.arity)
        return refuse_arity(parser, use, earlier->arity);
    if (use.span.start < earlier->span.start)
        earlier->span = use.span;
    return true;
}

static int by_occurrence(const void *a, const void *b) {
    const size_t first = ((const NewSymbol *)a)->span.start;
    const size_t second = ((const NewSymbol *)b)->span.start;
    return (first > second) - (first < second);
}

/* A symbol is recorded once its arity is known, which is after its arguments. */
static void sort_new_symbols(Parser *parser, size_t from) {
    NewSymbols *news = &parser->new_symbols;
    if (news->count > from + 1)
        qsort(news->items + from, news->count - from, sizeof(NewSymbol), by_occurrence);
    for (size_t i = from; i < news->count; i++)
        parser->new_places.items[news->items[i].symbol] = (uint32_t)i;
}

static bool refuse_size(Parser *parser, Span span) {
    return error_set(parser->error, ERROR_REFUSED, span,
                     "this term is too large: the limits are %d levels and %d symbols.",
                     TERM_MAX_DEPTH, TERM_MAX_SIZE);
}

static bool choose_minus(Parser *parser, Pending *head) {
    if (head->symbol != SYMBOL_BARE_MINUS)
        return true;
    head->symbol = head->arity == 1 ? SYMBOL_NEGATION : SYMBOL_SUBTRACTION;
    return head->arity == 1 || head->arity == 2 ||
           error_set(parser->error, ERROR_REFUSED, head->span, "`-` takes one argument or two.");
}

static bool apply(Parser *parser, Pending head) {
    TermBank *bank = parser->bank;
    if (!choose_minus(parser, &head) ||
        !use_symbol(parser, (NewSymbol){head.symbol, head.arity, head.span}))
        return false;
    const Term *term = term_apply_pushed(bank, head.symbol, head.arity);
    term_push(bank, term);
    return term || refuse_size(parser, head.span);
}

static bool postpone(Parser *parser, Pending pending) {
    VEC_PUSH(&parser->pending, pending);
    return parser->pending.count <= MAX_PENDING || refuse_size(parser, pending.span);
}

/* Takes the next token as the head of a term. */
static Pending take_head(Parser *parser, const Operator *op) {
    const Pending head = {
        .kind = PENDING_OPERATOR,
        .arity = op ? operator_arity(op) : 0,
        .symbol = symbol_intern(&parser->bank->symbols, parser_spelling(parser), ARITY_UNKNOWN),
        .op = op,
        .span = parser->token.span};
    parser_advance(parser);
    return head;
}

typedef enum { WANT_OPERAND, WANT_OPERATOR, FINISHED, FAILED } Progress;

static Progress if_so(bool succeeded, Progress progress) {
    return succeeded ? progress : FAILED;
}

static Progress read_variable(Parser *parser) {
    const Span span = parser->last_operand = parser->token.span;
    const Term *variable = parse_variable(parser);
    term_push(parser->bank, variable);
    if (!parser_at(parser, TOKEN_OPEN))
        return WANT_OPERATOR;
    const char *name = parser->variable_names.items[term_as_variable(variable)];
    error_set(parser->error, ERROR_SYNTAX, span,
              "%s is a variable, so it takes no arguments.\n"
              "For a product write `%s * (…)`; for a function use another name, or `\"%s\"`.",
              name, name, name);
    return FAILED;
}

static Progress read_symbol(Parser *parser) {
    const Token token = parser->token;
    const Operator *op = token.op ? operator_for(parser->source.notation, token.op->name, 1) : NULL;
    Pending head = take_head(parser, op && op->fixity == FIXITY_PREFIX ? op : NULL);
    if (parser_accept(parser, TOKEN_OPEN)) {
        /* -(x)^2 negates a power, but s(x)^2 is a power even after `prefix s`. */
        head = (Pending){PENDING_CALL, 0, head.symbol, token.kind == TOKEN_NAME ? NULL : head.op,
                         head.span};
        if (!parser_accept(parser, TOKEN_CLOSE))
            return if_so(postpone(parser, head), WANT_OPERAND);
    } else if (head.op) {
        return if_so(postpone(parser, head), WANT_OPERAND);
    } else if (token.op) {
        parser_move_to(parser, token.span.start);
        return if_so(parser_expected(parser, "a term"), FAILED);
    }
    parser->last_operand = parser_span_from(parser, head.span.start);
    return if_so(apply(parser, head), WANT_OPERATOR);
}

static bool at_symbol(const Parser *parser) {
    return parser_at(parser, TOKEN_NAME) || parser_at(parser, TOKEN_OPERATOR) ||
           (parser_at(parser, TOKEN_QUOTED) && parser->spelling.length > 0);
}

static Progress read_operand(Parser *parser) {
    const Span span = parser->token.span;
    if (parser_accept(parser, TOKEN_OPEN))
        return if_so(postpone(parser, (Pending){.kind = PENDING_GROUP, .span = span}),
                     WANT_OPERAND);
    if (parser_at_variable(parser))
        return read_variable(parser);
    if (at_symbol(parser))
        return read_symbol(parser);
    return if_so(parser_expected(parser, "a term"), FAILED);
}

static Pending *waiting_operator(const Parser *parser) {
    Pending *last = parser->pending.count ? &VEC_LAST(&parser->pending) : NULL;
    return last && last->kind == PENDING_OPERATOR ? last : NULL;
}

/* Whether the operand between two operators belongs to the left one. */
static bool binds_tighter(const Operator *left, const Operator *right) {
    if (left->fixity == FIXITY_PREFIX)
        return right->level <= PREFIX_LEVEL;
    return left->level > right->level ||
           (left->level == right->level && left->fixity == FIXITY_LEFT);
}

static bool read_infix(Parser *parser, const Operator *op) {
    for (const Pending *left; (left = waiting_operator(parser));) {
        if (left->arity == 2 && left->op->level == op->level && left->op->fixity != op->fixity)
            return error_set(parser->error, ERROR_SYNTAX, parser->token.span,
                             "`%s` and `%s` have the same level but group in opposite directions.\n"
                             "Add parentheses.",
                             left->op->name, op->name);
        if (!binds_tighter(left->op, op))
            break;
        if (!apply(parser, VEC_POP(&parser->pending)))
            return false;
    }
    return postpone(parser, take_head(parser, op));
}

static Progress close_parenthesis(Parser *parser) {
    Pending *open = &VEC_LAST(&parser->pending);
    if (++open->arity >= TERM_MAX_SIZE)
        return if_so(refuse_size(parser, open->span), FAILED);
    if (open->kind == PENDING_CALL && parser_accept(parser, TOKEN_COMMA))
        return WANT_OPERAND;
    if (!parser_accept(parser, TOKEN_CLOSE))
        return if_so(parser_expected(parser, open->kind == PENDING_CALL ? "`,` or `)`" : "`)`"),
                     FAILED);
    parser->last_operand = parser_span_from(parser, open->span.start);
    if (open->op && open->arity == 1) {
        open->kind = PENDING_OPERATOR;
        return WANT_OPERATOR;
    }
    const Pending closed = VEC_POP(&parser->pending);
    return if_so(closed.kind == PENDING_GROUP || apply(parser, closed), WANT_OPERATOR);
}

static Progress read_operator(Parser *parser) {
    const Operator *op = parser->token.op;
    if (op && refuse_macro(parser))
        return FAILED;
    if (op && op->fixity == FIXITY_POSTFIX) {
        const Pending head = take_head(parser, op);
        parser->last_operand = parser_span_from(parser, parser->last_operand.start);
        return if_so(apply(parser, head), WANT_OPERATOR);
    }
    if (op && op->fixity != FIXITY_PREFIX)
        return if_so(read_infix(parser, op), WANT_OPERAND);
    while (waiting_operator(parser))
        if (!apply(parser, VEC_POP(&parser->pending)))
            return FAILED;
    return parser->pending.count ? close_parenthesis(parser) : FINISHED;
}

const Term *parse_term(Parser *parser) {
    Terms *operands = &parser->bank->stack;
    const size_t base = operands->count;
    const size_t known_symbols = parser->new_symbols.count;
    parser->pending.count = 0;
    Progress progress = WANT_OPERAND;
    while (progress == WANT_OPERAND || progress == WANT_OPERATOR)
        progress = progress == WANT_OPERAND ? read_operand(parser) : read_operator(parser);
    sort_new_symbols(parser, known_symbols);
    operands->count = base;
    return progress == FINISHED ? operands->items[base] : NULL;
}

bool parse_pair(Parser *parser, TokenKind sign, Pair *pair) {
    *pair = (Pair){parse_term(parser), NULL};
    if (pair->lhs && parser_expect(parser, sign))
        pair->rhs = parse_term(parser);
    return pair->rhs != NULL;
}

static bool resolve_minus(Parser *parser, Span span, Symbol *symbol) {
    const bool negation = signature_has(parser->signature, SYMBOL_NEGATION);
    const bool subtraction = signature_has(parser->signature, SYMBOL_SUBTRACTION);
    if (negation && subtraction)
        return error_set(parser->error, ERROR_REFUSED, span,
                         "both negation and subtraction are in use, so `-` could be either.\n"
                         "Write `-/1` for negation or `-/2` for subtraction.");
    if (negation || subtraction)
        *symbol = negation ? SYMBOL_NEGATION : SYMBOL_SUBTRACTION;
    return true;
}

/* Takes the slash of f/2. */
static bool accept_arity_slash(Parser *parser) {
    const ParserPlace place = parser_save(parser);
    if (parser_here(parser) == parser->end && parser_accept_operator(parser, "/") &&
        parser_here(parser) == parser->end && parser_at_number(parser))
        return true;
    parser_restore(parser, place);
    return false;
}

bool parse_symbol(Parser *parser, Symbol *symbol) {
    if (parser_at_variable(parser))
        return error_set(
            parser->error, ERROR_REFUSED, parser->token.span,
            "%s is a variable, not a function symbol.\nA symbol of that name is written `\"%s\"`.",
            parser_spelling(parser), parser_spelling(parser));
    if (refuse_macro(parser) || !at_symbol(parser))
        return parser_expected(parser, "a function symbol");
    Pending head = take_head(parser, NULL);
    *symbol = head.symbol;
    if (!accept_arity_slash(parser))
        return head.symbol != SYMBOL_BARE_MINUS || resolve_minus(parser, head.span, symbol);
    if (!parse_natural(parser, "an arity", &head.arity) || !choose_minus(parser, &head))
        return false;
    *symbol = head.symbol;
    const uint32_t arity = signature_arity(parser->signature, *symbol);
    const NewSymbol use = {*symbol, head.arity, parser_span_from(parser, head.span.start)};
    return arity == ARITY_UNKNOWN || arity == use.arity || refuse_arity(parser, use, arity);
}
