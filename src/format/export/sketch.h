/* A term laid out as a tree. Each subtree has a strip of its own, and a symbol stands midway
 * between its first and its last argument. What is too deep or too wide for a picture becomes …. */
#ifndef KBS_FORMAT_EXPORT_SKETCH_H
#define KBS_FORMAT_EXPORT_SKETCH_H

#include "syntax/print.h"

/* In tenths of an em. */
enum { SKETCH_LEVEL = 23, SKETCH_NODE_HEIGHT = 15 };

/* The function symbols of one side of a rule, where it lies in a term. A zeroed one is nowhere. */
typedef struct {
    const Term *pattern;
    Position at;
} Patch;

typedef struct {
    const char *label;
    bool variable;
    bool inner; /* whether it lies in each of the two patches */
    bool outer;
    uint32_t parent; /* 0 for the root too */
    uint32_t x;      /* of its centre */
    uint32_t y;
    uint32_t width;
} SketchNode;

typedef struct {
    VEC(SketchNode) nodes; /* in preorder */
    uint32_t width;
    uint32_t height;
    Arena arena;
} Sketch;

typedef struct {
    uint32_t nodes;
    uint32_t depth;
    uint32_t arguments;  /* of one symbol */
    uint32_t characters; /* of one label */
} SketchLimits;

/* What fits a slide. */
#define SKETCH_SMALL ((SketchLimits){48, 8, 8, 12})

Sketch sketch_term(const Printer *printer, const Term *term, Patch inner, Patch outer,
                   SketchLimits limits);
void sketch_free(Sketch *sketch);

#endif
