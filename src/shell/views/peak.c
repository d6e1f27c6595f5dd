/* `peak`: one overlap, drawn as on the blackboard. */
#include "shell/views/peak.h"
#include "rewrite/join.h"
#include "shell/views/sequence.h"
#include "shell/views/view.h"
#include "syntax/display.h"
#include "term/unify.h"

enum { LABEL_COLUMN = 11, GUTTER = 4, TALLEST_SLOPE = 12 };

typedef struct {
    Call *call;
    Overlap overlap;
    Names names;
    Sequence slopes[2]; /* from the inner reduct, and from the outer one */
    size_t lengths[2];  /* of what is drawn of them */
    bool meet;
} Diagram;

bool parse_overlap(Call *call, TypedRequest *typed) {
    Parser *parser = &call->parser;
    Redex outer = {0};
    *typed = (TypedRequest){.request.kind = INFERENCE_DEDUCE};
    if (!parse_by(parser, &outer, &typed->item) ||
        !parse_by(parser, &typed->request.by, &typed->by))
        return false;
    typed->request.item = outer.id;
    typed->request.direction = outer.direction;
    return parser_expect_keyword(parser, "at") && parse_at(parser, &typed->request.by, &typed->at);
}

bool find_overlap(Call *call, const TypedRequest *typed, Overlap *overlap) {
    const Request *request = &typed->request;
    const Reply reply = kernel_try(call->kernel, request, &call->budget);
    if (reply.reason) {
        refuse_request(call, typed, &reply);
        return false;
    }
    Arrow outers[2];
    Arrow inners[2];
    size_t outer_count;
    size_t inner_count;
    kernel_arrows(call->kernel, request->item, request->direction, outers, &outer_count);
    kernel_arrows(call->kernel, request->by.id, request->by.direction, inners, &inner_count);
    for (size_t i = 0; i < outer_count * inner_count; i++) {
        *overlap =
            (Overlap){outers[i / inner_count], inners[i % inner_count], request->by.at, NULL, {0}};
        if (overlap_compute(&call->shell->bank, kernel_order(call->kernel), overlap, NULL,
                            &call->budget) == OVERLAP_FOUND)
            return true;
    }
    call_refuse_limit(call);
    return false;
}

static void start_line(Call *call, const char *label) {
    text_printf(&call->out, "  " STYLE_QUIET "%s" STYLE_END " ", label);
    display_pad(&call->out, LABEL_COLUMN);
}

static void add_prose_line(Call *call, const char *label, const char *prose) {
    start_line(call, label);
    display_wrap(&call->out, prose, LABEL_COLUMN, shell_width(call->shell));
    text_add_char(&call->out, '\n');
}

static void add_arrow(const Diagram *diagram, const char *label, Arrow arrow, Pair sides,
                      Position mark) {
    Call *call = diagram->call;
    Printer printer = shell_display(call->shell, diagram->names);
    printer.marks = &mark;
    printer.mark_count = 1;
    start_line(call, label);
    text_printf(&call->out, STYLE_ID "%s:" STYLE_END " ", arrow_text(call, arrow));
    print_rule(&call->out, &printer, sides);
    text_add_char(&call->out, '\n');
}

static void show_unification(const Diagram *diagram) {
    Call *call = diagram->call;
    TermBank *bank = &call->shell->bank;
    const Overlap *overlap = &diagram->overlap;
    const Pair outer = arrow_sides(overlap->outer);
    const Pair inner = overlap_inner_sides(bank, overlap->outer, overlap->inner);
    Subst subst = {0};
    add_arrow(diagram, "outer", overlap->outer, outer, overlap->at);
    add_arrow(diagram, "inner", overlap->inner, inner, (Position){0});
    term_match(arrow_sides(overlap->inner).lhs, inner.lhs, &subst);
    term_match(arrow_sides(overlap->inner).rhs, inner.rhs, &subst);
    if (subst.bound.count > 0)
        add_prose_line(
            call, "",
            call_format(call, "renamed apart by {%s}",
                        subst_text(call, &subst, overlap->inner.item->names, diagram->names)));
    term_unify(bank, inner.lhs, term_at(outer.lhs, overlap->at), &subst, NULL);
    add_prose_line(
        call, "unifier",
        call_format(call, "{%s}", subst_text(call, &subst, diagram->names, diagram->names)));
    subst_free(&subst);
}

/* The slopes are drawn down to the first term that they share, or else to their ends. */
static void find_valley(Diagram *diagram) {
    const Sequence *left = &diagram->slopes[0];
    const Sequence *right = &diagram->slopes[1];
    diagram->lengths[0] = left->steps.count;
    diagram->lengths[1] = right->steps.count;
    for (size_t i = 0; i <= left->steps.count; i++) {
        for (size_t j = 0; j <= right->steps.count; j++) {
            if (sequence_term(left, i) == sequence_term(right, j)) {
                diagram->lengths[0] = i;
                diagram->lengths[1] = j;
                diagram->meet = true;
                return;
            }
        }
    }
}

