#include "format/export/dot.h"

#include "format/export/markup.h"
#include "format/export/sketch.h"
#include "syntax/character.h"
#include "syntax/display.h"

#include <string.h>

enum { LONGEST_LINE = 300, WRAP_COLUMN = 44, BREAK_COLUMN = 60 };

static const SketchLimits term_limits = {
    .nodes = 1000, .depth = 60, .arguments = 50, .characters = 40};

void dot_begin(Text *out, const char *name) {
    text_printf(out,
                "digraph %s {\n"
                "  node [fontname=Helvetica, fontsize=12, shape=box, style=rounded, height=0.3];\n"
                "  edge [fontname=Helvetica, fontsize=10, arrowsize=0.7];\n",
                name);
}

void dot_end(Text *out) {
    text_add(out, "}\n");
}

/* Graphviz reads escapes after a backslash, and entities after an ampersand. */
static void add_line(Text *out, const char *bytes, size_t length) {
    Text line = {0};
    display_safe(&line, bytes, length);
    cut_to_characters(&line, LONGEST_LINE);
    for (size_t at = 0, column = 0; at < line.length; column++) {
        const Character next = character_at(line.bytes, line.length, at);
        if (column >= BREAK_COLUMN || (column >= WRAP_COLUMN && next.rune == ' ')) {
            text_add(out, "\\n");
            column = 0;
        }
        text_add(out, next.rune == '"' || next.rune == '\\' ? "\\" : "");
        add_rune(out, next.rune);
        text_add(out, next.rune == '&' ? "amp;" : "");
        at = next.end;
    }
    text_free(&line);
}

static void add_label(Text *out, const char *label) {
    text_add(out, " [label=\"");
    while (*label) {
        const size_t length = strcspn(label, "\n");
        add_line(out, label, length);
        text_add(out, label[length] ? "\\n" : "");
        label += length + (label[length] != '\0');
    }
    text_add(out, "\"");
}

void dot_node(Text *out, size_t node, const char *label, DotLook look) {
    static const char *const looks[] = {
        [DOT_PLAIN] = "",
        [DOT_START] = ", style=filled, fillcolor=\"#cfe2fa\"",
        [DOT_RESULT] = ", style=\"rounded,filled,bold\", fillcolor=\"#d9f0dc\"",
        [DOT_FAINT] = ", style=\"rounded,dashed\"",
    };
    text_printf(out, "  n%zu", node);
    add_label(out, label);
    text_printf(out, "%s];\n", looks[look]);
}

void dot_edge(Text *out, size_t from, size_t to, const char *label, DotLook look) {
    text_printf(out, "  n%zu -> n%zu", from, to);
    add_label(out, label);
    text_add(out, look == DOT_FAINT ? ", style=dashed, color=gray45];\n" : "];\n");
}

void dot_term(Text *out, const Printer *printer, const Term *term) {
    Sketch sketch = sketch_term(printer, term, (Patch){0}, (Patch){0}, term_limits);
    uint32_t *children = NEW_ARRAY(uint32_t, sketch.nodes.count);
    dot_begin(out, "term");
    text_add(out, "  ordering=out;\n  ranksep=0.2;\n  node [width=0.4];\n  edge [dir=none];\n");
    for (size_t i = 0; i < sketch.nodes.count; i++) {
        const SketchNode *node = &sketch.nodes.items[i];
        dot_node(out, i, node->label, node->variable ? DOT_FAINT : DOT_PLAIN);
        if (i == 0)
            continue;
        Text argument = {0};
        text_printf(&argument, " %u", ++children[node->parent]);
        dot_edge(out, node->parent, i, argument.bytes, DOT_PLAIN);
        text_free(&argument);
    }
    dot_end(out);
    memory_free(children);
    sketch_free(&sketch);
}
