/* The reduction graph of a term: its reducts, breadth first, and the steps between them. */
#ifndef KBS_SHELL_VIEWS_GRAPH_H
#define KBS_SHELL_VIEWS_GRAPH_H

#include "shell/call.h"

typedef struct {
    uint32_t from;
    uint32_t to;
    Rewrite step;
} Edge;

typedef struct {
    Terms nodes;     /* the term itself first */
    VEC(Edge) edges; /* by `from` */
    size_t expanded; /* the nodes before this have all their edges; the rest, none */
    Table table;
} Graph;

/* Reads `TERM [limit N]` and expands that many nodes: at most `most`, and fewer if they are large.
 * Positions last as long as the call. */
bool read_graph(Call *call, size_t most, Graph *graph);
void graph_free(Graph *graph);

#endif
