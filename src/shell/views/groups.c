#include "shell/command.h"

const CommandGroup *const view_groups[] = {NULL};
