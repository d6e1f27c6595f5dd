/* The heap, counted, so that a budget can hold a run to a memory limit.
 *
 * Allocation never returns NULL: when the system has no more, the handler is called, and it must
 * not return. The count and the handler are the only mutable globals below the shell. */
#ifndef KBS_BASE_MEMORY_H
#define KBS_BASE_MEMORY_H

#include <stddef.h>

#define NEW(type) ((type *)memory_alloc(1, sizeof(type)))
#define NEW_ARRAY(type, count) ((type *)memory_alloc((count), sizeof(type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zero-filled. */
void *memory_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
/* `block` may be NULL. New bytes are not cleared. */
void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
void memory_free(void *block);
char *memory_copy_string(const char *string);

size_t memory_in_use(void);
void memory_on_exhaustion(void (*handler)(void));

#endif
