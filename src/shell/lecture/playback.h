/* A script run from stop to stop, forwards and backwards. It stops before each command that an
 * audience should see, at each `pause`, and at its end.
 *
 * Every line runs once. Going over it again only moves in the history and repeats what it printed,
 * and the next new line finds the history as the script left it, whatever was typed meanwhile. */
#ifndef KBS_SHELL_LECTURE_PLAYBACK_H
#define KBS_SHELL_LECTURE_PLAYBACK_H

#include "shell/lecture/bookmark.h"
#include "shell/lecture/score.h"

typedef struct {
    size_t cue; /* the one that waits */
    const Step *step;
    Text output; /* since the stop before */
    bool failed; /* a line on the way here was refused */
} Stop;

typedef struct {
    Shell *shell;
    Score *score;
    VEC(Stop) stops; /* those reached so far */
    size_t at;
    size_t stop_count; /* of the whole script */
    Bookmark frontier; /* the last stop reached, once it has been left */
    /* Detours take step numbers too. These are the steps that the script takes to be 0, 1, … */
    VEC(uint32_t) numbers;
} Playback;

/* Takes over the score, and runs to its first stop. */
void playback_start(Playback *playback, Shell *shell, Score *score);
void playback_free(Playback *playback);

const Stop *playback_stop(const Playback *playback);
/* The cue that waits; NULL at the end. */
const Cue *playback_cue(const Playback *playback);
/* Appends the command that waits, after a prompt. */
void playback_show_command(const Playback *playback, Text *out);

/* Not at the end. */
void playback_forward(Playback *playback);
/* Not at the first stop. It prints nothing. */
void playback_back(Playback *playback);
/* Before anything else may touch the history. */
void playback_leave(Playback *playback);

#endif
