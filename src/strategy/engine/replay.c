/* Replaying a log: each lemma is deduced, rewritten and oriented by the commands that a person
 * would type, so that the kernel's R follows the search's, less the rules that led nowhere. */
#include "strategy/engine/log.h"

#include "term/variant.h"

static const double grace_seconds = 0.025;

/* The item that holds a lemma, read so that its sides are the lemma's. */
typedef Arrow Holder;

typedef struct {
    const Log *log;
    Kernel *kernel;
    Budget *budget;
    Holder *holders; /* by lemma */
    Path path;
} Replay;

static const Item *infer(const Replay *replay, Request request) {
    const Reply reply = kernel_infer(replay->kernel, &request, replay->budget);
    return reply.reason ? NULL : reply.item;
}

static bool is_present(const Replay *replay, LemmaId lemma) {
    const Item *item = replay->holders[lemma].item;
    return item && kernel_item(replay->kernel, item->id) == item;
}

/* Its item is NULL unless it holds these sides. */
static Holder holding(const Item *item, Pair sides) {
    if (item && pair_is_variant(item->sides, sides))
        return (Holder){item, false};
    return (Holder){item && pair_is_variant(item->sides, pair_flip(sides)) ? item : NULL, true};
}

static Arrow arrow_of(const Replay *replay, LemmaId lemma, bool reversed) {
    const Holder holder = replay->holders[lemma];
    return (Arrow){holder.item, reversed != holder.reversed};
}

static Side locate(Replay *replay, Arrow arrow, uint32_t at) {
    const Log *log = replay->log;
    return (log->locate ? log->locate : log_locate)(arrow_sides(arrow), at, &replay->path);
}

static bool has_premises(const Replay *replay, const Lemma *lemma) {
    for (uint32_t i = 0; i < lemma->step_count; i++)
        if (!is_present(replay, replay->log->steps.items[lemma->first_step + i].by))
            return false;
    return is_present(replay, lemma->source) &&
           (lemma->origin != LEMMA_OVERLAP || is_present(replay, lemma->inner.by));
}

static Holder find_given(const Replay *replay, const Lemma *lemma, Pair sides) {
    const Item *equation = kernel_find(replay->kernel, ITEM_EQUATION, sides);
    const Item *rule = kernel_find(replay->kernel, ITEM_RULE, sides);
    rule = rule ? rule : kernel_find(replay->kernel, ITEM_RULE, pair_flip(sides));
    return holding(equation && !(rule && lemma->rule) ? equation : rule, sides);
}

/* Whether the last inference made the item, which then has its sides as they were computed. */
static bool is_fresh(const Replay *replay, Savepoint before, const Item *item) {
    const Inferences made = kernel_since(replay->kernel, before);
    return made.count > 0 && made.items[made.count - 1]->added == item;
}

static Holder deduce(Replay *replay, const Lemma *lemma) {
    Overlap overlap = {.outer = arrow_of(replay, lemma->source, lemma->reversed),
                       .inner = arrow_of(replay, lemma->inner.by, lemma->inner.reversed)};
    locate(replay, overlap.outer, lemma->inner.at);
    overlap.at = path_position(&replay->path);
    const Savepoint before = kernel_savepoint(replay->kernel);
    const Item *item = infer(replay, request_for_overlap(&overlap));
    if (!item || is_fresh(replay, before, item))
        return (Holder){item, false};
    if (overlap_compute(kernel_bank(replay->kernel), kernel_order(replay->kernel), &overlap, NULL,
                        replay->budget) != OVERLAP_FOUND)
        return (Holder){0};
    return holding(item, overlap.reducts);
}

/* What a step makes of an item's sides, for when the kernel has merged the result. */
static Pair after_step(const Replay *replay, Pair sides, Side side, Arrow arrow) {
    Rewriting how = kernel_rewriting(replay->kernel, replay->budget);
    const Term **term = side == SIDE_LEFT ? &sides.lhs : &sides.rhs;
    Rewrite step;
    how.only = arrow;
    if (rewrite_at(&how, *term, path_position(&replay->path), &step))
        *term = step.result;
    return sides;
}

static Holder take_step(Replay *replay, Holder holder, LogStep step) {
    const Item *item = holder.item;
    const Arrow arrow = arrow_of(replay, step.by, step.reversed);
    const Side side = locate(replay, holder, step.at);
    const bool left = (side == SIDE_LEFT) != holder.reversed;
    Request request = {.kind = left ? INFERENCE_COLLAPSE : INFERENCE_COMPOSE,
                       .item = item->id,
                       .by = redex_of(arrow, path_position(&replay->path))};
    if (!item_is_rule(item)) {
        request.kind = INFERENCE_SIMPLIFY;
        request.side = left ? SIDE_LEFT : SIDE_RIGHT;
    }
    const Savepoint before = kernel_savepoint(replay->kernel);
    const Item *result = infer(replay, request);
    if (!result && request.kind == INFERENCE_COLLAPSE) {
        /* Two given rules may have one left side, and then neither collapses the other. */
        request.kind = INFERENCE_DEDUCE;
        result = infer(replay, request);
    }
    if (!result || is_fresh(replay, before, result))
        return (Holder){result, holder.reversed};
    return holding(result, after_step(replay, arrow_sides(holder), side, arrow));
}

