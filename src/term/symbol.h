/* Function symbols: names, numbered for good in the order in which they were first met.
 *
 * Having a number says nothing about a state: whether a symbol is in use, and with what arity, is
 * the signature's business. A zeroed SymbolTable is ready. */
#ifndef KBS_TERM_SYMBOL_H
#define KBS_TERM_SYMBOL_H

#include "base/arena.h"
#include "base/table.h"
#include "base/vec.h"

typedef uint32_t Symbol;

/* Three symbols are spelled "-". */
enum {
    SYMBOL_NEGATION,    /* -/1 */
    SYMBOL_SUBTRACTION, /* -/2 */
    SYMBOL_BARE_MINUS,  /* only in orders: whichever of the two will be used first */
    SYMBOL_FIRST_NAMED,
};

#define ARITY_UNKNOWN UINT32_MAX

typedef VEC(Symbol) Symbols;

typedef struct {
    VEC(const char *) names;
    Table by_name;
    Arena arena;
} SymbolTable;

/* The arity matters for "-" alone; ARITY_UNKNOWN then gives SYMBOL_BARE_MINUS. */
Symbol symbol_intern(SymbolTable *table, const char *name, uint32_t arity);
/* Owned by the table. */
const char *symbol_name(const SymbolTable *table, Symbol symbol);
/* One more than the greatest symbol. */
size_t symbol_bound(const SymbolTable *table);
void symbol_table_free(SymbolTable *table);

#endif
