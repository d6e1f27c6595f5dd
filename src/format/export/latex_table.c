/* A run as a table. Each entry of E and R has a row of its own, so that a page can end anywhere. */
#include "format/export/latex.h"

#include "format/export/command.h"
#include "proof/conversion.h"

enum { TERM_LIMIT = 250, LATEST = 5, MOST_RANGES = 8, ROWS_TOGETHER = 4 };

static bool is_new(const LatexSet *set, size_t index) {
    return !listed_has(set->before, set->set->items[index]);
}

static bool is_spelled_out(const LatexSet *set, size_t index) {
    return index + set->latest >= set->set->count || (set->most_new > 0 && is_new(set, index));
}

/* "r1–r4, r7" */
static void add_ids(Text *out, LatexSet *set) {
    const Item *const *items = set->set->items;
    text_add(out, "\\kbsid{");
    for (size_t ranges = 0; set->next < set->set->count && !is_spelled_out(set, set->next);
         ranges++) {
        const size_t first = set->next++;
        while (set->next < set->set->count && !is_spelled_out(set, set->next) &&
               items[set->next]->id.number == items[set->next - 1]->id.number + 1)
            set->next++;
        if (ranges >= MOST_RANGES) {
            text_add(out, ranges == MOST_RANGES ? ", \\dots" : "");
            continue;
        }
        text_add(out, ranges > 0 ? ", " : "");
        print_id(out, items[first]->id, DIRECTION_ANY);
        if (set->next > first + 1) {
            text_add(out, set->next > first + 2 ? "--" : ", ");
            print_id(out, items[set->next - 1]->id, DIRECTION_ANY);
        }
    }
    text_add(out, "}");
}

static void add_item(Text *out, LatexSet *set) {
    const bool fresh = is_new(set, set->next);
    const Item *item = set->set->items[set->next++];
    set->most_new -= fresh && set->most_new > 0;
    text_add(out, fresh ? "\\kbsnew{" : "\\kbsold{");
    print_id(out, item->id, DIRECTION_ANY);
    text_add(out, "}{");
    markup_item(out, &latex, &set->printer, item);
    text_add(out, "}");
}

bool latex_set_entry(Text *out, LatexSet *set) {
    const Listed *listed = set->set;
    if (set->next < listed->count) {
        (is_spelled_out(set, set->next) ? add_item : add_ids)(out, set);
        return true;
    }
    if (set->next++ > listed->count || (listed->total == listed->count && listed->total > 0))
        return false;
    if (listed->total == 0)
        text_add(out, "$\\emptyset$");
    else
        text_printf(out, "\\kbsnote{and %zu more}", listed->total - listed->count);
    return true;
}

static bool is_axiom(const Beat *beat) {
    return beat->inference->added && item_is_axiom(beat->inference->added);
}

bool latex_skips_beat(const Story *story, size_t scene, size_t beat) {
    const Scene *here = &story->scenes.items[scene];
    if (!is_axiom(&here->beats[beat]))
        return false;
    if (beat + 1 < here->beat_count)
        return is_axiom(&here->beats[beat + 1]);
    if (scene + 1 == story->scenes.count)
        return false;
    const Scene *next = here + 1;
    return next->beat_count > 0 && !next->narration && !next->chapter && is_axiom(next->beats);
}

typedef struct {
    Text *out;
    const Story *story;
    Stage shown; /* on the last line */
    size_t lines;
} Run;

static bool has_changed(const Listed *set, const Listed *before) {
    for (size_t i = 0; i < set->count; i++)
        if (!listed_has(before, set->items[i]))
            return true;
    return set->total != before->total;
}

