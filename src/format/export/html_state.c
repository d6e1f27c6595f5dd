/* The state throughout a story. A page grows with what changes, not with what stays. */
#include "format/export/html.h"

#include "format/export/command.h"

#include <stdlib.h>
#include <string.h>

/* An item, an order or a goal, from one frame up to another. */
typedef struct {
    const Item *item;
    const Stage *stage;
    size_t from;
    size_t to;
} Life;

typedef VEC(Life) Lives;
typedef VEC(const Stage *) Frames;

static Frames frames_of(const Story *story) {
    Frames frames = {0};
    for (size_t i = 0; i < story->scenes.count; i++) {
        const Scene *scene = &story->scenes.items[i];
        for (size_t j = 0; j < scene->beat_count; j++)
            VEC_PUSH(&frames, &scene->beats[j].after);
        VEC_PUSH(&frames, &scene->after);
    }
    return frames;
}

static bool lives_on(const Frames *frames, size_t frame, const Item *item) {
    return frame > 0 && frame < frames->count &&
           frames->items[frame - 1]->notation == frames->items[frame]->notation &&
           listed_has(&frames->items[frame - 1]->sets[item->id.kind], item) &&
           listed_has(&frames->items[frame]->sets[item->id.kind], item);
}

static int by_id_and_time(const void *first, const void *second) {
    const Life *a = first;
    const Life *b = second;
    if (a->item->id.number != b->item->id.number)
        return a->item->id.number < b->item->id.number ? -1 : 1;
    return (a->from > b->from) - (a->from < b->from);
}

static Lives lives_of(const Frames *frames, ItemKind kind) {
    Lives lives = {0};
    for (size_t frame = 0; frame < frames->count; frame++) {
        const Listed *set = &frames->items[frame]->sets[kind];
        for (size_t i = 0; i < set->count; i++) {
            if (lives_on(frames, frame, set->items[i]))
                continue;
            Life life = {set->items[i], frames->items[frame], frame, frame + 1};
            while (lives_on(frames, life.to, life.item))
                life.to++;
            VEC_PUSH(&lives, life);
        }
    }
    if (lives.count > 1)
        qsort(lives.items, lives.count, sizeof(Life), by_id_and_time);
    return lives;
}

/* Without the script, the last state shows. */
static void open_life(Text *out, const char *tag, const Frames *frames, size_t from, size_t to) {
    text_printf(out, "<%s data-from=%zu data-to=%zu%s>", tag, from, to,
                to < frames->count ? " hidden" : "");
}

static void add_set(Text *out, const Story *story, const Frames *frames, ItemKind kind) {
    text_printf(out, "<div class=set data-set=%s><h2>%s <small></small></h2><ul>\n",
                kind == ITEM_RULE ? "rules" : "equations", kind == ITEM_RULE ? "R" : "E");
    Lives lives = lives_of(frames, kind);
    for (size_t i = 0; i < lives.count; i++) {
        const Life *life = &lives.items[i];
        const Printer printer = stage_printer(story, life->stage, HTML_TERM_LIMIT);
        open_life(out, "li", frames, life->from, life->to);
        text_add(out, "<b class=id>");
        print_id(out, life->item->id, DIRECTION_ANY);
        text_add(out, "</b> <span class=formula>");
        markup_item(out, &html, &printer, life->item);
        text_add(out, "</span></li>\n");
    }
    text_add(out, "</ul></div>\n");
    VEC_FREE(&lives);
}

static const char *setting_of(const Stage *stage, bool goal) {
    const char *setting = goal ? stage->goal : stage->order;
    return setting ? setting : "";
}

static void add_setting(Text *out, const Frames *frames, bool goal) {
    for (size_t from = 0, to = 0; from < frames->count; from = to) {
        const Stage *stage = frames->items[from];
        const char *setting = setting_of(stage, goal);
        while (to < frames->count && strcmp(setting_of(frames->items[to], goal), setting) == 0)
            to++;
        if (!*setting)
            continue;
        open_life(out, "div class=setting", frames, from, to);
        text_add(out, goal ? "<h2>Goal</h2><p class=formula>" : "<h2>Order</h2><p>");
        if (goal)
            html.formula(out, stage->notation, setting);
        else
            markup_text(out, &html, setting);
        text_add(out, "</p></div>\n");
    }
}

void html_state(Text *out, const Story *story) {
    Frames frames = frames_of(story);
    text_add(out, "<aside aria-label=State tabindex=0>\n");
    add_setting(out, &frames, true);
    add_set(out, story, &frames, ITEM_EQUATION);
    add_set(out, story, &frames, ITEM_RULE);
    add_setting(out, &frames, false);
    text_add(out, "</aside>\n");
    VEC_FREE(&frames);
}
