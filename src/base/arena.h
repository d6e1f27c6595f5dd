/* Memory that is handed out piece by piece and freed at once. A zeroed Arena is empty. */
#ifndef KBS_BASE_ARENA_H
#define KBS_BASE_ARENA_H

#include <stddef.h>

typedef struct {
    struct ArenaBlock *block;
    size_t used;
    size_t capacity;
} Arena;

#define ARENA_NEW(arena, type) ((type *)arena_alloc((arena), sizeof(type)))
#define ARENA_ARRAY(arena, type, count) ((type *)arena_alloc((arena), (count) * sizeof(type)))

/* Zero-filled, and aligned for pointers and 64-bit numbers. */
void *arena_alloc(Arena *arena, size_t bytes) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *source, size_t bytes);
/* A terminated copy of the first `length` bytes. */
char *arena_string(Arena *arena, const char *bytes, size_t length);
void arena_free(Arena *arena);

#endif
