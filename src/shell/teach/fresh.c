/* `exercise new`: a drawn state and its solution (teach/generate.h), written as two scripts. */
#include "format/export/command.h"
#include "shell/files.h"
#include "shell/orders/describe.h"
#include "shell/report.h"
#include "shell/teach/exercise.h"
#include "teach/generate.h"

#include <time.h>
#include <unistd.h>

enum { SEEDS_DRAWN = 1000000 };

static const struct {
    const char *name;
    const char *title;
    const char *statement;
    const char *limits;
} kinds[] = {
    [DRILL_PAIRS] = {"pairs", "Critical pairs",
                     "Find every critical pair of R. Enter each as `deduce OUTER INNER at POSITION "
                     "gives s = t`, where INNER's left side unifies with OUTER's at that position.",
                     "allow deduce tree\nrequire gives"},
    [DRILL_ORIENT] = {"orient", "Orienting",
                      "Turn every equation into a rule that decreases in this order. Enter each as "
                      "`orient e1 gives l -> r`.",
                      "allow orient\nrequire gives"},
    [DRILL_NORMALIZE] = {"normalize", "Normal forms",
                         "Rewrite the terms named t1, t2 and t3 to normal form, leftmost-innermost "
                         "and by the lowest rule. Enter each as `simplify e1 gives t1 = TERM`.",
                         "allow simplify tree\nrequire gives"},
    [DRILL_COMPLETE] = {"complete", "Completion",
                        "Complete these equations by hand, under this order.",
                        "allow orient delete simplify compose collapse deduce pairs peak compare "
                        "check"},
};

typedef struct {
    Text state;
    Text statement;
    Text solution;
} Scripts;

static void write_state(Text *out, const Printer *printer, const Order *order, Inferences made) {
    text_add(out, "reset\n");
    describe_order_command(out, printer, order);
    text_add_char(out, '\n');
    for (size_t i = 0; i < made.count; i++) {
        if (made.items[i]->added) {
            print_request(out, printer, &made.items[i]->request);
            text_add_char(out, '\n');
        }
    }
}

/* Where it can, a task names no result: the student has the file. */
static void write_tasks(Text *out, const Printer *printer, DrillKind kind, Inferences solution) {
    if (kind == DRILL_COMPLETE) {
        text_add(out, "task 1 equations 0   # E is empty\n"
                      "task 3 convergent    # and every critical pair joins\n");
        return;
    }
    for (size_t i = 0; i < solution.count; i++) {
        const uint32_t number = solution.items[i]->request.item.number;
        if (kind == DRILL_ORIENT) {
            text_printf(out, "task refused orient e%u   # orient e%u\n", number, number);
        } else if (kind == DRILL_NORMALIZE) {
            text_printf(out, "task refused simplify e%u   # normalise t%u\n", number, number);
        } else {
            text_add(out, "task ");
            print_item(out, printer, solution.items[i]->added);
            text_printf(out, "   # a pair with r%u as the outer rule\n", number);
        }
    }
}

static void write_solution(Text *out, const Printer *printer, Inferences solution) {
    for (size_t i = 0; i < solution.count; i++) {
        const Inference *inference = solution.items[i];
        const Item *result = inference->added ? inference->added : inference->merged;
        Request request = inference->request;
        request.direction = DIRECTION_ANY;
        print_request(out, printer, &request);
        text_add(out, " gives ");
        print_item(out, printer, result ? result : inference->removed);
        text_add_char(out, '\n');
    }
}

static bool compose_scripts(Call *call, Drill drill, Scripts *scripts) {
    Shell *scratch = shell_new();
    Savepoint start;
    const bool drawn = drill_generate(scratch->kernel, drill, &start, &call->budget);
    if (drawn) {
        const Printer printer = shell_printer(scratch, (Names){0});
        const Inferences solution = kernel_since(scratch->kernel, start);
        const Inferences state = {kernel_since(scratch->kernel, (Savepoint){0}).items,
                                  start.pending};
        write_state(&scripts->state, &printer, kernel_order(scratch->kernel), state);
        text_printf(&scripts->statement, "say %s\nexercise \"%s (level %u, seed %u)\"\n%s\n",
                    kinds[drill.kind].statement, kinds[drill.kind].title, drill.level, drill.seed,
                    kinds[drill.kind].limits);
        write_tasks(&scripts->statement, &printer, drill.kind, solution);
        write_solution(&scripts->solution, &printer, solution);
    }
    shell_free(scratch);
    return drawn || call_refuse_limit(call);
}

