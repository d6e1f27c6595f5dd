/* Growable typed arrays. A zeroed vector is empty. The macros evaluate `vec` more than once, and
 * a pushed value must not itself change the vector. */
#ifndef KBS_BASE_VEC_H
#define KBS_BASE_VEC_H

#include "base/memory.h"

#include <stddef.h>

#define VEC(type)                                                                                  \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

#define VEC_RESERVE(vec, wanted)                                                                   \
    ((vec)->items = vec_reserve((vec)->items, &(vec)->capacity, (wanted), sizeof *(vec)->items))

#define VEC_PUSH(vec, ...)                                                                         \
    (VEC_RESERVE((vec), (vec)->count + 1), (vec)->items[(vec)->count] = (__VA_ARGS__),             \
     (void)(vec)->count++)

/* Appends zeroed items until there are at least `wanted`. */
#define VEC_EXTEND(vec, wanted)                                                                    \
    ((vec)->items = vec_extend((vec)->items, &(vec)->count, &(vec)->capacity, (wanted),            \
                               sizeof *(vec)->items))

#define VEC_POP(vec) ((vec)->items[--(vec)->count])
#define VEC_LAST(vec) ((vec)->items[(vec)->count - 1])
#define VEC_FREE(vec)                                                                              \
    (memory_free((void *)(vec)->items), (vec)->items = NULL,                                       \
     (void)((vec)->count = (vec)->capacity = 0))

void *vec_grow(void *items, size_t *capacity, size_t wanted, size_t size)
    __attribute__((returns_nonnull));
void *vec_extend(void *items, size_t *count, size_t *capacity, size_t wanted, size_t size)
    __attribute__((returns_nonnull));

static inline void *vec_reserve(void *items, size_t *capacity, size_t wanted, size_t size) {
    return items && wanted <= *capacity ? items : vec_grow(items, capacity, wanted, size);
}

#endif
