/* Showing the state, and what has changed in it. Everything appends whole lines. */
#ifndef KBS_SHELL_REPORT_H
#define KBS_SHELL_REPORT_H

#include "shell/shell.h"

/* One item after a sign such as '+' or ' ', with an optional remark to its right. */
void report_item(Text *out, const Shell *shell, char sign, const Item *item, const char *remark);
/* E or R, under its heading. */
void report_items(Text *out, const Shell *shell, ItemKind kind);
/* A line for each goal. */
void report_goals(Text *out, const Shell *shell, const Goals *goals);
/* E, R, the order and the goal. */
void report_state(Text *out, const Shell *shell);

/* Each inference, with what it rests on. */
void report_inferences(Text *out, const Shell *shell, Inferences inferences);
/* The same, however many there are. */
void report_all_inferences(Text *out, const Shell *shell, Inferences inferences);
/* How an inference came about, as the remark beside its item: "from r3 and r2 at 1". */
void report_remark(Text *out, const Inference *inference);

void report_difference(Text *out, const Shell *shell, const Snapshot *from, const Snapshot *to);
/* From a snapshot to the current state, followed by all of that under `set show all`. It frees the
 * snapshot. */
void report_since(Text *out, const Shell *shell, Snapshot *from);

#endif
