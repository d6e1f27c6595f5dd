#include "shell/logic/subject.h"

#include "shell/logic/goal.h"

bool parse_proof_subject(Call *call, ProofSubject *subject) {
    Parser *parser = &call->parser;
    const size_t start = parser_here(parser);
    *subject = (ProofSubject){.span = call->span};
    if (!equation_follows(parser))
        return !parser_at_id(parser) || parse_id(parser, &subject->id);
    if (!parse_pair(parser, TOKEN_EQUALS, &subject->sides))
        return false;
    subject->names = parser_names(parser);
    subject->span = parser_span_from(parser, start);
    return true;
}

bool call_refuse_proof(Call *call, ProofStatus status) {
    if (status != PROOF_REJECTED)
        return call_refuse_limit(call);
    call_refuse(call, call->span, "the checker rejected the proof, so it is not shown.");
    return call_advise(call, "That is a fault in kbs. `save` writes a script that repeats it.");
}

static bool refuse_unproved_goal(Call *call) {
    const Settings *settings = kernel_settings(call->kernel);
    if (settings->goals->count == 0) {
        call_refuse(call, call->span, "there is no goal.");
        return call_advise(call,
                           "`prove s = t` searches a proof, and `proof ID` shows that of an item.");
    }
    if (settings->outcome == OUTCOME_DISPROVED)
        return call_refuse(call, call->span, "there is no proof: the goal was disproved.");
    call_refuse(call, call->span,
                "the goal is not proved yet: its sides have different normal forms.");
    return call_advise(call, "`prove` searches a proof.");
}

static bool refuse_unjoined(Call *call, const ProofSubject *subject) {
    const char *lhs = term_text(call, subject->names, subject->sides.lhs);
    const char *rhs = term_text(call, subject->names, subject->sides.rhs);
    call_refuse(call, subject->span,
                "%s and %s have different normal forms, so no proof is at hand.", lhs, rhs);
    return call_advise(call, "`prove %s = %s` searches one.", lhs, rhs);
}

/* Such a proof may be known from `prove`. */
static bool is_the_goal(const Call *call, Pair sides) {
    const Goals *goals = kernel_settings(call->kernel)->goals;
    return goals->count == 1 && goals->items[0].existential == 0 &&
           goals->items[0].sides.lhs == sides.lhs && goals->items[0].sides.rhs == sides.rhs;
}

bool call_find_proof(Call *call, const ProofSubject *subject, Proof *proof) {
    const Item *item = subject->id.letter ? call_item(call, subject->id) : NULL;
    const bool of_equation = subject->sides.lhs && !is_the_goal(call, subject->sides);
    if ((subject->id.letter && !item) || !call_declare_symbols(call))
        return false;
    ProofStatus status;
    if (item)
        status = proof_of_item(proof, call->kernel, item, &call->budget);
    else if (of_equation)
        status =
            proof_of_equation(proof, call->kernel, subject->sides, subject->names, &call->budget);
    else
        status = proof_of_goal(proof, call->kernel, &call->budget);
    if (status == PROOF_FOUND)
        return true;
    if (status == PROOF_REJECTED || call->budget.spent)
        return call_refuse_proof(call, status);
    return of_equation ? refuse_unjoined(call, subject) : refuse_unproved_goal(call);
}