/* Goes on from the first two cells of a line. */
static void add_sets(Run *run, const Stage *stage, bool in_full) {
    LatexSet sets[2];
    for (ItemKind kind = ITEM_RULE; kind <= ITEM_EQUATION; kind++) {
        const Listed *set = &stage->sets[kind];
        const size_t latest = has_changed(set, &run->shown.sets[kind]) ? LATEST : 0;
        sets[kind] = (LatexSet){stage_printer(run->story, stage, TERM_LIMIT),
                                set,
                                &run->shown.sets[kind],
                                in_full ? set->count : latest,
                                SIZE_MAX,
                                0};
    }
    for (size_t row = 0;; row++) {
        const size_t length = run->out->length;
        if (row > 0)
            text_add(run->out, row < ROWS_TOGETHER ? "\\\\*\n&" : "\\\\\n&");
        text_add(run->out, "&");
        const bool equations = latex_set_entry(run->out, &sets[ITEM_EQUATION]);
        text_add(run->out, "\n  &");
        if (!latex_set_entry(run->out, &sets[ITEM_RULE]) && !equations) {
            text_truncate(run->out, length);
            break;
        }
    }
    text_add(run->out, "\\\\\n");
    run->shown = *stage;
}

static void add_prose(const Run *run, const char *style, const char *prose) {
    for (size_t length = 0; prose && *prose; prose += length + (prose[length] == '\n')) {
        length = latex_paragraph_length(prose);
        text_printf(run->out, "\\multicolumn{4}{@{}L{\\linewidth}@{}}{%s ", style);
        markup_prose(run->out, &latex, prose, length);
        text_add(run->out, "}\\\\[1ex]\n");
    }
}

static void add_beat(Run *run, const Beat *beat) {
    Text *out = run->out;
    text_printf(out, "%zu&\\textsc{%s} ", ++run->lines, beat->rule);
    if (!beat_item(beat)) {
        text_add(out, "&\\multicolumn{2}{L{.72\\linewidth}@{}}{");
        markup_text(out, &latex, beat->remark);
        text_add(out, "}\\\\\n");
        return;
    }
    text_add(out, "\\kbsnote{");
    markup_text(out, &latex, beat->operands);
    text_add(out, "}");
    add_sets(run, &beat->after, false);
}

static void add_state(Run *run, const Stage *stage, const char *label) {
    text_printf(run->out, "&\\textsc{%s}", label);
    add_sets(run, stage, true);
}

static const char rule[] = "\\arrayrulecolor{black!25}\\midrule[.3pt]\\arrayrulecolor{black}\n";

static void add_scene(Run *run, size_t index) {
    const Scene *scene = &run->story->scenes.items[index];
    if (scene->chapter)
        run->shown = (Stage){0};
    add_prose(run, "\\bfseries", index > 0 ? scene->chapter : NULL);
    add_prose(run, "\\itshape", scene->narration);
    for (size_t i = 0; i < scene->beat_count; i++) {
        if (!latex_skips_beat(run->story, index, i)) {
            add_beat(run, &scene->beats[i]);
            text_add(run->out, rule);
        }
    }
    if (scene->omitted > 0)
        text_printf(run->out, "&\\multicolumn{3}{l}{\\dots\\ and %zu more inferences}\\\\\n",
                    scene->omitted);
    if (index + 1 < run->story->scenes.count && scene->omitted > 0) {
        add_state(run, &scene->after, "then");
        text_add(run->out, rule);
    }
}

void latex_table(Text *out, const Story *story, Budget *budget) {
    Run run = {.out = out, .story = story};
    text_add(out, "\\section*{");
    markup_text(out, &latex, story_title(story));
    text_add(out,
             "}\n\\small\n"
             "\\begin{longtable}{@{}r L{.2\\linewidth} L{.35\\linewidth} L{.33\\linewidth}@{}}\n"
             "\\toprule &Rule&$E$&$R$\\\\\\midrule\\endhead\n");
    for (size_t i = 0; i < story->scenes.count && budget_check(budget); i++)
        add_scene(&run, i);
    const Scene *last = &VEC_LAST(&story->scenes);
    add_state(&run, &last->after, "result");
    text_add(out, "\\bottomrule\n\\end{longtable}\nOrder: ");
    markup_text(out, &latex, last->after.order);
    text_add(out, ". ");
    markup_text(out, &latex, last->note ? last->note : "");
    text_add(out, "\n");
}
