#include "shell/prompt.h"

#include "shell/completion.h"
#include "shell/script.h"
#include "syntax/display.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void complete_at_prompt(void *shell, Completions *completions) {
    complete_line(shell, completions);
}

static void open_terminal(Shell *shell) {
    Text history = {0};
    const bool keeps_history = !shell->restricted && editor_state_directory(&history);
    text_add(&history, "/history");
    editor_open(&(EditorOptions){
        keeps_history ? arena_string(&shell->arena, history.bytes, history.length) : NULL,
        complete_at_prompt, shell});
    text_free(&history);
    shell->limits.interrupt = editor_interrupt_flag();
    output_print(&shell->output,
                 " " STYLE_HEADING "kbs " VERSION STYLE_END ": Knuth-Bendix completion. "
                 "`help` lists the commands, and Ctrl-D leaves.\n");
}

static EditorResult read_piped(Shell *shell, const char *prompt, Text *line) {
    char *bytes = NULL;
    size_t capacity = 0;
    const ssize_t length = getline(&bytes, &capacity, stdin);
    text_truncate(line, 0);
    if (length > 0)
        text_add_bytes(line, bytes, strcspn(bytes, "\r\n"));
    free(bytes);
    if (length <= 0)
        return EDITOR_END;
    Text shown = {0};
    text_printf(&shown, "%s ", prompt);
    display_safe(&shown, text_string(line), line->length);
    text_add_char(&shown, '\n');
    output_print(&shell->output, text_string(&shown));
    text_free(&shown);
    return EDITOR_LINE;
}

static EditorResult read_line(Shell *shell, const char *prompt, Text *line) {
    output_flush(&shell->output);
    if (!shell->at_terminal)
        return read_piped(shell, prompt, line);
    Text shown = {0};
    text_printf(&shown, shell->output.color ? "\033[1m%s\033[0m " : "%s ", prompt);
    const EditorResult result = editor_read(text_string(&shown), line);
    if (result == EDITOR_LINE)
        editor_remember(text_string(line));
    text_free(&shown);
    return result;
}

static EditorResult read_command(Shell *shell, Text *command) {
    Text line = {0};
    EditorResult result = read_line(shell, PROMPT, &line);
    while (result == EDITOR_LINE) {
        text_printf(command, "%s\n", text_string(&line));
        if (!lines_unfinished(command->bytes, command->length))
            break;
        result = read_line(shell, CONTINUATION_PROMPT, &line);
    }
    text_free(&line);
    return result;
}

void prompt_run(Shell *shell) {
    shell->at_terminal = isatty(STDIN_FILENO);
    if (shell->at_terminal)
        open_terminal(shell);
    for (EditorResult result = EDITOR_LINE; result != EDITOR_END && !shell->quitting;) {
        Script typed = {0};
        result = read_command(shell, &typed.text);
        if (result != EDITOR_INTERRUPTED)
            script_run(shell, &typed);
        text_free(&typed.text);
    }
    if (shell->at_terminal)
        editor_close();
}
