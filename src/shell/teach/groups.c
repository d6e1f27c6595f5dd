#include "shell/command.h"

extern const CommandGroup hint_commands;

const CommandGroup *const teach_groups[] = {&hint_commands, NULL};
