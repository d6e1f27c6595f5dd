/* Seeded pseudo-random numbers (SplitMix64), the same on every machine. */
#ifndef KBS_BASE_RANDOM_H
#define KBS_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t seed;
} Random;

/* A number from 0 to `bound` - 1. */
static inline uint32_t random_below(Random *random, uint32_t bound) {
    uint64_t mixed = random->seed += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
    return (uint32_t)((((mixed ^ (mixed >> 31)) >> 32) * bound) >> 32);
}

#endif
