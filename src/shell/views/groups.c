#include "shell/command.h"

extern const CommandGroup peak_commands, normalize_commands, rewrite_commands, redexes_commands,
    graph_commands, unify_commands, contain_commands;

const CommandGroup *const view_groups[] = {
    &peak_commands,  &normalize_commands, &rewrite_commands, &redexes_commands,
    &graph_commands, &unify_commands,     &contain_commands, NULL,
};
