#include "shell/command.h"

extern const CommandGroup item_commands, inference_commands, deduce_commands, order_commands,
    check_commands, run_commands, show_commands, pairs_commands, history_commands, file_commands,
    recovery_commands, script_commands, session_commands, help_commands, notion_topics;

const CommandGroup *const core_groups[] = {
    &item_commands,    &inference_commands, &deduce_commands,   &order_commands,
    &check_commands,   &run_commands,       &show_commands,     &pairs_commands,
    &history_commands, &file_commands,      &recovery_commands, &script_commands,
    &session_commands, &help_commands,      &notion_topics,     NULL,
};
