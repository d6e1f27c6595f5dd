/* Terms as trees in TikZ. */
#include "format/export/latex.h"

enum { CAPTION_LIMIT = 80 };

static void add_nodes(Text *out, const Notation *notation, const Sketch *sketch) {
    for (size_t i = 0; i < sketch->nodes.count; i++) {
        const SketchNode *node = &sketch->nodes.items[i];
        text_printf(out, "  \\node[minimum width=%u.%uem%s%s] (%zu) at (%u,%u) {",
                    (node->width - 1) / 10, (node->width - 1) % 10, node->inner ? ", inner" : "",
                    node->outer ? ", outer" : "", i, node->x, node->y);
        latex.formula(out, notation, node->label);
        text_add(out, "}");
        if (i > 0)
            text_printf(out, " edge (%u)", node->parent);
        text_add(out, ";\n");
    }
}

static void add_panel(Text *out, const Printer *printer, const Panel *panel) {
    Sketch sketch = sketch_term(printer, panel->term, panel->inner, panel->outer, SKETCH_SMALL);
    text_add(out, "\\kbspanel{\n");
    add_nodes(out, printer->notation, &sketch);
    text_add(out, "}{");
    markup_term(out, &latex, printer, panel->term, panel->marked ? &panel->inner.at : NULL);
    text_add(out, "}%\n");
    sketch_free(&sketch);
}

void latex_figure(Text *out, const Printer *printer, const Figure *figure) {
    Printer named = *printer;
    named.names = figure->names;
    named.limit = CAPTION_LIMIT;
    for (size_t i = 0; i < figure->panels.count; i++) {
        const Panel *panel = &figure->panels.items[i];
        if (panel->sign) {
            text_add(out, "\\kbslink{");
            markup_text(out, &latex, panel->sign);
            text_add(out, "}{");
            markup_text(out, &latex, panel->label);
            text_add(out, "}%\n");
        } else {
            text_add(out, i > 0 ? "}\n\\kbsdisplay{%\n" : "\\kbsdisplay{%\n");
        }
        add_panel(out, &named, panel);
    }
    text_add(out, figure->panels.count > 0 ? "}\n" : "");
}
