#include "base/thread.h"

/* Sanitizers pad every frame. */
#ifdef KBS_SANITIZED
#define STACK_BYTES ((size_t)1 << 30)
#else
#define STACK_BYTES ((size_t)192 << 20)
#endif

bool thread_start_deep(pthread_t *thread, void *(*run)(void *), void *argument) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                         pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}
