/* Terms as trees in SVG. A picture is for the eye alone: its caption has the same term as text. */
#include "format/export/html.h"

#include <string.h>

enum { CAPTION_LIMIT = 100, EDGE_CLEARANCE = 7 };

static void add_edges(Text *out, const Sketch *sketch) {
    text_add(out, "<path d=\"");
    for (size_t i = 1; i < sketch->nodes.count; i++) {
        const SketchNode *node = &sketch->nodes.items[i];
        const SketchNode *parent = &sketch->nodes.items[node->parent];
        /* It aims at both centres, unless it is too flat for that. */
        int lean = ((int)node->x - (int)parent->x) * EDGE_CLEARANCE / SKETCH_LEVEL;
        if (lean > EDGE_CLEARANCE || lean < -EDGE_CLEARANCE)
            lean = lean > 0 ? EDGE_CLEARANCE : -EDGE_CLEARANCE;
        text_printf(out, "M%d %uL%d %u", (int)parent->x + lean, parent->y + EDGE_CLEARANCE,
                    (int)node->x - lean, node->y - EDGE_CLEARANCE);
    }
    text_add(out, "\"/>");
}

static void add_node(Text *out, const SketchNode *node) {
    if (node->inner || node->outer)
        text_printf(out, "<rect class=\"%s %s\" x=%u y=%u width=%u height=%d rx=7 />",
                    node->inner ? "inner" : "", node->outer ? "outer" : "",
                    node->x - node->width / 2, node->y - SKETCH_NODE_HEIGHT / 2, node->width - 1,
                    SKETCH_NODE_HEIGHT - 1);
    text_printf(out, "<text %sx=%u y=%u>", node->variable ? "class=var " : "", node->x, node->y);
    html_symbol(out, node->label, strlen(node->label));
    text_add(out, "</text>");
}

static void add_panel(Text *out, const Printer *printer, const Panel *panel) {
    Sketch sketch = sketch_term(printer, panel->term, panel->inner, panel->outer, SKETCH_SMALL);
    text_printf(out, "<div class=panel><svg aria-hidden=true viewBox=\"0 0 %u %u\" width=%u.%uem>",
                sketch.width, sketch.height, sketch.width / 10, sketch.width % 10);
    add_edges(out, &sketch);
    for (size_t i = 0; i < sketch.nodes.count; i++)
        add_node(out, &sketch.nodes.items[i]);
    text_add(out, "</svg><p class=formula>");
    markup_term(out, &html, printer, panel->term, panel->marked ? &panel->inner.at : NULL);
    text_add(out, "</p></div>");
    sketch_free(&sketch);
}

void html_figure(Text *out, const Printer *printer, const Figure *figure) {
    Printer named = *printer;
    named.names = figure->names;
    named.limit = CAPTION_LIMIT;
    for (size_t i = 0; i < figure->panels.count; i++) {
        const Panel *panel = &figure->panels.items[i];
        if (panel->sign)
            text_printf(out, "<div class=link><b>%s</b> <small>%s</small></div>", panel->sign,
                        panel->label);
        else
            text_printf(out, "%s<div class=%s>", i > 0 ? "</div>" : "",
                        figure->peak ? "peak" : "row");
        add_panel(out, &named, panel);
    }
    text_add(out, "</div>");
}
