/* One overlap, as a command names it. */
#ifndef KBS_SHELL_VIEWS_PEAK_H
#define KBS_SHELL_VIEWS_PEAK_H

#include "shell/refusal/refusal.h"

/* Reads OUTER INNER at POSITION. */
bool parse_overlap(Call *call, TypedRequest *typed);
/* Computes it, or refuses as `deduce` would. */
bool find_overlap(Call *call, const TypedRequest *typed, Overlap *overlap);

#endif
