/* `proof`: each lemma with its conversion or its tree, after the axioms that they use. */
#include "format/export/command.h"
#include "proof/tree.h"
#include "shell/commands/run.h"
#include "shell/logic/goal.h"
#include "shell/logic/handlers.h"
#include "shell/logic/subject.h"
#include "shell/orders/outline.h"
#include "shell/views/view.h"
#include "syntax/display.h"

enum { TERM_COLUMN = 6, BRACKETS_AND_GAP = 5, REMARK_ROOM = 14, DEEPEST_ROW = 16 };

typedef struct {
    Call *call;
    const Proof *proof;
    size_t column; /* of the remarks */
    size_t lines;  /* so far */
} Page;

static const char *label_text(Call *call, const ProofLemma *lemma) {
    Text text = {0};
    print_lemma_label(&text, lemma);
    return call_keep(call, &text);
}

static void add_statement(Page *page, const ProofLemma *lemma) {
    Call *call = page->call;
    const Printer printer = shell_display(call->shell, lemma->names);
    const bool is_theorem = !lemma->axiom && lemma == &VEC_LAST(&page->proof->lemmas);
    const char *label = label_text(call, lemma);
    if (is_theorem && lemma->item)
        label = id_text(call, lemma->item->id);
    else if (is_theorem)
        label = page->proof->goal ? "goal" : "theorem";
    text_printf(&call->out, "  %s%s:" STYLE_END " ", is_theorem ? STYLE_HEADING : STYLE_ID, label);
    print_equation(&call->out, &printer, lemma->sides);
    text_add_char(&call->out, '\n');
    page->lines++;
}

static bool page_has_room(const Page *page) {
    return has_room(page->call, page->lines) && budget_check(&page->call->budget);
}

static void add_conversion(Page *page, const ProofLemma *lemma) {
    Call *call = page->call;
    for (size_t i = 0; i <= lemma->step_count; i++, page->lines++) {
        if (i > 1 && !page_has_room(page)) {
            call_note(call, "  … %zu more step%s; `set lines 0` shows all",
                      lemma->step_count + 1 - i, plural(lemma->step_count + 1 - i));
            return;
        }
        text_add(&call->out, i ? "    = " : "      ");
        add_term(call, lemma->names, proof_term_before(lemma, i),
                 i < lemma->step_count ? &lemma->steps[i].at : NULL);
        if (i == 0) {
            text_add_char(&call->out, '\n');
            continue;
        }
        const ProofStep *step = &lemma->steps[i - 1];
        const char *law = label_text(call, &page->proof->lemmas.items[step->lemma]);
        add_remark(call, page->column, call_format(call, "%s%s", law, step->reversed ? " ←" : ""));
    }
}

static const char *claim_text(const Page *page, Names names, Pair sides, size_t indent) {
    Printer printer = shell_display(page->call->shell, names);
    Text text = {0};
    printer.width = printer.width > indent + REMARK_ROOM ? printer.width - indent : REMARK_ROOM;
    print_equation(&text, &printer, sides);
    return call_keep(page->call, &text);
}

static void add_rows(Page *page, Outline *outline, Names names, const ProofTree *tree,
                     size_t depth) {
    Call *call = page->call;
    const char *rule = birkhoff_rule_name(tree->rule);
    if (tree->rule == BIRKHOFF_INSTANCE)
        rule = call_format(call, "%s of %s", rule,
                           label_text(call, &page->proof->lemmas.items[tree->lemma]));
    const Row row = {
        depth, claim_text(page, names, tree->sides, TERM_COLUMN + depth * OUTLINE_STEP), rule};
    VEC_PUSH(outline, row);
    page->lines++;
    if (tree->premise_count > 0 &&
        (!page_has_room(page) || (depth >= DEEPEST_ROW && call->shell->preferences.lines > 0))) {
        VEC_PUSH(outline, (Row){depth + 1, NULL, "… `set lines 0` shows more"});
        return;
    }
    for (uint32_t i = 0; i < tree->premise_count; i++)
        add_rows(page, outline, names, &tree->premises[i], depth + 1);
}

