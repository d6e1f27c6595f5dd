#include "base/memory.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Stands before every block; two words keep malloc's alignment. */
typedef struct {
    size_t bytes;
    size_t padding;
} Header;

static atomic_size_t bytes_in_use;
static void (*exhaustion_handler)(void);

static _Noreturn void exhausted(void) {
    if (exhaustion_handler)
        exhaustion_handler();
    abort();
}

static size_t total_bytes(size_t count, size_t size) {
    if (size != 0 && count > (SIZE_MAX - sizeof(Header)) / size)
        exhausted();
    return count * size + sizeof(Header);
}

static void *account(Header *header, size_t old_bytes, size_t bytes) {
    if (!header)
        exhausted();
    header->bytes = bytes;
    atomic_fetch_add_explicit(&bytes_in_use, bytes - old_bytes, memory_order_relaxed);
    return header + 1;
}

void *memory_alloc(size_t count, size_t size) {
    const size_t bytes = total_bytes(count, size);
    return account(calloc(1, bytes), 0, bytes);
}

void *memory_resize(void *block, size_t count, size_t size) {
    Header *header = block ? (Header *)block - 1 : NULL;
    const size_t old_bytes = header ? header->bytes : 0;
    const size_t bytes = total_bytes(count, size);
    return account(realloc(header, bytes), old_bytes, bytes);
}

void memory_free(void *block) {
    if (!block)
        return;
    Header *header = (Header *)block - 1;
    atomic_fetch_sub_explicit(&bytes_in_use, header->bytes, memory_order_relaxed);
    free(header);
}

char *memory_copy_string(const char *string) {
    const size_t size = strlen(string) + 1;
    return memcpy(memory_alloc(size, 1), string, size);
}

size_t memory_in_use(void) {
    return atomic_load_explicit(&bytes_in_use, memory_order_relaxed);
}

void memory_on_exhaustion(void (*handler)(void)) {
    exhaustion_handler = handler;
}
