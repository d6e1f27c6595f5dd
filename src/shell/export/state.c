/* The current state for other programs: as JSON, or as a problem in one of the field's formats. */
#include "format/export/json.h"
#include "format/problem/write.h"
#include "shell/export/formats.h"

bool export_state(Call *call, Text *out) {
    if (!call_end(call))
        return false;
    Budget budget = call->budget; /* as under --json, a limit only leaves the verdict open */
    export_json(out, call->kernel, &budget);
    return budget.spent != LIMIT_INTERRUPT || budget_exhaust(&call->budget, budget.spent);
}

static void add_sides(Pairs *pairs, const Kernel *kernel, ItemKind kind) {
    KERNEL_EACH (item, kernel, kind)
        VEC_PUSH(pairs, item->sides);
}

/* R and then E, or the one that is named. */
static bool read_sets(Call *call, Pairs *pairs) {
    const bool only_rules = parser_accept_keyword(&call->parser, "r");
    const bool only_equations = !only_rules && parser_accept_keyword(&call->parser, "e");
    if (!call_end(call))
        return false;
    if (!only_equations)
        add_sides(pairs, call->kernel, ITEM_RULE);
    if (!only_rules)
        add_sides(pairs, call->kernel, ITEM_EQUATION);
    return true;
}

typedef void ProblemWriter(Text *out, const SymbolTable *symbols, const Pairs *pairs);

static bool export_rules(Call *call, Text *out, ProblemWriter *write) {
    Pairs pairs = {0};
    if (!read_sets(call, &pairs))
        return false;
    write(out, &call->shell->bank.symbols, &pairs);
    VEC_FREE(&pairs);
    return true;
}

bool export_trs(Call *call, Text *out) {
    return export_rules(call, out, write_trs);
}

bool export_ari(Call *call, Text *out) {
    return export_rules(call, out, write_ari);
}

bool export_tptp(Call *call, Text *out) {
    Pairs axioms = {0};
    if (!read_sets(call, &axioms))
        return false;
    write_tptp(out, &call->shell->bank.symbols, &axioms, NULL, 0);
    VEC_FREE(&axioms);
    return true;
}
