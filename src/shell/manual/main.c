/* Fills the templates of the man page and of Vim's syntax file from the command table, so that
 * neither can fall behind it. A filter, run by make: a line that is just a slot is replaced. */
#include "shell/command.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* Ends the line. Nothing in `text` is taken for a request or an escape. */
static void roff_line(const char *text, size_t length) {
    fputs("\\&", stdout);
    for (size_t i = 0; i < length;) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t bytes =
            utf8proc_iterate((const utf8proc_uint8_t *)text + i, -1, &character);
        i += bytes > 0 ? (size_t)bytes : 1;
        if (character >= 0x80)
            printf("\\[u%04X]", (unsigned)character);
        else if (character == '\\')
            fputs("\\e", stdout);
        else if (character == '-')
            fputs("\\-", stdout);
        else if (character == '`')
            fputs("\\(ga", stdout);
        else if (character >= ' ')
            putchar(character);
    }
    putchar('\n');
}

static const char *next_line(const char *text) {
    text += strcspn(text, "\n");
    return *text ? text + 1 : text;
}

static void roff_lines(const char *text) {
    for (; *text; text = next_line(text)) {
        if (*text == '\n')
            puts(".sp");
        else
            roff_line(text, strcspn(text, "\n"));
        if (*next_line(text) == ' ')
            puts(".br");
    }
}

static void roff_example(const char *example) {
    if (!example)
        return;
    puts(".sp\n.in +4n\n.nf");
    roff_lines(example);
    puts(".fi\n.in");
}

static void roff_command(const Command *command) {
    Text text = {0};
    const char *form = command->usage ? command->usage : "";
    puts(".TP");
    do {
        text_truncate(&text, 0);
        text_printf(&text, "%s %.*s", command->name, (int)strcspn(form, "\n"), form);
        fputs("\\fB", stdout);
        roff_line(text.bytes, text.length);
        form = next_line(form);
        if (*form)
            puts(".TQ");
    } while (*form);
    text_truncate(&text, 0);
    text_printf(&text, "%c%s.\n", toupper((unsigned char)*command->summary), command->summary + 1);
    if (command->details)
        text_printf(&text, "%s\n", command->details);
    if (command->aliases)
        text_printf(&text, "Other names: %s.", command->aliases);
    fputs("\\fR", stdout);
    roff_lines(text.bytes);
    roff_example(command->example);
    text_free(&text);
}

static void man_commands(void) {
    const char *title = "";
    const CommandGroup *group;
    for (size_t i = 0; (group = command_group_at(i)); i++) {
        if (group->command_count > 0 && strcmp(title, group->title) != 0) {
            title = group->title;
            printf(".SS %s\n", title);
        }
        for (size_t j = 0; j < group->command_count; j++)
            roff_command(&group->commands[j]);
    }
}

static void man_topics(void) {
    const Topic *topic;
    for (size_t i = 0; (topic = topic_at(i)); i++) {
        printf(".TP\n.B %s\n", topic->name);
        roff_lines(topic->text);
        roff_example(topic->example);
    }
}

/* Each word in lower case, as an item of a list in Vim script. */
static void vim_words(const char *text) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz-";
    while (text && *text) {
        const size_t length = strspn(text, letters);
        if (length > 1 && *text != '-')
            printf("      \\ '%.*s',\n", (int)length, text);
        text += length > 0 ? length : 1;
    }
}

static void vim_commands(void) {
    const Command *command;
    for (size_t i = 0; (command = command_at(i)); i++) {
        vim_words(command->name);
        vim_words(command->aliases);
    }
}

static void vim_keywords(void) {
    const Command *command;
    for (size_t i = 0; (command = command_at(i)); i++)
        vim_words(command->usage);
}

static void fill_line(const char *line) {
    static const struct {
        const char *line;
        void (*fill)(void);
    } slots[] = {{"@MAN_COMMANDS@\n", man_commands},
                 {"@MAN_TOPICS@\n", man_topics},
                 {"@VIM_COMMANDS@\n", vim_commands},
                 {"@VIM_KEYWORDS@\n", vim_keywords}};
    for (size_t i = 0; i < COUNT_OF(slots); i++) {
        if (strcmp(line, slots[i].line) == 0) {
            slots[i].fill();
            return;
        }
    }
    fputs(line, stdout);
}

int main(void) {
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, stdin) > 0)
        fill_line(line);
    free(line);
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
