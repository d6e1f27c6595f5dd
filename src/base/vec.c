#include "base/vec.h"

#include <string.h>

enum { SMALLEST_CAPACITY = 8 };

void *vec_grow(void *items, size_t *capacity, size_t wanted, size_t size) {
    size_t grown = *capacity ? 2 * *capacity : SMALLEST_CAPACITY;
    if (grown < wanted)
        grown = wanted;
    items = memory_resize(items, grown, size);
    *capacity = grown;
    return items;
}

void *vec_extend(void *items, size_t *count, size_t *capacity, size_t wanted, size_t size) {
    items = vec_reserve(items, capacity, wanted, size);
    if (*count < wanted) {
        memset((char *)items + *count * size, 0, (wanted - *count) * size);
        *count = wanted;
    }
    return items;
}
