#include "shell/command.h"

extern const CommandGroup export_commands;

const CommandGroup *const export_groups[] = {&export_commands, NULL};
