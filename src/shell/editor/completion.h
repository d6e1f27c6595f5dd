/* Tab: carries the shell's candidates to the editor. */
#ifndef KBS_SHELL_EDITOR_COMPLETION_H
#define KBS_SHELL_EDITOR_COMPLETION_H

#include "shell/editor/editor.h"

void completion_install(const EditorOptions *options);

#endif
