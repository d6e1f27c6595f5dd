/* An exercise: a state, the commands that may change it, and tasks that are worth points.
 *
 * It is a draft while its script runs. When that ends its limits start, and they hold for the rest
 * of the session. */
#ifndef KBS_SHELL_TEACH_EXERCISE_H
#define KBS_SHELL_TEACH_EXERCISE_H

#include "shell/call.h"

typedef struct {
    double points;
    const char *claim;
    const char *description; /* or NULL */
    bool has_answer;         /* the claim spells out an item or a normal form */
} Task;

typedef struct {
    Extension extension;
    const char *title;
    VEC(const Command *) allowed;
    VEC(Task) tasks;
    bool requires_gives;
    const Script *script;     /* that defines it, until that ends */
    const Notation *notation; /* of its tasks; NULL in a draft */
    bool trusting;            /* the commands that run now are not the student's */
    /* The command that the saved run being read claims to come from. */
    const Command *run_command;
    bool run_is_fixed;
} Exercise;

/* NULL if there is none. */
static inline Exercise *shell_exercise(const Shell *shell) {
    return (Exercise *)shell->extensions[EXTENSION_EXERCISE];
}

static inline bool exercise_has_started(const Exercise *exercise) {
    return exercise && exercise->notation;
}

/* Whether an inference of this kind that is being typed must end in `gives`. */
static inline bool exercise_wants_gives(const Shell *shell, InferenceKind kind) {
    const Exercise *exercise = shell_exercise(shell);
    return exercise_has_started(exercise) && exercise->requires_gives && !exercise->trusting &&
           !shell->group && kind >= INFERENCE_ORIENT && kind <= INFERENCE_DEDUCE;
}

#endif
