/* Random sessions: undo restores everything, a refusal changes nothing, and `save` then `load`
 * gives the same state. */
#include "unit/support.h"

#include "format/export/command.h"
#include "shell/call.h"
#include "shell/orders/describe.h"
#include "shell/save.h"
#include "shell/script.h"

#include <string.h>

enum { SESSIONS = 120, COMMANDS = 45 };

static Shell *new_shell(void) {
    Shell *shell = shell_new();
    shell->output.quiet = shell->output.no_errors = true;
    shell->preferences.steps = 2000;
    shell->preferences.time = UINT32_MAX;
    /* An order lists its symbols as they were first met, if only by a refused command. */
    script_run_string(shell, "test", "assert f(g(a * b)⁻) > f(\"c d\")\n");
    return shell;
}

/* All that a later command could notice. */
static char *describe(const Shell *shell) {
    const Kernel *kernel = shell->kernel;
    const Settings *settings = kernel_settings(kernel);
    const Printer printer = shell_printer(shell, (Names){0});
    const Signature *signature = kernel_signature(kernel);
    Text text = {0};
    for (ItemKind kind = ITEM_RULE; kind <= ITEM_EQUATION; kind++) {
        KERNEL_EACH (item, kernel, kind) {
            text_printf(&text, "\n%u: ", item->id.number);
            print_item(&text, &printer, item);
        }
        text_printf(&text, "\nlast id %u\n", kernel_last_number(kernel, kind));
    }
    for (size_t i = 0; i < signature->symbols.count; i++)
        print_symbol_arity(&text, &printer, signature->symbols.items[i],
                           signature_arity(signature, signature->symbols.items[i]));
    describe_order_command(&text, &printer, settings->order);
    text_printf(&text, "\n%d %d %d %d\nseen ", settings->outcome, settings->mode,
                settings->theory_changed, order_kind_is_chosen(settings->order));
    Budget budget = {0};
    OverlapCursor cursor = kernel_overlaps(kernel, &budget);
    Overlap overlap;
    for (int i = 0; i < 200 && overlap_next(&cursor, &overlap); i++)
        text_add_char(&text, kernel_has_seen(kernel, overlap.reducts, &budget) ? 'y' : 'n');
    overlap_cursor_free(&cursor);
    return text.bytes;
}

static void assert_state(const Shell *shell, const char *expected) {
    char *actual = describe(shell);
    ck_assert_msg(strcmp(actual, expected) == 0, "expected %.1500s\nbut have %.1500s", expected,
                  actual);
    memory_free(actual);
}

static const char *pick(Random *random, const char *const *choices, size_t count) {
    return choices[random_below(random, (uint32_t)count)];
}

static void add_term(Text *out, Random *random, int depth) {
    static const char *const leaves[] = {"x", "y", "z1", "x", "a", "b", "\"c d\""};
    static const char *const shapes[] = {"f(T)", "g(T)", "(T * T)", "(T - T)", "-(T)", "(T)⁻"};
    if (depth == 0 || random_below(random, 4) == 0) {
        text_add(out, pick(random, leaves, COUNT_OF(leaves)));
        return;
    }
    for (const char *shape = pick(random, shapes, COUNT_OF(shapes)); *shape; shape++)
        if (*shape == 'T')
            add_term(out, random, depth - 1);
        else
            text_add_char(out, *shape);
}

/* In a template T is a term, and E and R are ids. */
static char *random_command(const Shell *shell, Random *random) {
    static const char *const templates[] = {
        "T = T",
        "T = T",
        "T = T",
        "T -> T extending",
        "orient",
        "orient",
        "orient E extending",
        "orient E rl",
        "delete",
        "simplify",
        "simplify E",
        "simplify E right at 1",
        "compose",
        "compose R by R",
        "collapse",
        "collapse R anyway",
        "deduce",
        "deduce R",
        "deduce R R at 1",
        "drop E",
        "drop R",
        "order kbo",
        "order lpo",
        "order rpo",
        "precedence f > g > * > a",
        "precedence g > f; b > a",
        "extend - > b",
        "weight g = 0; a = 1.5",
        "status * rlex",
        "complete rules 4",
        "complete fixed rules 6",
        "complete basic rounds 1 rules 9",
        "complete simple rules 3",
        "undo",
        "undo 3",
        "redo",
        "goto 2",
        "mark m",
        "goto m",
        "reset",
        "vars x y z p q",
        "postfix !",
        "say so far, so good",
        "assert not T > T",
    };
    Text command = {0};
    for (const char *at = pick(random, templates, COUNT_OF(templates)); *at; at++) {
        const ItemKind kind = *at == 'R' ? ITEM_RULE : ITEM_EQUATION;
        const uint32_t last = kernel_last_number(shell->kernel, kind);
        const Item *item =
            kernel_next(shell->kernel, (ItemId){kind, random_below(random, last + 1)});
        if (*at == 'T')
            add_term(&command, random, 2);
        else if (*at == 'E' || *at == 'R')
            print_id(&command, item ? item->id : (ItemId){kind, 1}, DIRECTION_ANY);
        else
            text_add_char(&command, *at);
    }
    return command.bytes;
}