static size_t tasks_done(Shell *shell) {
    const Exercise *exercise = shell_exercise(shell);
    size_t done = 0;
    for (size_t i = 0; i < exercise->tasks.count; i++)
        done += task_judge(shell, &exercise->tasks.items[i]) == TASK_DONE;
    return done;
}

/* Runs the very texts, as a student would: no task may be done before, and all after. */
static bool verify(Call *call, const Scripts *scripts) {
    Shell *trial = shell_new();
    trial->output.quiet = trial->output.no_errors = true;
    const bool solved = script_run_string(trial, "state", text_string(&scripts->state)) &&
                        script_run_string(trial, "tasks", text_string(&scripts->statement)) &&
                        tasks_done(trial) == 0 &&
                        script_run_string(trial, "solution", text_string(&scripts->solution)) &&
                        tasks_done(trial) == shell_exercise(trial)->tasks.count;
    shell_free(trial);
    return solved || call_refuse(call, call->span,
                                 "the model solution failed its check, which is a fault in kbs. "
                                 "Try another seed.");
}

static bool begin(Shell *shell, const Scripts *scripts) {
    const bool quiet = shell->output.quiet;
    shell->output.quiet = true;
    const bool fine = script_run_string(shell, "exercise new", text_string(&scripts->state));
    shell->output.quiet = quiet;
    Text state = {0};
    report_state(&state, shell);
    output_print(&shell->output, text_string(&state));
    text_free(&state);
    return fine && script_run_string(shell, "exercise new", text_string(&scripts->statement));
}

typedef struct {
    const char *name;
    Span span;
} FileName;

typedef struct {
    Drill drill;
    FileName exercise;
    FileName solution;
} Arguments;

static bool parse_level(Call *call, uint32_t *level) {
    const Span span = call->parser.token.span;
    return parse_natural(&call->parser, "a level", level) &&
           ((*level >= 1 && *level <= DRILL_LEVELS) ||
            call_refuse(call, span, "the levels go from 1 to %d.", DRILL_LEVELS));
}

static bool parse_option(Call *call, Arguments *arguments) {
    Parser *parser = &call->parser;
    if (parser_accept_keyword(parser, "seed"))
        return parse_natural(parser, "a seed", &arguments->drill.seed);
    if (parser_accept_keyword(parser, "level"))
        return parse_level(call, &arguments->drill.level);
    const bool saving = parser_accept_keyword(parser, "save");
    if (!saving && !parser_accept_keyword(parser, "solution"))
        return parser_expected(parser, "seed, level, save or solution");
    FileName *file = saving ? &arguments->exercise : &arguments->solution;
    file->name = parse_file_name(call, &file->span);
    return file->name && (!call->shell->restricted ||
                          call_refuse(call, file->span, "--restricted allows no files."));
}

static bool parse_arguments(Call *call, Arguments *arguments) {
    Parser *parser = &call->parser;
    DrillKind *kind = &arguments->drill.kind;
    while (*kind < COUNT_OF(kinds) && !parser_accept_keyword(parser, kinds[*kind].name))
        ++*kind;
    if (*kind == COUNT_OF(kinds))
        return parser_expected(parser, "pairs, orient, normalize or complete");
    while (!parser_at(parser, TOKEN_END))
        if (!parse_option(call, arguments))
            return false;
    return true;
}

static bool deliver(Call *call, const Arguments *arguments, Scripts *scripts) {
    const FileName exercise = arguments->exercise;
    const FileName solution = arguments->solution;
    if (!exercise.name && !solution.name)
        return begin(call->shell, scripts);
    text_add(&scripts->state, text_string(&scripts->statement));
    return (!exercise.name ||
            call_write_file(call, exercise.name, exercise.span, &scripts->state)) &&
           (!solution.name ||
            call_write_file(call, solution.name, solution.span, &scripts->solution));
}

bool run_fresh_exercise(Call *call) {
    const uint32_t any_seed = hash_mix((uint32_t)time(NULL), (uint32_t)getpid()) % SEEDS_DRAWN;
    Arguments arguments = {.drill = {.level = 1, .seed = any_seed}};
    if (!parse_arguments(call, &arguments))
        return false;
    if (call->shell->probing)
        return true;
    Scripts scripts = {0};
    const bool fine = compose_scripts(call, arguments.drill, &scripts) && verify(call, &scripts) &&
                      deliver(call, &arguments, &scripts);
    text_free(&scripts.state);
    text_free(&scripts.statement);
    text_free(&scripts.solution);
    return fine;
}
