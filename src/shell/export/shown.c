#include "shell/export/shown.h"

#include <string.h>

enum { MOST_KEPT = 1000, MOST_LINES = 60, MOST_BYTES = 8000 };

typedef struct {
    Extension extension;
    VEC(Shown) views;
} Record;

static void free_record(Extension *extension) {
    Record *record = (Record *)extension;
    VEC_FREE(&record->views);
    memory_free(record);
}

static Record *record_of(Shell *shell) {
    if (!shell->extensions[EXTENSION_SHOWN]) {
        shell->extensions[EXTENSION_SHOWN] = &NEW(Record)->extension;
        shell->extensions[EXTENSION_SHOWN]->free = free_record;
    }
    return (Record *)shell->extensions[EXTENSION_SHOWN];
}

/* These speak to whoever is at the keyboard, not to an audience. */
static bool is_for_audience(const Command *command) {
    static const char *const private[] = {"assert", "help", "export", "hint", "history", "tasks"};
    for (size_t i = 0; i < COUNT_OF(private); i++)
        if (strcmp(command->name, private[i]) == 0)
            return false;
    return !command->unechoed;
}

static const char *first_lines(Arena *arena, const char *output) {
    size_t length = 0;
    for (size_t lines = 0; lines < MOST_LINES; lines++) {
        const char *end = strchr(output + length, '\n');
        if (!end || end - output > MOST_BYTES)
            break;
        length = (size_t)(end - output) + 1;
    }
    Text kept = {0};
    text_add_bytes(&kept, output, length);
    text_add(&kept, output[length] ? STYLE_END "  …\n" : "");
    const char *copy = arena_string(arena, kept.bytes, kept.length);
    text_free(&kept);
    return copy;
}

bool shown_would_keep(const Call *call) {
    return call->command && call->command->kind == COMMAND_VIEW && is_for_audience(call->command) &&
           !shown_at(call->shell, MOST_KEPT - 1);
}

void shown_keep(Call *call, const char *command) {
    Shell *shell = call->shell;
    Record *record = record_of(shell);
    VEC_PUSH(&record->views, (Shown){arena_string(&shell->arena, command, strlen(command)),
                                     first_lines(&shell->arena, text_string(&call->out)),
                                     history_current(call->kernel),
                                     history_step_count(call->kernel), shell->narration.count});
}

const Shown *shown_at(const Shell *shell, size_t index) {
    const Record *record = (const Record *)shell->extensions[EXTENSION_SHOWN];
    return record && index < record->views.count ? &record->views.items[index] : NULL;
}
