/* The equations that wait, lightest first, and the listing of a system's overlaps.
 *
 * An overlap weighs as much as its peak is long. Those beyond a horizon are not even listed until
 * nothing lighter is left, since most of their rules will have gone by then. */
#ifndef KBS_STRATEGY_WORDS_AGENDA_H
#define KBS_STRATEGY_WORDS_AGENDA_H

#include "strategy/words/system.h"

typedef VEC(Source) Sources;

/* What has been listed: the overlaps of the rules up to `rules` that weigh at most `horizon`. */
typedef struct {
    RuleId rules;
    uint32_t horizon;
} Listed;

/* A zeroed Agenda is empty. */
typedef struct {
    VEC(Sources) by_weight;
    uint32_t lightest; /* nothing weighs less */
    size_t count;
    Listed listed;
    bool beyond;     /* there may be overlaps beyond the horizon */
    uint64_t due;    /* the ticks at which listing will have been paid for again */
    RuleId composed; /* the newest rule when the right sides were last normalised */
} Agenda;

void agenda_push(Agenda *agenda, Source source, uint32_t weight);
/* Takes a lightest equation; its weight is then `lightest`. On the way it lists overlaps, and
 * composes. False if the budget is spent, or if there is none, and then the system is reduced. */
bool agenda_pop(Agenda *agenda, WordSystem *system, Source *source, Budget *budget);
void agenda_free(Agenda *agenda);

#endif