static void add_tree(Page *page, uint32_t index) {
    Call *call = page->call;
    Arena arena = {0};
    Outline outline = {0};
    const ProofTree tree = proof_tree(page->proof, index, &arena);
    add_rows(page, &outline, page->proof->lemmas.items[index].names, &tree, 0);
    text_truncate(&call->out, call->out.length - 1); /* each row starts with a line break */
    print_outline(&call->out, &outline, 4, shell_width(call->shell));
    text_add_char(&call->out, '\n');
    VEC_FREE(&outline);
    arena_free(&arena);
}

/* The first lemma to be shown: of a proof that is too long, the end says most. */
static size_t first_shown(const Call *call, const Proof *proof, bool as_tree) {
    enum { ROWS_FOR_A_STEP = 5, SYMBOLS_IN_A_LINE = 30 };
    const uint32_t limit = call->shell->preferences.lines;
    size_t lines = 0;
    size_t first = proof->lemmas.count;
    for (; first > 0 && !proof->lemmas.items[first - 1].axiom; first--) {
        const ProofLemma *lemma = &proof->lemmas.items[first - 1];
        for (size_t i = 0; i < lemma->step_count; i++)
            lines += (size_t)(as_tree ? ROWS_FOR_A_STEP : 1) *
                     (1 + lemma->steps[i].result->size / SYMBOLS_IN_A_LINE);
        lines += 2;
        if (limit > 0 && lines > limit && first < proof->lemmas.count)
            break;
    }
    return first;
}

static size_t remark_column(Call *call, const Proof *proof, size_t first) {
    const size_t most = shell_width(call->shell) - REMARK_ROOM;
    size_t column = 0;
    for (size_t i = first; i < proof->lemmas.count; i++) {
        const ProofLemma *lemma = &proof->lemmas.items[i];
        for (size_t j = 0; j < lemma->step_count && column < most; j++) {
            const size_t end = TERM_COLUMN + BRACKETS_AND_GAP +
                               display_width(term_text(call, lemma->names, lemma->steps[j].result));
            column = end > column ? end : column;
        }
    }
    return column < most ? column : most;
}

static void note_witness(Call *call, const Proof *proof) {
    const Goal *goal = proof->goal;
    Subst witness = {0};
    for (Variable x = 0; x < goal->existential; x++)
        if (term_contains(goal->sides.lhs, term_variable(&call->shell->bank, x)) ||
            term_contains(goal->sides.rhs, term_variable(&call->shell->bank, x)))
            subst_bind(&witness, x, proof->witness.items[x]);
    if (witness.bound.count > 0)
        call_note(call, "So %s solves %s.", subst_text(call, &witness, goal->names, goal->names),
                  goal_text(call, goal));
    subst_free(&witness);
}

static void show_proof(Call *call, const Proof *proof, bool as_tree) {
    const size_t first = first_shown(call, proof, as_tree);
    Page page = {call, proof, remark_column(call, proof, first), 0};
    uint32_t index = 0;
    for (; index < first && proof->lemmas.items[index].axiom && page_has_room(&page); index++)
        add_statement(&page, &proof->lemmas.items[index]);
    if (index < first)
        call_note(call, "… %zu more axiom%s or lemma%s; `set lines 0` shows all", first - index,
                  plural(first - index), plural(first - index));
    page.lines = 0;
    for (index = (uint32_t)first; index < proof->lemmas.count && !call->budget.spent; index++) {
        add_statement(&page, &proof->lemmas.items[index]);
        if (as_tree)
            add_tree(&page, index);
        else
            add_conversion(&page, &proof->lemmas.items[index]);
    }
    if (VEC_LAST(&proof->lemmas).axiom)
        call_note(call, "It was entered, so it needs no proof.");
    if (proof->goal)
        note_witness(call, proof);
    warn_if_theory_changed(call);
}

bool run_proof(Call *call) {
    Parser *parser = &call->parser;
    ProofSubject subject;
    if (!parse_proof_subject(call, &subject))
        return false;
    const bool as_tree = parser_accept_keyword(parser, "tree");
    if (!as_tree && !parser_accept_keyword(parser, "conversion") && !parser_at(parser, TOKEN_END))
        return parser_expected(parser, subject.id.letter || subject.sides.lhs
                                           ? "conversion or tree"
                                           : "an id, an equation, conversion or tree");
    Proof proof = {0};
    const bool found = call_end(call) && call_find_proof(call, &subject, &proof);
    if (found && call_is_heard(call))
        show_proof(call, &proof, as_tree);
    proof_free(&proof);
    return found;
}
