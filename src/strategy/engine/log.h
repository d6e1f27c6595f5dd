/* The log of a search: each equation that it kept, and how it came about. It names terms only by
 * position, so any representation of terms can write one. A zeroed Log is empty. */
#ifndef KBS_STRATEGY_ENGINE_LOG_H
#define KBS_STRATEGY_ENGINE_LOG_H

#include "kernel/kernel.h"

/* Lemmas are numbered from 0 in the order of the log. */
typedef uint32_t LemmaId;

/* A rewrite step on an equation. Its subterms are numbered in preorder from 0, first those of the
 * left side and then those of the right, as they stand just before the step. */
typedef struct {
    LemmaId by : 31;
    bool reversed : 1;
    uint32_t at;
} LogStep;

typedef enum {
    LEMMA_GIVEN,    /* an item of the kernel, as it stands: no steps */
    LEMMA_OVERLAP,  /* the critical pair of `source` and `inner`, the inner reduct on the left */
    LEMMA_REVISION, /* takes the place of `source`, which no later lemma uses */
} LemmaOrigin;

/* From its origin come two sides; the steps rewrite them; they may change places; and the result
 * is a rule or an equation. A collapse is a revision of one step whose result is an equation. */
typedef struct {
    LemmaOrigin origin;
    bool reversed; /* the source is the outer arrow of an overlap from right to left */
    bool flipped;
    bool rule;
    bool wanted; /* to be derived, with all that it rests on */
    LemmaId source;
    LogStep inner;
    uint32_t step_count;
    size_t first_step;
} Lemma;

typedef struct Log {
    VEC(Lemma) lemmas;
    VEC(LogStep) steps;
    /* A lemma's sides, up to renaming. Embed the log to give this a context. */
    Pair (*sides)(const struct Log *log, LemmaId lemma, TermBank *bank);
    /* In place of `log_locate`, if the subterms are numbered otherwise; or NULL. */
    Side (*locate)(Pair sides, uint32_t at, Path *path);
} Log;

/* Marks all that the wanted lemmas rest on as wanted. */
void log_want_ancestors(Log *log);
void log_free(Log *log);
/* Turns the number of a subterm of an equation into its side and its position there. */
Side log_locate(Pair sides, uint32_t at, Path *path);

/* Takes the kernel through the wanted lemmas. It is fastest where `simplify` and `compose` reach
 * the lemma's own normal forms, and otherwise repeats the steps one by one. False if the budget ran
 * out or a lemma was lost, which happens when two equations that were kept apart merge in E.
 * `held`, zeroed and with room for all lemmas, receives the items that held them. */
bool log_replay(Log *log, Kernel *kernel, Arrow *held, Budget *budget);

/* The same, after which it interreduces R and removes from E what is redundant. If the budget is
 * spent, or runs out, it goes on for a few hundredths of a second. */
bool log_replay_system(Log *log, Kernel *kernel, Budget *budget);

#endif
