/* Running commands. One evaluator serves the prompt, files and -e. */
#ifndef KBS_SHELL_SCRIPT_H
#define KBS_SHELL_SCRIPT_H

#include "shell/shell.h"
#include "syntax/lines.h"

/* A text of commands, and where it came from. */
struct Script {
    const char *name; /* for messages; NULL at the prompt */
    const char *path; /* of the file, or NULL; other files are found relative to it */
    Text text;
    const Script *caller; /* the script that loads it, or NULL */
};

/* Runs one command or `#:` line, and prints its output or its error. */
bool script_run_line(Shell *shell, const Script *script, Line line);
/* Runs it up to its first error. */
bool script_run(Shell *shell, const Script *script);
/* Runs commands given as a string. `name` is as in a Script. */
bool script_run_string(Shell *shell, const char *name, const char *commands);
/* Follows its last line: ends the saved run, and tells the extensions. */
void script_end(Shell *shell, const Script *script);
/* Ends the saved run that is being read, if any, as one step. */
void script_end_group(Shell *shell);

/* Prints an error whose span lies in the script's text. */
void script_report(Shell *shell, const Script *script, const Error *error);

#endif