static const char *marked_text(const Diagram *diagram, const Term *term, const Position *mark) {
    Printer printer = shell_display(diagram->call->shell, diagram->names);
    printer.marks = mark;
    printer.mark_count = mark != NULL;
    printer.width = 0;
    Text text = {0};
    print_term(&text, &printer, term);
    return call_keep(diagram->call, &text);
}

/* Where the slopes meet, their last steps lead to the middle. */
static size_t last_row(const Diagram *diagram, size_t side) {
    const size_t length = diagram->lengths[side];
    return 2 * (diagram->meet && length > 0 ? length - 1 : length);
}

/* The text in row `row` of a slope, where terms and steps take turns. */
static const char *cell(const Diagram *diagram, size_t side, size_t row) {
    const Sequence *slope = &diagram->slopes[side];
    const size_t steps = row / 2;
    if (row > last_row(diagram, side))
        return "";
    if (row % 2 == 1)
        return step_text(diagram->call, &slope->steps.items[steps]);
    return marked_text(diagram, sequence_term(slope, steps),
                       steps < diagram->lengths[side] ? &slope->steps.items[steps].at : NULL);
}

static void add_centred(Text *out, size_t centre, const char *text) {
    const size_t half = display_width(text) / 2;
    if (*text)
        display_pad(out, centre > half + 2 ? centre - half : 2);
    text_add(out, text);
}

static size_t row_count(const Diagram *diagram) {
    return 1 + (last_row(diagram, 0) > last_row(diagram, 1) ? last_row(diagram, 0)
                                                            : last_row(diagram, 1));
}

/* Empty if the reduct is the meeting point itself. */
static const char *last_step_text(const Diagram *diagram, size_t side) {
    return diagram->meet && diagram->lengths[side] > 0
               ? step_text(diagram->call,
                           &diagram->slopes[side].steps.items[diagram->lengths[side] - 1])
               : "";
}

static const char *first_step_text(const Diagram *diagram, size_t side) {
    const Overlap *overlap = &diagram->overlap;
    const Rewrite step = side ? (Rewrite){.arrow = overlap->outer}
                              : (Rewrite){.arrow = overlap->inner, .at = overlap->at};
    return step_text(diagram->call, &step);
}

/* The width of each of the two columns, or 0 if they do not fit. */
static size_t column_width(const Diagram *diagram) {
    size_t width = display_width(marked_text(diagram, diagram->overlap.peak, NULL)) / 2 + 2;
    if (row_count(diagram) / 2 >= TALLEST_SLOPE)
        return 0;
    for (size_t side = 0; side < 2; side++) {
        const size_t first = 2 * display_width(first_step_text(diagram, side));
        const size_t last = 2 * display_width(last_step_text(diagram, side));
        width = first > width ? first : width;
        width = last > width ? last : width;
        for (size_t row = 0; row < row_count(diagram); row++) {
            const size_t needed = display_width(cell(diagram, side, row));
            const size_t room = row % 2 ? 2 * (needed + 2) : needed; /* a label is off centre */
            width = room > width ? room : width;
        }
    }
    return 2 + 2 * width + GUTTER <= shell_width(diagram->call->shell) ? width : 0;
}

static void draw_row(const Diagram *diagram, const size_t centres[2], size_t row) {
    Text *out = &diagram->call->out;
    for (size_t side = 0; side < 2; side++) {
        const char *text = cell(diagram, side, row);
        if (row % 2 == 1 && *text) {
            display_pad(out, centres[side]);
            text_printf(out, "↓ " STYLE_QUIET "%s" STYLE_END, text);
        } else {
            add_centred(out, centres[side],
                        *text || !diagram->meet  ? text
                        : diagram->lengths[side] ? "│"
                                                 : "‖");
        }
    }
    text_add_char(out, '\n');
}

/* Two signs, a quarter of the way in from each column, with their labels on the outside. */
static void draw_fork(Text *out, const size_t centres[2], const char *const signs[2],
                      const char *const labels[2]) {
    const size_t inset = (centres[1] - centres[0]) / 4;
    display_pad(out, centres[0] + inset - 1 - display_width(labels[0]));
    text_printf(out, STYLE_QUIET "%s" STYLE_END " %s", labels[0], signs[0]);
    display_pad(out, centres[1] - inset);
    text_printf(out, "%s%s" STYLE_QUIET "%s" STYLE_END "\n", signs[1], *labels[1] ? " " : "",
                labels[1]);
}

