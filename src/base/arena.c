#include "base/arena.h"

#include "base/memory.h"

#include <string.h>

enum { ALIGNMENT = 8, SMALLEST_BLOCK = 1 << 10, LARGEST_BLOCK = 1 << 20 };

struct ArenaBlock {
    struct ArenaBlock *previous;
    _Alignas(ALIGNMENT) char bytes[];
};

static void add_block(Arena *arena, size_t bytes) {
    size_t capacity = arena->block ? 2 * arena->capacity : SMALLEST_BLOCK;
    if (capacity > LARGEST_BLOCK)
        capacity = LARGEST_BLOCK;
    if (capacity < bytes)
        capacity = bytes;
    struct ArenaBlock *block = memory_alloc(1, sizeof *block + capacity);
    block->previous = arena->block;
    *arena = (Arena){.block = block, .capacity = capacity};
}

void *arena_alloc(Arena *arena, size_t bytes) {
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!arena->block || arena->capacity - arena->used < bytes)
        add_block(arena, bytes);
    char *piece = arena->block->bytes + arena->used;
    arena->used += bytes;
    return piece;
}

void *arena_copy(Arena *arena, const void *source, size_t bytes) {
    void *copy = arena_alloc(arena, bytes);
    return bytes ? memcpy(copy, source, bytes) : copy;
}

char *arena_string(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_alloc(arena, length + 1);
    return length ? memcpy(copy, bytes, length) : copy;
}

void arena_free(Arena *arena) {
    while (arena->block) {
        struct ArenaBlock *previous = arena->block->previous;
        memory_free(arena->block);
        arena->block = previous;
    }
    *arena = (Arena){0};
}
