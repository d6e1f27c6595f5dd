/* First guesses at an order, from the shape of the axioms. */
#ifndef KBS_STRATEGY_SEARCH_GUESS_H
#define KBS_STRATEGY_SEARCH_GUESS_H

#include "strategy/search/space.h"

/* Extends the precedence to all symbols in use, as their shape suggests. */
void guess_precedence(const Space *space, Order *order);

/* The declared order with this kind and a total precedence; in KBO an inverse weighs nothing. NULL
 * if the space does not accept it. The caller owns it. */
Order *guess_order(const Space *space, OrderKind kind, Budget *budget);

#endif
