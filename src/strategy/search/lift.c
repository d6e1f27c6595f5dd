/* The word ab…z becomes the term a * (b * (… * (z * x))). Overlaps and rewrite steps of such terms
 * are those of the words, so the log of the words can be replayed as it is. Before, each relation
 * u = v is turned into u * x = v * x; afterwards, each rule gets its ground form. */
#include "strategy/search/lift.h"

#include "strategy/engine/goal.h"

static const double grace_seconds = 0.01;

typedef struct {
    Log log; /* first, so that its callback finds the rest; it shares the vectors of `words` */
    const Log *words;
    Presentation *presentation;
    Kernel *kernel;
    Budget *budget;
    const Item *laws[GROUP_LAWS];
} Lift;

static const Term *lift_word(const Presentation *p, const Term *word, TermBank *bank) {
    if (term_is_variable(word))
        return term_variable(bank, 0);
    const Term *rest = lift_word(p, word->arguments[0], bank);
    return term_apply(bank, p->product, 2,
                      (const Term *[]){presentation_letter(p, word->symbol, bank), rest});
}

/* The rules that cancel are instances of two laws, which stand in for them. */
static Pair lifted_sides(const Log *log, LemmaId lemma, TermBank *bank) {
    const Lift *lift = (const Lift *)log;
    Presentation *p = lift->presentation;
    if (lemma < p->words.rules.count)
        return lift->laws[lemma % 2 ? GROUP_CANCEL_INVERSE : GROUP_CANCEL]->sides;
    const Pair words = lift->words->sides(lift->words, lemma, &p->bank);
    return (Pair){lift_word(p, words.lhs, bank), lift_word(p, words.rhs, bank)};
}

static uint32_t length_of(const Term *term) {
    uint32_t length = 0;
    for (; term->arity == 2; term = term->arguments[1])
        length++;
    return length;
}

static Side locate_letter(Pair sides, uint32_t at, Path *path) {
    const uint32_t left = length_of(sides.lhs) + 1;
    for (path->count = 0; path->count < (at < left ? at : at - left);)
        VEC_PUSH(path, 2);
    return at < left ? SIDE_LEFT : SIDE_RIGHT;
}

/* A law stays where its instance collapses, and the same equation comes from an overlap. */
static void spare_laws(Lift *lift) {
    for (size_t i = 0; i < lift->log.lemmas.count; i++) {
        Lemma *lemma = &lift->log.lemmas.items[i];
        if (lemma->origin == LEMMA_REVISION &&
            lemma->source < lift->presentation->words.rules.count) {
            lemma->origin = LEMMA_OVERLAP;
            lemma->inner = lift->log.steps.items[lemma->first_step++];
            lemma->step_count--;
        }
    }
}

static const Item *infer(const Lift *lift, Request request) {
    const Reply reply = kernel_infer(lift->kernel, &request, lift->budget);
    return reply.reason ? NULL : reply.item;
}

static const Item *simplify_by(const Lift *lift, const Item *equation, GroupLaw law) {
    Request step = {.kind = INFERENCE_SIMPLIFY, .by.id = lift->laws[law]->id};
    for (const Item *next = equation; next; next = infer(lift, step)) {
        equation = next;
        step.item = equation->id;
    }
    return equation;
}

/* The peak e * (u * x) rewrites to u * x and to e * (v * x). */
static void extend_relation(const Lift *lift, const Item *rule) {
    TermBank *bank = kernel_bank(lift->kernel);
    const Item *unit = lift->laws[GROUP_LEFT_UNIT];
    const Term *extended = term_apply(bank, lift->presentation->product, 2,
                                      (const Term *[]){rule->sides.lhs, term_variable(bank, 0)});
    const Request request = {
        .kind = INFERENCE_DEDUCE_FROM,
        .peak = term_replace(bank, unit->sides.lhs, (Position){(uint32_t[]){2}, 1}, extended),
        .by = {.id = unit->id, .located = true},
        .second = {.id = rule->id, .located = true, .at = {(uint32_t[]){2, 1}, 2}}};
    simplify_by(lift, simplify_by(lift, infer(lift, request), GROUP_LEFT_UNIT), GROUP_ASSOCIATIVE);
}

static void extend_relations(const Lift *lift) {
    KERNEL_EACH (equation, lift->kernel, ITEM_EQUATION) {
        const Item *rule = pair_variable_bound(equation->sides) == 0
                               ? infer(lift, request_for(INFERENCE_ORIENT, equation->id))
                               : NULL;
        if (rule)
            extend_relation(lift, rule);
    }
}

/* The overlap with x * e -> x at the last letter. */
static void add_ground_form(const Lift *lift, const Item *rule) {
    Path path = {0};
    locate_letter(rule->sides, length_of(rule->sides.lhs) - 1, &path);
    const Arrow unit = {lift->laws[GROUP_RIGHT_UNIT], false};
    const Item *equation = infer(lift, (Request){.kind = INFERENCE_DEDUCE,
                                                 .item = rule->id,
                                                 .by = redex_of(unit, path_position(&path))});
    equation = simplify_by(lift, equation, GROUP_RIGHT_UNIT);
    if (equation)
        infer(lift, request_for(INFERENCE_ORIENT, equation->id));
    VEC_FREE(&path);
}

static bool find_laws(Lift *lift) {
    for (GroupLaw law = 0; law < GROUP_LAWS; law++) {
        const Pair sides = presentation_law(lift->presentation, law, kernel_bank(lift->kernel));
        lift->laws[law] = kernel_find(lift->kernel, ITEM_RULE, sides);
        if (!lift->laws[law])
            return false;
    }
    return true;
}

static void replay_words(Lift *lift) {
    const size_t count = lift->log.lemmas.count;
    Arrow *held = NEW_ARRAY(Arrow, count);
    extend_relations(lift);
    spare_laws(lift);
    log_replay(&lift->log, lift->kernel, held, lift->budget);
    for (size_t i = lift->presentation->words.rules.count; i < count && budget_poll(lift->budget);
         i++) {
        const Item *item = held[i].item;
        if (item && item_is_rule(item) && kernel_item(lift->kernel, item->id) == item)
            add_ground_form(lift, item);
    }
    memory_free(held);
}

void presentation_replay(Presentation *p, Engine *words, Kernel *kernel, Budget *budget) {
    Budget grace = {.deadline = budget_now() + grace_seconds};
    const Log *log = engine_log(words);
    Lift lift = {*log, log, p, kernel, budget->spent ? &grace : budget, {0}};
    lift.log.sides = lifted_sides;
    lift.log.locate = locate_letter;
    engine_replay(p->theory, kernel, lift.budget);
    if (find_laws(&lift))
        replay_words(&lift);
    log_replay_system(&(Log){0}, kernel, budget);
}
