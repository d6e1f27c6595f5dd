/* The engine's path for words: standard completion where every symbol is unary and the sides of
 * every equation end in one variable. Each function does what its namesake in engine.h promises. */
#ifndef KBS_STRATEGY_WORDS_WORDS_H
#define KBS_STRATEGY_WORDS_WORDS_H

#include "strategy/engine/engine.h"
#include "strategy/engine/log.h"

typedef struct Words Words;

/* Whether it can work over this signature, and then whether it can take this axiom. */
bool words_accept_signature(const Signature *signature, Mode mode);
bool words_accept_axiom(Pair sides);

Words *words_new(const Signature *signature, const Order *order, EngineOptions options);
void words_free(Words *words);

void words_add(Words *words, Pair sides, ItemKind kind);
EngineStatus words_run(Words *words, uint64_t ticks, Budget *budget);
EngineCounts words_counts(const Words *words);

const Order *words_order(const Words *words);
void words_extend_order(Words *words, const Order *order);

Pair words_question(const Words *words, TermBank *bank);
void words_items(const Words *words, ItemKind kind, TermBank *bank, Pairs *pairs);

/* The log, in which exactly the present rules and unorientable equations are wanted. */
Log *words_log(Words *words);

#endif
