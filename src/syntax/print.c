#include "syntax/print.h"

#include "syntax/character.h"
#include "syntax/display.h"
#include "syntax/naming.h"
#include "syntax/spelling.h"

#include <string.h>

enum { SUM_LEVEL = 6, INDENT = 2 };

typedef struct {
    Text *out;
    const Printer *printer;
    const Naming *naming;

    size_t *matched; /* for each mark, how many of its steps the current position shares */
    size_t mark_count;
    size_t depth;
    size_t open_marks;

    size_t limit;
    size_t written; /* columns of this term */
    bool cut;

    size_t width;
    size_t column;
    size_t indent;
    size_t counted; /* bytes of `out` that `written` and `column` include */

    bool leading; /* nothing has been written yet */
} Writer;

void print_quoted(Text *out, const char *text) {
    text_add_char(out, '"');
    for (; *text; text++) {
        if (*text == '"')
            text_add_char(out, '"');
        text_add_char(out, *text);
    }
    text_add_char(out, '"');
}

void print_word(Text *out, const char *word) {
    bool plain = *word != '\0';
    for (const char *at = word; *at; at++)
        plain = plain && (is_ascii_name(*at) || strchr("./-", *at));
    if (plain && !strstr(word, "->"))
        text_add(out, word);
    else
        print_quoted(out, word);
}

void print_position(Text *out, Position position) {
    if (position.length == 0)
        text_add(out, "root");
    for (size_t i = 0; i < position.length; i++)
        text_printf(out, "%s%u", i ? "." : "", position.steps[i]);
}

static bool reads_as_symbol(const Notation *notation, const char *name) {
    return is_plain_name(name) && !is_variable_name(notation, name);
}

static void print_name(Text *out, const char *name, bool plain) {
    if (plain)
        text_add(out, name);
    else
        print_quoted(out, name);
}

void print_symbol(Text *out, const Printer *printer, Symbol symbol) {
    const char *name = symbol_name(printer->symbols, symbol);
    print_name(out, name,
               operator_named(printer->notation, name) || reads_as_symbol(printer->notation, name));
    if (symbol == SYMBOL_NEGATION || symbol == SYMBOL_SUBTRACTION)
        text_add(out, symbol == SYMBOL_NEGATION ? "/1" : "/2");
}

void print_symbol_arity(Text *out, const Printer *printer, Symbol symbol, uint32_t arity) {
    print_symbol(out, printer, symbol);
    if (symbol != SYMBOL_NEGATION && symbol != SYMBOL_SUBTRACTION)
        text_printf(out, "/%u", arity);
}

void print_variable(Text *out, const Printer *printer, Variable variable) {
    Naming naming = naming_start(printer->notation, printer->names, variable + 1);
    naming_add(out, &naming, variable);
    naming_free(&naming);
}

static void count_columns(Writer *writer) {
    const size_t columns = display_width_of(text_string(writer->out) + writer->counted,
                                            writer->out->length - writer->counted);
    writer->counted = writer->out->length;
    writer->written += columns;
    writer->column += columns;
}

static void new_line(Writer *writer) {
    writer->column = writer->indent < writer->width / 2 ? writer->indent : writer->width / 2;
    text_add_char(writer->out, '\n');
    text_repeat(writer->out, " ", writer->column);
    writer->counted = writer->out->length;
}

/* Whether more may be written. A full line is broken here, as a last resort: words have no better
 * place. */
static bool make_room(Writer *writer, const char *piece) {
    writer->leading = false;
    if (writer->cut || (!writer->limit && !writer->width))
        return !writer->cut;
    count_columns(writer);
    const size_t reserve = strchr(",(", *piece) ? 0 : 1; /* so that these never start a line */
    if (writer->width && writer->column + display_width(piece) + reserve > writer->width)
        new_line(writer);
    if (writer->limit && writer->written >= writer->limit) {
        text_add(writer->out, "…");
        writer->cut = true;
    }
    return !writer->cut;
}

static void put(Writer *writer, const char *piece) {
    if (make_room(writer, piece))
        text_add(writer->out, piece);
}

static void write_term(Writer *writer, const Term *term, bool parenthesised);

/* On one line; any number above the width stands for "too wide". */
static __attribute__((noinline)) size_t flat_width(const Writer *writer, const Term *term) {
    if (term->size > writer->width)
        return term->size;
    Text text = {0};
    Writer flat = {.out = &text, .printer = writer->printer, .naming = writer->naming};
    write_term(&flat, term, false);
    const size_t width = display_width(text_string(&text));
    text_free(&text);
    return width;
}

