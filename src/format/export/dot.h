/* Directed graphs for Graphviz. Labels are any user's text. Everything appends to `out`. */
#ifndef KBS_FORMAT_EXPORT_DOT_H
#define KBS_FORMAT_EXPORT_DOT_H

#include "syntax/print.h"

typedef enum {
    DOT_PLAIN,
    DOT_START,  /* where reading begins: an axiom, the term that is reduced */
    DOT_RESULT, /* where it ends: a normal form, the current state */
    DOT_FAINT,  /* what is left out, or plays a lesser part */
} DotLook;

void dot_begin(Text *out, const char *name);
void dot_end(Text *out);
/* Each line of a label is wrapped, and cut off if it is very long. */
void dot_node(Text *out, size_t node, const char *label, DotLook look);
void dot_edge(Text *out, size_t from, size_t to, const char *label, DotLook look);

/* A whole graph: the term as a tree, with the arguments numbered. */
void dot_term(Text *out, const Printer *printer, const Term *term);

#endif
