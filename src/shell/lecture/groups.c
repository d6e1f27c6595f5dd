#include "shell/command.h"

extern const CommandGroup tutorial_commands, replay_commands, narration_commands, question_commands;

const CommandGroup *const lecture_groups[] = {&tutorial_commands, &replay_commands,
                                              &narration_commands, &question_commands, NULL};
