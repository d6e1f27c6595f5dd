/* The command line. */
#ifndef KBS_SHELL_OPTIONS_H
#define KBS_SHELL_OPTIONS_H

#include "base/vec.h"
#include "shell/output.h"

typedef enum {
    STATUS_FINE = 0,
    STATUS_ERROR = 1, /* a refused command, a failed assert or a faulty file */
    STATUS_USAGE = 2, /* wrong usage, or a named file that cannot be opened */
} ExitStatus;

typedef struct {
    VEC(const char *) files;
    VEC(const char *) commands;
    ColorChoice color;
    bool interactive;
    bool quiet;
    bool json;
    bool restricted;
    bool replay;
    bool grade;
    bool help;
    bool version;
} Options;

extern const char options_help[];

/* On wrong usage it says so on standard error, and returns false. */
bool options_parse(Options *options, int count, char **words);
void options_free(Options *options);

#endif
