#include "syntax/naming.h"

#include "syntax/spelling.h"

#include <stdlib.h>
#include <string.h>

static bool all_variables(const Notation *notation, Names names) {
    for (size_t i = 0; i < names.count; i++)
        if (!is_variable_name(notation, names.names[i]))
            return false;
    return true;
}

/* Marks the place of a variable's name in the tidy sequence, if it is below `bound`. */
static void mark_taken(Names stems, const char *name, bool *taken, size_t bound) {
    Text key = {0};
    add_variable_key(&key, name);
    const size_t length = stem_length(name);
    const size_t index = strtoul(key.bytes + length, NULL, 10);
    text_truncate(&key, length);
    for (size_t i = 0; i < stems.count && index < bound; i++)
        if (strcmp(stems.names[i], key.bytes) == 0 && index * stems.count + i < bound)
            taken[index * stems.count + i] = true;
    text_free(&key);
}

Naming naming_start(const Notation *notation, Names names, Variable bound) {
    Naming naming = {.stems = variable_stems(notation)};
    if (all_variables(notation, names))
        naming.typed = names;
    if (naming.typed.count == 0 || naming.typed.count >= bound)
        return naming;
    bool *taken = NEW_ARRAY(bool, bound);
    for (size_t i = 0; i < names.count; i++)
        mark_taken(naming.stems, names.names[i], taken, bound);
    for (size_t place = 0; place < bound; place++)
        if (!taken[place])
            VEC_PUSH(&naming.free, place);
    memory_free(taken);
    return naming;
}

void naming_add(Text *out, const Naming *naming, Variable variable) {
    if (variable < naming->typed.count) {
        text_add(out, naming->typed.names[variable]);
        return;
    }
    const size_t place =
        naming->typed.count ? naming->free.items[variable - naming->typed.count] : variable;
    text_add(out, naming->stems.names[place % naming->stems.count]);
    if (place >= naming->stems.count)
        text_printf(out, "%zu", place / naming->stems.count);
}

void naming_free(Naming *naming) {
    VEC_FREE(&naming->free);
}