/* One `simplify` or `compose`, if that reaches the lemma's sides. */
static Holder normalize(const Replay *replay, const Item *item, Pair sides) {
    const Savepoint before = kernel_savepoint(replay->kernel);
    const InferenceKind kind = item_is_rule(item) ? INFERENCE_COMPOSE : INFERENCE_SIMPLIFY;
    const Holder holder = holding(infer(replay, request_for(kind, item->id)), sides);
    if (!holder.item)
        kernel_rollback(replay->kernel, before);
    return holder;
}

static Holder rewrite(Replay *replay, Holder holder, const Lemma *lemma, Pair sides) {
    const bool worth_trying = lemma->step_count > (lemma->origin == LEMMA_REVISION && !lemma->rule);
    const Holder normal = worth_trying ? normalize(replay, holder.item, sides) : (Holder){0};
    if (normal.item)
        return normal;
    for (uint32_t i = 0; i < lemma->step_count && holder.item; i++)
        holder = take_step(replay, holder, replay->log->steps.items[lemma->first_step + i]);
    return holding(holder.item, sides);
}

static Holder derive(Replay *replay, LemmaId id) {
    const Lemma *lemma = &replay->log->lemmas.items[id];
    if (lemma->origin != LEMMA_GIVEN && !has_premises(replay, lemma))
        return (Holder){0};
    const Pair sides = replay->log->sides(replay->log, id, kernel_bank(replay->kernel));
    if (lemma->origin == LEMMA_GIVEN)
        return find_given(replay, lemma, sides);
    Holder holder =
        lemma->origin == LEMMA_OVERLAP ? deduce(replay, lemma) : replay->holders[lemma->source];
    if (holder.item)
        holder = rewrite(replay, holder, lemma, sides);
    if (!holder.item || !lemma->rule || item_is_rule(holder.item))
        return holder;
    Request request = request_for(INFERENCE_ORIENT, holder.item->id);
    request.direction = holder.reversed ? DIRECTION_RL : DIRECTION_LR;
    return (Holder){infer(replay, request), false};
}

/* A rule that was collapsed or composed in the search would otherwise lead the kernel's
 * normalisations astray, even if nothing came of its revision. */
static bool revises_rule(const Replay *replay, const Lemma *lemma) {
    return lemma->origin == LEMMA_REVISION && replay->log->lemmas.items[lemma->source].rule;
}

static Budget grace(void) {
    return (Budget){.deadline = budget_now() + grace_seconds};
}

bool log_replay(Log *log, Kernel *kernel, Arrow *held, Budget *budget) {
    Replay replay = {log, kernel, budget, held, {0}};
    bool complete = true;
    log_want_ancestors(log);
    for (LemmaId id = 0; id < log->lemmas.count && budget_check(budget); id++) {
        const Lemma *lemma = &log->lemmas.items[id];
        if (lemma->wanted || revises_rule(&replay, lemma))
            replay.holders[id] = derive(&replay, id);
        complete &= !lemma->wanted || replay.holders[id].item;
    }
    VEC_FREE(&replay.path);
    return complete && !budget->spent;
}

static bool applies(Kernel *kernel, InferenceKind kind, ItemId id, Budget *budget) {
    const Request request = request_for(kind, id);
    return !kernel_infer(kernel, &request, budget).reason;
}

static void interreduce(Kernel *kernel, Budget *budget) {
    KERNEL_EACH (rule, kernel, ITEM_RULE)
        if (budget_check(budget))
            applies(kernel, INFERENCE_COLLAPSE, rule->id, budget);
    KERNEL_EACH (rule, kernel, ITEM_RULE)
        if (budget_check(budget))
            applies(kernel, INFERENCE_COMPOSE, rule->id, budget);
    KERNEL_EACH (equation, kernel, ITEM_EQUATION) {
        if (!budget_check(budget))
            return;
        applies(kernel, INFERENCE_SIMPLIFY, equation->id, budget);
        applies(kernel, INFERENCE_DELETE, equation->id, budget);
    }
    KERNEL_EACH (equation, kernel, ITEM_EQUATION)
        if (kernel_settings(kernel)->mode == MODE_ORDERED && budget_check(budget) &&
            !applies(kernel, INFERENCE_SUBSUME, equation->id, budget))
            applies(kernel, INFERENCE_DISCARD, equation->id, budget);
}

bool log_replay_system(Log *log, Kernel *kernel, Budget *budget) {
    Budget extra = grace();
    Arrow *held = NEW_ARRAY(Arrow, log->lemmas.count);
    const bool complete = log_replay(log, kernel, held, budget->spent ? &extra : budget);
    memory_free(held);
    interreduce(kernel, budget);
    extra = grace();
    if (budget->spent)
        interreduce(kernel, &extra);
    return complete && !budget->spent;
}
