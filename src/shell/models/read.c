/* Reading an algebra: `3: x * y = x + y; i(x) = [0, 2, 1]; e = 0`. */
#include "shell/models/algebras.h"
#include "shell/orders/formula.h"

enum { MAX_TABLE_NESTING = 64 };

typedef VEC(Element) Elements;

static bool read_element(Call *call, uint32_t size, Elements *cells) {
    const Span span = call->parser.token.span;
    Element element = 0;
    if (!parse_natural(&call->parser, "an element of the carrier", &element))
        return false;
    if (element >= size)
        return call_refuse(call, span, "%u is not in the carrier, whose elements are 0 to %u.",
                           element, size - 1);
    VEC_PUSH(cells, element);
    return true;
}

/* With `arity` levels of brackets. */
static bool read_table(Call *call, uint32_t size, uint32_t arity, Elements *cells) {
    Parser *parser = &call->parser;
    if (arity == 0)
        return read_element(call, size, cells);
    const size_t start = parser_here(parser);
    if (!parser_expect(parser, TOKEN_OPEN_BRACKET))
        return false;
    size_t count = 0;
    for (; !parser_accept(parser, TOKEN_CLOSE_BRACKET); count++) {
        if (parser_at(parser, TOKEN_END) || parser_at(parser, TOKEN_SEMICOLON))
            return parser_expect(parser, TOKEN_CLOSE_BRACKET);
        if (!budget_poll(&call->budget))
            return call_refuse_limit(call);
        if (!read_table(call, size, arity - 1, cells))
            return false;
        parser_accept(parser, TOKEN_COMMA);
    }
    return count == size ||
           call_refuse(call, parser_span_from(parser, start),
                       "this list has %zu %s%s, but needs %u: one for each element.", count,
                       arity > 1 ? "row" : "value", plural(count), size);
}

/* How many brackets open here. */
static uint32_t table_nesting(Parser *parser) {
    const ParserPlace place = parser_save(parser);
    uint32_t nesting = 0;
    while (nesting < MAX_TABLE_NESTING && parser_accept(parser, TOKEN_OPEN_BRACKET))
        nesting++;
    parser_restore(parser, place);
    return nesting;
}

static bool read_cells(Call *call, uint32_t size, Symbol symbol, Meaning *meaning) {
    const Span span = call->parser.token.span;
    if (size == ALGEBRA_NATURALS)
        return call_refuse(call, span,
                           "a table needs a finite carrier.\nOver `nat`, give a polynomial.");
    if (table_nesting(&call->parser) != meaning->arity)
        return call_refuse(call, span,
                           "%s has %u argument%s, so its table has %u level%s of brackets.\nFor "
                           "example, over 2: `a = 1; f(x) = [1, 0]; x * y = [[0, 1], [1, 0]]`.",
                           symbol_text(call, symbol), meaning->arity, plural(meaning->arity),
                           meaning->arity, plural(meaning->arity));
    Elements cells = {0};
    const bool read = read_table(call, size, meaning->arity, &cells);
    meaning->cells = cells.items;
    return read;
}

static bool read_formula(Call *call, uint32_t size, Meaning *meaning) {
    const size_t start = parser_here(&call->parser);
    if (!parse_polynomial(call, meaning->arity, &meaning->polynomial))
        return false;
    if (size != ALGEBRA_NATURALS || !polynomial_first_negative(&meaning->polynomial))
        return true;
    return call_refuse(
        call, parser_span_from(&call->parser, start),
        "this polynomial has a negative coefficient, so its values may not be "
        "natural numbers.\nOver a number, as in `over 5`, subtraction is modulo it.");
}

/* The symbol alone may stand before a table, which then gives its arity: `* = [[0, 1], [1, 0]]`. */
static bool accept_bare_head(Call *call, Symbol *symbol, uint32_t *arity) {
    Parser *parser = &call->parser;
    const ParserPlace place = parser_save(parser);
    parser_advance(parser);
    *arity = parser_accept(parser, TOKEN_EQUALS) ? table_nesting(parser) : 0;
    parser_restore(parser, place);
    if (*arity == 0 || parser_at_variable(parser) ||
        !(parser_at(parser, TOKEN_NAME) || parser_at(parser, TOKEN_QUOTED) ||
          parser_at(parser, TOKEN_OPERATOR)))
        return false;
    *symbol = symbol_intern(&call->shell->bank.symbols, parser_spelling(parser), *arity);
    if (signature_has(parser->signature, *symbol))
        *arity = signature_arity(parser->signature, *symbol);
    parser_advance(parser);
    return true;
}

/* The arguments are distinct variables if there are as many variables as arguments, and no more. */
static const Term *read_head(Call *call) {
    const size_t start = parser_here(&call->parser);
    parser_forget_variables(&call->parser);
    const Term *head = parse_term(&call->parser);
    if (!head || (!term_is_variable(head) && head->size == head->arity + 1 &&
                  head->variable_bound == head->arity))
        return head;
    call_refuse(call, parser_span_from(&call->parser, start),
                "the left side must be one symbol, applied to distinct variables.\nFor example: "
                "`algebra A over 3: f(x, y) = x + 2*y; a = 2`.");
    return NULL;
}

static bool read_meaning(Call *call, Algebra *algebra) {
    Parser *parser = &call->parser;
    const size_t start = parser_here(parser);
    Symbol symbol = NOT_A_SYMBOL;
    uint32_t arity = 0;
    if (!accept_bare_head(call, &symbol, &arity)) {
        const Term *head = read_head(call);
        if (!head)
            return false;
        symbol = head->symbol;
        arity = head->arity;
    }
    if (algebra_meaning(algebra, symbol))
        return call_refuse(call, parser_span_from(parser, start), "%s is interpreted twice.",
                           symbol_text(call, symbol));
    if (!parser_expect(parser, TOKEN_EQUALS))
        return false;
    Meaning *meaning = algebra_define(algebra, symbol, arity);
    return parser_at(parser, TOKEN_OPEN_BRACKET) ? read_cells(call, algebra->size, symbol, meaning)
                                                 : read_formula(call, algebra->size, meaning);
}

static bool read_carrier(Call *call, uint32_t *size) {
    const Span span = call->parser.token.span;
    *size = ALGEBRA_NATURALS;
    if (parser_accept_keyword(&call->parser, "nat"))
        return true;
    if (!parse_natural(&call->parser, "a number of elements, or `nat`", size))
        return false;
    return *size > 0 || call_refuse(call, span, "a carrier needs at least one element.");
}

/* A comma separates too, because only a comma continues a line. */
bool parse_algebra(Call *call, Algebra *algebra) {
    Parser *parser = &call->parser;
    if (!read_carrier(call, &algebra->size) || !parser_expect(parser, TOKEN_COLON))
        return false;
    while (!parser_at(parser, TOKEN_END)) {
        if (!read_meaning(call, algebra))
            return false;
        if (!parser_accept(parser, TOKEN_SEMICOLON) && !parser_accept(parser, TOKEN_COMMA))
            break;
    }
    return call_end(call);
}
