/* A step is an instance, perhaps turned by symmetry, under one congruence for each symbol above it.
 * Transitivity joins the steps, by halves, so that the tree stays low. */
#include "proof/tree.h"

static ProofTree *give_premises(ProofTree *tree, BirkhoffRule rule, uint32_t count, Arena *arena) {
    ProofTree *premises = ARENA_ARRAY(arena, ProofTree, count);
    tree->rule = rule;
    tree->premise_count = count;
    tree->premises = premises;
    return premises;
}

static void derive_step(ProofTree *tree, const ProofStep *step, Arena *arena) {
    for (size_t depth = 0; depth < step->at.length; depth++) {
        const Pair sides = tree->sides;
        ProofTree *premises = give_premises(tree, BIRKHOFF_CONGRUENCE, sides.lhs->arity, arena);
        for (uint32_t i = 0; i < sides.lhs->arity; i++)
            premises[i] = (ProofTree){.rule = BIRKHOFF_REFLEXIVITY,
                                      .sides = {sides.lhs->arguments[i], sides.rhs->arguments[i]}};
        tree = &premises[step->at.steps[depth] - 1];
    }
    if (step->reversed) {
        const Pair turned = pair_flip(tree->sides);
        tree = give_premises(tree, BIRKHOFF_SYMMETRY, 1, arena);
        tree->sides = turned;
    }
    tree->rule = BIRKHOFF_INSTANCE;
    tree->lemma = step->lemma;
}

static ProofTree derive_steps(const ProofLemma *lemma, size_t first, size_t end, Arena *arena) {
    ProofTree tree = {.rule = BIRKHOFF_REFLEXIVITY,
                      .sides = {proof_term_before(lemma, first), proof_term_before(lemma, end)}};
    if (end - first == 1) {
        derive_step(&tree, &lemma->steps[first], arena);
    } else if (end > first) {
        ProofTree *halves = give_premises(&tree, BIRKHOFF_TRANSITIVITY, 2, arena);
        halves[0] = derive_steps(lemma, first, (first + end) / 2, arena);
        halves[1] = derive_steps(lemma, (first + end) / 2, end, arena);
    }
    return tree;
}

ProofTree proof_tree(const Proof *proof, uint32_t lemma, Arena *arena) {
    const ProofLemma *root = &proof->lemmas.items[lemma];
    if (root->axiom)
        return (ProofTree){.rule = BIRKHOFF_INSTANCE, .sides = root->sides, .lemma = lemma};
    return derive_steps(root, 0, root->step_count, arena);
}

const char *birkhoff_rule_name(BirkhoffRule rule) {
    static const char *const names[] = {"reflexivity", "symmetry", "transitivity", "instance",
                                        "congruence"};
    return names[rule];
}
