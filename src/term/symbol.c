#include "term/symbol.h"

#include <string.h>

Symbol symbol_intern(SymbolTable *table, const char *name, uint32_t arity) {
    if (strcmp(name, "-") == 0) {
        if (arity == 1)
            return SYMBOL_NEGATION;
        if (arity == 2)
            return SYMBOL_SUBTRACTION;
        if (arity == ARITY_UNKNOWN)
            return SYMBOL_BARE_MINUS;
    }
    const uint32_t hash = hash_string(name);
    uint32_t index;
    for (Probe probe = table_probe(&table->by_name, hash); table_next(&probe, &index);)
        if (strcmp(table->names.items[index], name) == 0)
            return SYMBOL_FIRST_NAMED + index;
    index = (uint32_t)table->names.count;
    VEC_PUSH(&table->names, arena_string(&table->arena, name, strlen(name)));
    table_insert(&table->by_name, hash, index);
    return SYMBOL_FIRST_NAMED + index;
}

const char *symbol_name(const SymbolTable *table, Symbol symbol) {
    return symbol < SYMBOL_FIRST_NAMED ? "-" : table->names.items[symbol - SYMBOL_FIRST_NAMED];
}

size_t symbol_bound(const SymbolTable *table) {
    return SYMBOL_FIRST_NAMED + table->names.count;
}

void symbol_table_free(SymbolTable *table) {
    VEC_FREE(&table->names);
    table_free(&table->by_name);
    arena_free(&table->arena);
}
