#include "shell/command.h"

const CommandGroup *const export_groups[] = {NULL};
