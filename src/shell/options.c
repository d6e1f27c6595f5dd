#include "shell/options.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

const char options_help[] =
    "Usage: kbs [FILE...] [-e COMMAND]... [OPTION]...\n"
    "An interactive shell for Knuth-Bendix completion.\n"
    "\n"
    "Files run first, then each -e; with neither, the prompt follows. The FILE - is\n"
    "standard input, and so is no argument when that is not a terminal.\n"
    "\n"
    "  -e COMMAND     run a command\n"
    "  -i             go on to the prompt afterwards\n"
    "  --replay       show each FILE command by command, then go on to the prompt\n"
    "  -q             print errors only\n"
    "  --json         print nothing but the final state, as JSON\n"
    "  --restricted   allow no command that reads or writes a file\n"
    "  --color=WHEN   always, never or auto\n"
    "  --help         print this text\n"
    "  --version      print the version\n"
    "\n"
    "Exit status: 0; 1 for a refused command, a failed assert or a faulty file; 2 for\n"
    "wrong usage or a FILE that cannot be opened. At the prompt, type `help`.\n";

enum {
    OPTION_FILE = 1,
    OPTION_JSON = 256,
    OPTION_RESTRICTED,
    OPTION_REPLAY,
    OPTION_COLOR,
    OPTION_VERSION
};

static const struct option long_options[] = {
    {"json", no_argument, NULL, OPTION_JSON},
    {"restricted", no_argument, NULL, OPTION_RESTRICTED},
    {"replay", no_argument, NULL, OPTION_REPLAY},
    {"color", optional_argument, NULL, OPTION_COLOR},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

static bool parse_color(const char *when, ColorChoice *color) {
    static const char *const names[] = {
        [COLOR_AUTO] = "auto", [COLOR_ALWAYS] = "always", [COLOR_NEVER] = "never"};
    for (*color = COLOR_AUTO; *color <= COLOR_NEVER; ++*color)
        if (strcmp(when ? when : "always", names[*color]) == 0)
            return true;
    (void)fputs("kbs: --color takes always, never or auto\n", stderr);
    return false;
}

static bool take_option(Options *options, int option) {
    bool *const flags[] = {&options->interactive, &options->quiet,      &options->json,
                           &options->help,        &options->restricted, &options->version,
                           &options->replay};
    static const int flag_options[] = {
        'i', 'q', OPTION_JSON, 'h', OPTION_RESTRICTED, OPTION_VERSION, OPTION_REPLAY};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        if (option == flag_options[i])
            return *flags[i] = true;
    if (option == OPTION_FILE)
        VEC_PUSH(&options->files, optarg);
    else if (option == 'e')
        VEC_PUSH(&options->commands, optarg);
    else
        return option == OPTION_COLOR && parse_color(optarg, &options->color);
    return true;
}

bool options_parse(Options *options, int count, char **words) {
    for (int option; (option = getopt_long(count, words, "-e:iqh", long_options, NULL)) != -1;) {
        if (!take_option(options, option)) {
            (void)fputs("Try `kbs --help`.\n", stderr);
            return false;
        }
    }
    for (int i = optind; i < count; i++)
        VEC_PUSH(&options->files, words[i]);
    if (options->replay && options->files.count == 0) {
        (void)fputs("kbs: --replay needs a FILE\n", stderr);
        return false;
    }
    return true;
}

void options_free(Options *options) {
    VEC_FREE(&options->files);
    VEC_FREE(&options->commands);
}
