/* Finding, reading and writing files. */
#ifndef KBS_SHELL_FILES_H
#define KBS_SHELL_FILES_H

#include "shell/script.h"

/* Appends the folder of the shipped library. False if it cannot be found. */
bool library_directory(const Shell *shell, Text *path);

/* Appends where `name` points from a script: beside its file, else in the working directory. */
void file_resolve(const Script *from, const char *name, Text *path);
/* The same, but if there is no such file it tries the ending .kbs, and then the library. */
void file_find(const Shell *shell, const Script *from, const char *name, Text *path);

/* Appends the file's bytes; "-" is standard input. Returns 0 or an errno. */
int file_read(const char *path, Text *bytes);
/* Replaces a regular file atomically, and writes anything else in place. Returns 0 or an errno. */
int file_write(const char *path, const Text *bytes);

/* Decodes a file's bytes into the script's text. If that fails, it prints why. */
bool script_decode(Shell *shell, Script *script, const Text *bytes);
/* For a handler: finds, reads and decodes the script that the command names at `span`. Free its
 * text afterwards. */
bool call_read_script(Call *call, const char *name, Span span, Script *script);
/* For a handler: writes the file that the command names at `span`, or standard output for "-". At
 * a terminal it asks before overwriting a file that this session did not write. */
bool call_write_file(Call *call, const char *name, Span span, const Text *bytes);

#endif
