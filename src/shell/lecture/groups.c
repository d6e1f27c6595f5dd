#include "shell/command.h"

const CommandGroup *const lecture_groups[] = {NULL};
