#include "shell/command.h"

const CommandGroup *const teach_groups[] = {NULL};
