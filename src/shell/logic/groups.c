#include "shell/command.h"

extern const CommandGroup logic_commands, logic_views, logic_topics;

const CommandGroup *const logic_groups[] = {&logic_commands, &logic_views, &logic_topics, NULL};
