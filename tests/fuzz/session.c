/* A whole restricted session, which goes on after errors as the prompt does. Afterwards every rule
 * must decrease, and the saved session must load. */
#include "fuzz/target.h"

#include "shell/save.h"
#include "shell/script.h"

static const double seconds_allowed = 0.3;

static Shell *restricted_shell(double seconds) {
    Shell *shell = shell_new();
    shell->restricted = true;
    shell->limits.deadline = budget_now() + seconds;
    shell->limits.memory = (size_t)200 << 20;
    shell->preferences.steps = 2000;
    return shell;
}

static void check_rules(const Kernel *kernel) {
    const Order *order = kernel_order(kernel);
    Budget budget = {0};
    KERNEL_EACH (rule, kernel, ITEM_RULE)
        require(order_kind(order) == ORDER_NONE ||
                order_greater(order, rule->sides.lhs, rule->sides.rhs, &budget) || budget.spent);
}

static void check_saving(const Shell *shell) {
    Text script = {0};
    save_session(&script, shell, true);
    Shell *loaded = restricted_shell(100 * seconds_allowed);
    loaded->output.quiet = true;
    loaded->preferences.steps = UINT32_MAX;
    require(script_run_string(loaded, "saved", text_string(&script)));
    for (ItemKind kind = ITEM_RULE; kind <= ITEM_EQUATION; kind++)
        require(kernel_count(loaded->kernel, kind) == kernel_count(shell->kernel, kind) &&
                kernel_last_number(loaded->kernel, kind) ==
                    kernel_last_number(shell->kernel, kind));
    shell_free(loaded);
    text_free(&script);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Script script = {.name = "input"};
    if (decode_input(data, size, &script.text)) {
        Shell *shell = restricted_shell(seconds_allowed);
        Lines lines = lines_start(text_string(&script.text), script.text.length);
        for (Line line; budget_now() < shell->limits.deadline && lines_next(&lines, &line);)
            script_run_line(shell, &script, line);
        script_end(shell, &script);
        check_rules(shell->kernel);
        if (!shell->floor && budget_now() < shell->limits.deadline)
            check_saving(shell);
        shell_free(shell);
    }
    text_free(&script.text);
    return 0;
}
