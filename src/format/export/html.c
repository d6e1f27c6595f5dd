#include "format/export/html.h"

#include "format/export/assets.h"
#include "format/export/command.h"

#include <string.h>

/* Bytes of pictures; typed steps and automatic runs each get this many. */
enum { PICTURE_ALLOWANCE = 1000000 };

typedef struct {
    Text *out;
    const Story *story;
    size_t frame;    /* the first of the scene being written */
    size_t drawn[2]; /* bytes of pictures, by StepKind */
} Page;

static void add_element(Text *out, const char *open, const char *text, const char *close) {
    if (!text)
        return;
    text_add(out, open);
    markup_text(out, &html, text);
    text_add(out, close);
}

static void add_frame(Text *out, size_t frame, const Stage *stage) {
    text_printf(out, " data-frame=%zu data-equations=%zu data-rules=%zu", frame,
                stage->sets[ITEM_EQUATION].total, stage->sets[ITEM_RULE].total);
}

static void add_paragraphs(Text *out, const char *class, const char *lines) {
    if (!lines)
        return;
    text_printf(out, "<div class=%s>", class);
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        text_add(out, "<p>");
        markup_prose(out, &html, lines, length);
        text_add(out, "</p>");
        lines += length + (lines[length] != '\0');
    }
    text_add(out, "</div>\n");
}

static void add_beat(const Page *page, const Beat *beat, size_t frame) {
    Text *out = page->out;
    const Item *item = beat_item(beat);
    text_add(out, "<li");
    add_frame(out, frame, &beat->after);
    text_printf(out, "><span class=rule>%s</span> <span>", beat->rule);
    if (item) {
        const Printer printer = stage_printer(page->story, &beat->after, HTML_TERM_LIMIT);
        text_printf(out, "<b class=%s>%s ", beat->inference->added ? "added" : "removed",
                    beat_sign(beat));
        print_id(out, item->id, DIRECTION_ANY);
        text_add(out, "</b> <span class=formula>");
        markup_item(out, &html, &printer, item);
        text_add(out, "</span> ");
    }
    add_element(out, item ? "<small>" : "", beat->remark, item ? "</small>" : "");
    text_add(out, "</span></li>\n");
}

static void add_picture(Page *page, const Scene *scene, size_t index) {
    Text *out = page->out;
    size_t *drawn = &page->drawn[scene->step->kind];
    if (*drawn > PICTURE_ALLOWANCE)
        return;
    const Beat *beat = &scene->beats[index];
    const Printer printer = stage_printer(page->story, &beat->after, HTML_TERM_LIMIT);
    Figure figure = figure_of_inference(page->story->bank, beat->inference);
    const size_t start = out->length;
    if (figure.panels.count > 0) {
        text_printf(out, "<figure data-of=%zu>", page->frame + index);
        html_figure(out, &printer, &figure);
        text_add(out, "</figure>\n");
    }
    *drawn += out->length - start;
    figure_free(&figure);
}

static void add_beats(Page *page, const Scene *scene) {
    Text *out = page->out;
    const size_t total = scene->beat_count + scene->omitted;
    const bool folded = scene->step->kind == STEP_AUTOMATIC && total > 1;
    if (folded)
        text_printf(out, "<details class=run><summary>%zu inferences</summary>\n", total);
    text_add(out, "<ol class=beats>\n");
    for (size_t i = 0; i < scene->beat_count; i++)
        add_beat(page, &scene->beats[i], page->frame + i);
    if (scene->omitted > 0)
        text_printf(out, "<li class=quiet>… and %zu more</li>\n", scene->omitted);
    text_add(out, "</ol>\n");
    for (size_t i = 0; i < scene->beat_count; i++)
        add_picture(page, scene, i);
    text_add(out, folded ? "</details>\n" : "");
}

static void add_command(Text *out, const Scene *scene) {
    add_element(out, "<p class=command><code>", scene->command, "</code>");
    if (scene->step)
        text_printf(out, " <small>step %u</small>", scene->step->number);
    add_element(out, " <small class=marks>", scene->marks, "</small>");
    text_add(out, "</p>\n");
}

static void add_scene(Page *page, const Scene *scene) {
    Text *out = page->out;
    text_printf(out, "<section class=\"scene%s\"", scene->step ? " step" : "");
    add_frame(out, page->frame + scene->beat_count, &scene->after);
    text_add(out, ">\n");
    add_element(out, "<h2 class=chapter>", scene->chapter, "</h2>\n");
    add_paragraphs(out, "narration", scene->narration);
    if (scene->command)
        add_command(out, scene);
    if (scene->output)
        html_screen(out, scene->output);
    add_paragraphs(out, "note", scene->note);
    if (scene->step && scene->beat_count + scene->omitted > 0)
        add_beats(page, scene);
    text_add(out, "</section>\n");
    page->frame += scene->beat_count + 1;
}

static void add_proof(const Page *page, const Proof *proof) {
    const Stage *last = &VEC_LAST(&page->story->scenes).after;
    const Printer printer = stage_printer(page->story, last, HTML_TERM_LIMIT);
    text_add(page->out, "<section class=\"scene proof\"");
    add_frame(page->out, page->frame - 1, last);
    text_add(page->out, ">\n<h2>Proof</h2>\n");
    html_proof(page->out, &printer, proof);
    text_add(page->out, "</section>\n");
}

static void add_head(Text *out, const char *title) {
    text_add(out, "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n"
                  "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
                  "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; "
                  "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n");
    add_element(out, "<title>", title, "</title>\n");
    text_printf(out, "<style>\n%s</style>\n</head>\n<body>\n", page_css);
    add_element(out, "<header><h1>", title, "</h1></header>\n");
}

static const char controls[] =
    "<nav aria-label=Scenes hidden>\n"
    "<button id=back aria-label=Back>←</button>\n"
    "<button id=next aria-label=Next>→</button>\n"
    "<input id=place type=range min=1 aria-label=Scene>\n"
    "<output id=count for=place></output>\n"
    "<span class=keys><kbd>←</kbd> <kbd>→</kbd> steps <kbd>↑</kbd> <kbd>↓</kbd> inferences</span>\n"
    "<button id=theme aria-label=\"Light or dark\">◐</button>\n"
    "</nav>\n";

void html_page(Text *out, const Story *story, const Proof *proof, Budget *budget) {
    Page page = {.out = out, .story = story};
    add_head(out, story_title(story));
    text_add(out, "<main>\n");
    for (size_t i = 0; i < story->scenes.count && budget_check(budget); i++)
        add_scene(&page, &story->scenes.items[i]);
    if (proof)
        add_proof(&page, proof);
    text_add(out, "</main>\n");
    html_state(out, story);
    text_printf(out, "%s<script>\n%s</script>\n</body>\n</html>\n", controls, page_js);
}