typedef struct {
    Shell *shell;
    VEC(char *) states; /* by step */
} Session;

/* Whatever a command does, the state is the one that was noted for the current step. */
static Session random_session(uint64_t seed) {
    Random random = {seed};
    Session session = {.shell = new_shell()};
    const Kernel *kernel = session.shell->kernel;
    VEC_PUSH(&session.states, describe(session.shell));
    for (int i = 0; i < COMMANDS; i++) {
        const bool large =
            kernel_count(kernel, ITEM_EQUATION) + kernel_count(kernel, ITEM_RULE) > 25;
        const Step *before = history_current(kernel);
        char *command = large ? memory_copy_string("undo") : random_command(session.shell, &random);
        if (!script_run_string(session.shell, "test", command))
            ck_assert_ptr_eq(history_current(kernel), before);
        memory_free(command);
        if (history_step_count(kernel) > session.states.count)
            VEC_PUSH(&session.states, describe(session.shell));
        assert_state(session.shell, session.states.items[history_current(kernel)->number]);
    }
    return session;
}

static void session_free(Session *session) {
    for (size_t i = 0; i < session->states.count; i++)
        memory_free(session->states.items[i]);
    VEC_FREE(&session->states);
    shell_free(session->shell);
}

static Shell *reload(const Session *session, bool whole_tree) {
    Text script = {0};
    save_session(&script, session->shell, whole_tree);
    Shell *loaded = new_shell();
    ck_assert_msg(script_run_string(loaded, "saved", text_string(&script)), "%s in\n%.3000s",
                  text_string(&loaded->last_error), text_string(&script));
    text_free(&script);
    return loaded;
}

START_TEST(every_state_can_be_reached_again) {
    size_t steps = 0;
    for (uint64_t seed = 0; seed < SESSIONS; seed++) {
        Session session = random_session(seed);
        Random random = {seed};
        for (size_t i = 0; i < session.states.count; i++, steps++) {
            const uint32_t number = random_below(&random, (uint32_t)session.states.count);
            history_goto(session.shell->kernel, history_step(session.shell->kernel, number));
            assert_state(session.shell, session.states.items[number]);
        }
        session_free(&session);
    }
    ck_assert_uint_gt(steps, (size_t)SESSIONS * 10);
}
END_TEST

START_TEST(a_saved_branch_loads_step_for_step) {
    size_t runs = 0;
    for (uint64_t seed = 1000; seed < 1000 + SESSIONS; seed++) {
        Session session = random_session(seed);
        Shell *loaded = reload(&session, false);
        const Step *step = history_current(session.shell->kernel);
        ck_assert_uint_eq(history_current(loaded->kernel)->depth, step->depth);
        for (; step->parent; step = step->parent) {
            runs += step->kind == STEP_AUTOMATIC;
            assert_state(loaded, session.states.items[step->number]);
            ck_assert_str_eq(history_current(loaded->kernel)->label, step->label);
            ck_assert(script_run_string(loaded, "test", "undo"));
        }
        shell_free(loaded);
        session_free(&session);
    }
    ck_assert_uint_gt(runs, SESSIONS / 2);
}
END_TEST

START_TEST(a_saved_tree_keeps_its_branches_and_marks) {
    for (uint64_t seed = 2000; seed < 2000 + SESSIONS; seed++) {
        Session session = random_session(seed);
        Shell *loaded = reload(&session, true);
        const Kernel *kernel = session.shell->kernel;
        ck_assert_uint_eq(history_step_count(loaded->kernel), history_step_count(kernel));
        assert_state(loaded, session.states.items[history_current(kernel)->number]);
        static const char *const moves[] = {"redo", "goto m", "redo", "undo"};
        for (size_t i = 0; i < COUNT_OF(moves); i++) {
            ck_assert(script_run_string(session.shell, "test", moves[i]) ==
                      script_run_string(loaded, "test", moves[i]));
            assert_state(loaded, session.states.items[history_current(kernel)->number]);
        }
        shell_free(loaded);
        session_free(&session);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_state_can_be_reached_again);
    tcase_add_test(tests, a_saved_branch_loads_step_for_step);
    tcase_add_test(tests, a_saved_tree_keeps_its_branches_and_marks);
}