/* A space, or a new line if that keeps the next term, and `extra` columns, together. */
static void gap(Writer *writer, const Term *next, size_t extra) {
    if (writer->width && !writer->cut) {
        count_columns(writer);
        const size_t needed = flat_width(writer, next) + extra;
        const bool helps =
            writer->indent + needed <= writer->width || 4 * writer->column > 3 * writer->width;
        if (writer->column + 1 + needed > writer->width && helps) {
            new_line(writer);
            return;
        }
    }
    put(writer, " ");
}

static bool is_command(const Writer *writer, const char *name) {
    if (!writer->leading || !writer->printer->is_command)
        return false;
    Text word = {0};
    for (; *name; name++)
        text_add_char(&word, (char)ascii_lower(*name));
    const bool found = writer->printer->is_command(text_string(&word));
    text_free(&word);
    return found;
}

static const char *name_of(const Writer *writer, const Term *term) {
    return symbol_name(writer->printer->symbols, term->symbol);
}

static const Operator *operator_of(const Writer *writer, const Term *term) {
    if (term_is_variable(term) || term->arity == 0)
        return NULL;
    return operator_for(writer->printer->notation, name_of(writer, term), term->arity);
}

static void write_argument(Writer *writer, const Term *term, uint32_t index, bool parenthesised) {
    const size_t depth = writer->depth++;
    for (size_t i = 0; i < writer->mark_count; i++) {
        const Position mark = writer->printer->marks[i];
        if (writer->matched[i] == depth && depth < mark.length && mark.steps[depth] == index + 1)
            writer->matched[i]++;
    }
    write_term(writer, term->arguments[index], parenthesised);
    for (size_t i = 0; i < writer->mark_count; i++)
        if (writer->matched[i] > depth)
            writer->matched[i] = depth;
    writer->depth = depth;
}

static void write_application(Writer *writer, const Term *term) {
    const Notation *notation = writer->printer->notation;
    const char *name = name_of(writer, term);
    const bool plain =
        reads_as_symbol(notation, name) &&
        (term->arity > 0 || (!operator_named(notation, name) && !is_command(writer, name)));
    if (make_room(writer, name))
        print_name(writer->out, name, plain);
    for (uint32_t i = 0; i < term->arity && !writer->cut; i++) {
        put(writer, i ? "," : "(");
        if (i > 0)
            gap(writer, term->arguments[i], 1);
        write_argument(writer, term, i, false);
    }
    if (term->arity > 0)
        put(writer, ")");
}

/* -x + y needs no parentheses, but (-x) * y and x + (-y) read better with them. */
static bool operand_needs_parentheses(const Operator *outer, const Operator *inner, bool on_right) {
    if (!inner || inner->fixity == FIXITY_POSTFIX)
        return false;
    if (inner->fixity != FIXITY_PREFIX || operator_arity(outer) == 1)
        return true;
    return outer->level > SUM_LEVEL || (on_right && strcmp(inner->name, "-") == 0);
}

static void write_operand(Writer *writer, const Term *term, const Operator *op, uint32_t index) {
    const Operator *inner = operator_of(writer, term->arguments[index]);
    write_argument(writer, term, index, operand_needs_parentheses(op, inner, index == 1));
}

static void write_infix(Writer *writer, const Term *term, const Operator *op) {
    write_operand(writer, term, op, 0);
    gap(writer, term->arguments[1], display_width(op->name) + 3);
    put(writer, op->name);
    put(writer, " ");
    write_operand(writer, term, op, 1);
}

/* A word is written as a function, which needs no space and cannot be taken for a command. So is a
 * backslash, which would make a LaTeX macro of the next name. */
static void write_prefix(Writer *writer, const Term *term, const Operator *op) {
    put(writer, op->name);
    if (is_plain_name(op->name) || op->name[0] == '\\')
        write_argument(writer, term, 0, true);
    else
        write_operand(writer, term, op, 0);
}

/* Whether the lexer could run on from this operator into the next. */
static bool starts_longer_token(const Notation *notation, const char *name) {
    const size_t length = strlen(name);
    const Operator *other;
    for (size_t i = 0; (other = operator_at(notation, i)); i++)
        if (strncmp(other->name, name, length) == 0 && other->name[length])
            return true;
    return false;
}