static void draw_side_by_side(const Diagram *diagram, size_t width) {
    Text *out = &diagram->call->out;
    const size_t centres[2] = {2 + width / 2, 2 + width + GUTTER + width / 2};
    const size_t middle = (centres[0] + centres[1]) / 2;
    const size_t *lengths = diagram->lengths;
    text_add_char(out, '\n');
    add_centred(out, middle, marked_text(diagram, diagram->overlap.peak, &diagram->overlap.at));
    text_add_char(out, '\n');
    draw_fork(out, centres, (const char *[]){"↙", "↘"},
              (const char *[]){first_step_text(diagram, 0), first_step_text(diagram, 1)});
    for (size_t row = 0; row < row_count(diagram); row++)
        draw_row(diagram, centres, row);
    if (diagram->meet) {
        draw_fork(out, centres, (const char *[]){lengths[0] ? "↘" : "=", lengths[1] ? "↙" : "="},
                  (const char *[]){last_step_text(diagram, 0), last_step_text(diagram, 1)});
        add_centred(out, middle,
                    marked_text(diagram, sequence_term(&diagram->slopes[0], lengths[0]), NULL));
        text_add_char(out, '\n');
    }
    text_add_char(out, '\n');
}

static void draw_one_below_the_other(const Diagram *diagram) {
    Call *call = diagram->call;
    start_line(call, "peak");
    add_term(call, diagram->names, diagram->overlap.peak, &diagram->overlap.at);
    text_add_char(&call->out, '\n');
    for (size_t side = 0; side < 2; side++) {
        Sequence slope = diagram->slopes[side];
        if (diagram->meet)
            slope = (Sequence){slope.start,
                               {slope.steps.items, diagram->lengths[side], 0},
                               SEQUENCE_NORMAL,
                               0,
                               NULL};
        call_note(call, "%s by %s", side ? "↘" : "↙", first_step_text(diagram, side));
        show_sequence(call, diagram->names, &slope);
    }
}

static void conclude(const Diagram *diagram) {
    Call *call = diagram->call;
    const Rewriting how = kernel_rewriting(call->kernel, &call->budget);
    const Pair reducts = diagram->overlap.reducts;
    const Printer printer = shell_display(call->shell, diagram->names);
    start_line(call, "pair");
    print_equation(&call->out, &printer, reducts);
    text_add_char(&call->out, '\n');
    const Request request = request_for_overlap(&diagram->overlap);
    const bool seen = kernel_has_seen(call->kernel, reducts, &call->budget);
    if (diagram->meet || join_pair(&how, reducts))
        add_prose_line(call, "", STYLE_HEADING "joinable" STYLE_END ": it needs no new rule");
    else if (!call->budget.spent)
        add_prose_line(call, "",
                       call_format(call, STYLE_HEADING "%s" STYLE_END ": %s`%s` adds it to E",
                                   order_kind(how.order) == ORDER_NONE ? "no common reduct found"
                                                                       : "normal forms differ",
                                   seen ? "it has been seen; " : "", request_text(call, &request)));
}

static bool run_peak(Call *call) {
    Diagram diagram = {.call = call};
    TypedRequest typed;
    if (!parse_overlap(call, &typed) || !call_end(call) ||
        !find_overlap(call, &typed, &diagram.overlap))
        return false;
    diagram.names = diagram.overlap.outer.item->names;
    show_unification(&diagram);
    for (size_t side = 0; side < 2; side++) {
        const Pair reducts = diagram.overlap.reducts;
        diagram.slopes[side] = sequence_from(call, side ? reducts.rhs : reducts.lhs);
        note_rewrite_limit(call);
    }
    find_valley(&diagram);
    const bool whole = diagram.meet || (diagram.slopes[0].end == SEQUENCE_NORMAL &&
                                        diagram.slopes[1].end == SEQUENCE_NORMAL);
    const size_t width = whole ? column_width(&diagram) : 0;
    if (width)
        draw_side_by_side(&diagram, width);
    else
        draw_one_below_the_other(&diagram);
    conclude(&diagram);
    VEC_FREE(&diagram.slopes[0].steps);
    VEC_FREE(&diagram.slopes[1].steps);
    return true;
}

static const Command commands[] = {
    {.name = "peak",
     .usage = "OUTER INNER at POSITION",
     .summary = "draw one overlap, and the valley if it closes",
     .details =
         "It shows the two rules renamed apart, their unifier, the peak with the inner redex "
         "in brackets, both steps, and how each reduct goes on. `pairs` lists the overlaps.",
     .example = "(x * y) * z -> x * (y * z)\ne * x -> x\ni(x) * x -> e extending\npeak r1 r2 at 1\n"
                "peak r1 r3 at 1",
     .kind = COMMAND_VIEW,
     .run = run_peak},
};

const CommandGroup peak_commands = {"Views", commands, COUNT_OF(commands), NULL, 0};
