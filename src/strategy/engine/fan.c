#include "strategy/engine/fan.h"

static void place(Edges *edges, const Fan *fan, Edge edge) {
    uint32_t slot = edge.head & (fan->width - 1);
    while (edges->items[fan->first + slot].child)
        slot = (slot + 1) & (fan->width - 1);
    edges->items[fan->first + slot] = edge;
}

/* Most nodes have one edge, which gets one slot; the others are kept half empty. */
void fan_add(Edges *edges, Fan *fan, Edge edge) {
    const Fan old = *fan;
    if (2 * ++fan->count > old.width) {
        fan->first = (uint32_t)edges->count;
        fan->width = old.width ? 4 * old.width : 1;
        VEC_EXTEND(edges, edges->count + fan->width);
        for (uint32_t i = 0; i < old.width; i++)
            if (edges->items[old.first + i].child)
                place(edges, fan, edges->items[old.first + i]);
    }
    place(edges, fan, edge);
}