static void write_postfix(Writer *writer, const Term *term, const Operator *op) {
    write_operand(writer, term, op, 0);
    const Operator *inner = operator_of(writer, term->arguments[0]);
    const bool stacked = inner && inner->fixity == FIXITY_POSTFIX;
    if (is_plain_name(op->name) ||
        (stacked && (inner != op || starts_longer_token(writer->printer->notation, op->name))))
        put(writer, " ");
    put(writer, op->name);
}

static void write_variable(Writer *writer, const Term *term) {
    const Names typed = writer->naming->typed;
    const Variable variable = term_as_variable(term);
    const Names stems = writer->naming->stems;
    /* After `vars step`, a variable too can look like a command. */
    const bool enclosed =
        is_command(writer, variable < typed.count ? typed.names[variable]
                                                  : stems.names[variable % stems.count]);
    if (!make_room(writer, "x1"))
        return;
    text_add(writer->out, enclosed ? "(" : "");
    naming_add(writer->out, writer->naming, variable);
    text_add(writer->out, enclosed ? ")" : "");
}

static void write_bare(Writer *writer, const Term *term) {
    const Operator *op = operator_of(writer, term);
    if (term_is_variable(term))
        write_variable(writer, term);
    else if (!op)
        write_application(writer, term);
    else if (op->fixity == FIXITY_PREFIX)
        write_prefix(writer, term, op);
    else if (op->fixity == FIXITY_POSTFIX)
        write_postfix(writer, term, op);
    else
        write_infix(writer, term, op);
}

static bool is_marked(const Writer *writer) {
    for (size_t i = 0; i < writer->mark_count; i++)
        if (writer->matched[i] == writer->depth &&
            writer->printer->marks[i].length == writer->depth)
            return true;
    return false;
}

static void write_term(Writer *writer, const Term *term, bool parenthesised) {
    if (writer->cut)
        return;
    const bool marked = is_marked(writer);
    if (marked && writer->open_marks++ == 0)
        text_add(writer->out, STYLE_FOCUS);
    if (marked || parenthesised)
        put(writer, marked ? "[" : "(");
    const size_t step = term->arity > 1 ? INDENT : 0;
    writer->indent += step;
    write_bare(writer, term);
    writer->indent -= step;
    if (marked || parenthesised)
        put(writer, marked ? "]" : ")");
    if (marked && --writer->open_marks == 0)
        text_add(writer->out, STYLE_END);
}

static Writer start_writer(Text *out, const Printer *printer, const Naming *naming) {
    const size_t column = printer->width ? display_column(out) : 0;
    return (Writer){.out = out,
                    .printer = printer,
                    .naming = naming,
                    .limit = printer->limit,
                    .width = printer->width,
                    .column = column,
                    .indent = column,
                    .counted = out->length,
                    .leading = true};
}

static void write_side(Writer *writer, const Term *term, bool with_marks) {
    writer->mark_count = with_marks ? writer->printer->mark_count : 0;
    writer->matched = writer->mark_count ? NEW_ARRAY(size_t, writer->mark_count) : NULL;
    write_term(writer, term, false);
    memory_free(writer->matched);
    if (writer->limit)
        count_columns(writer);
    writer->written = 0;
    writer->cut = false;
}

void print_term(Text *out, const Printer *printer, const Term *term) {
    Naming naming = naming_start(printer->notation, printer->names, term->variable_bound);
    Writer writer = start_writer(out, printer, &naming);
    write_side(&writer, term, true);
    naming_free(&naming);
}

void print_pair(Text *out, const Printer *printer, Pair pair, const char *sign) {
    Naming naming = naming_start(printer->notation, printer->names, pair_variable_bound(pair));
    Writer writer = start_writer(out, printer, &naming);
    const size_t start = out->length;
    write_side(&writer, pair.lhs, !printer->mark_rhs);
    writer.limit = 0;
    if (writer.width && strchr(text_string(out) + start, '\n'))
        new_line(&writer);
    else
        gap(&writer, pair.rhs, display_width(sign) + 1);
    put(&writer, sign);
    put(&writer, " ");
    writer.limit = printer->limit;
    write_side(&writer, pair.rhs, printer->mark_rhs);
    naming_free(&naming);
}

void print_equation(Text *out, const Printer *printer, Pair pair) {
    print_pair(out, printer, pair, "=");
}

void print_rule(Text *out, const Printer *printer, Pair pair) {
    print_pair(out, printer, pair, "->");
}
