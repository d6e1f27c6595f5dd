#include "shell/command.h"

extern const CommandGroup hint_commands, exercise_commands;

const CommandGroup *const teach_groups[] = {&hint_commands, &exercise_commands, NULL};
