/* Remembers a number for pairs of terms of one bank. A zeroed Memo is empty. */
#ifndef KBS_TERM_MEMO_H
#define KBS_TERM_MEMO_H

#include "term/term.h"

typedef struct {
    const Term *s;
    const Term *t;
    uint32_t value;
} MemoEntry;

typedef struct {
    VEC(MemoEntry) entries;
    Table table;
} Memo;

bool memo_get(const Memo *memo, const Term *s, const Term *t, uint32_t *value);
/* The pair must be new. */
void memo_put(Memo *memo, const Term *s, const Term *t, uint32_t value);
void memo_free(Memo *memo);

#endif
