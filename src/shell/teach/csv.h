/* Cells of CSV (RFC 4180) that a spreadsheet takes as text. */
#ifndef KBS_SHELL_TEACH_CSV_H
#define KBS_SHELL_TEACH_CSV_H

#include "base/text.h"

/* Appends any text as one cell, on one line. What could start a formula gets a ' before it. */
void csv_add_text(Text *out, const char *text);

#endif
