#include "shell/command.h"

const CommandGroup *const logic_groups[] = {NULL};
