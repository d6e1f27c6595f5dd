/* Threads whose stack is large enough for any walk over a term.
 *
 * Walks recurse, as their definitions do. No term is deeper than TERM_MAX_DEPTH, and this stack
 * holds about 1 KB for each level. Only the pages that are touched take memory. */
#ifndef KBS_BASE_THREAD_H
#define KBS_BASE_THREAD_H

#include <pthread.h>
#include <stdbool.h>

/* False if the system refuses. Join it with pthread_join. */
bool thread_start_deep(pthread_t *thread, void *(*run)(void *), void *argument);

#endif
