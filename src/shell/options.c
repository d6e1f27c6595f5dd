#include "shell/options.h"

#include "syntax/display.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

const char options_help[] =
    "Usage: kbs [FILE...] [-e COMMAND]... [OPTION]...\n"
    "       kbs --grade EXERCISE SUBMISSION...\n"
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
    "  --grade        score each submission against the exercise, and print CSV\n"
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
    OPTION_GRADE,
    OPTION_COLOR,
    OPTION_VERSION,
};

static const struct option long_options[] = {
    {"json", no_argument, NULL, OPTION_JSON},
    {"restricted", no_argument, NULL, OPTION_RESTRICTED},
    {"replay", no_argument, NULL, OPTION_REPLAY},
    {"grade", no_argument, NULL, OPTION_GRADE},
    {"color", optional_argument, NULL, OPTION_COLOR},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

/* Says what is wrong, followed by the user's word. Returns false. */
static bool complain(const char *fault, const char *word) {
    Text safe = {0};
    display_safe(&safe, word, strlen(word));
    (void)fprintf(stderr, "kbs: %s%s\nTry `kbs --help`.\n", fault, text_string(&safe));
    text_free(&safe);
    return false;
}

static bool parse_color(const char *when, ColorChoice *color) {
    static const char *const names[] = {
        [COLOR_AUTO] = "auto", [COLOR_ALWAYS] = "always", [COLOR_NEVER] = "never"};
    for (*color = COLOR_AUTO; *color <= COLOR_NEVER; ++*color)
        if (strcmp(when, names[*color]) == 0)
            return true;
    return complain("--color takes always, never or auto, not ", when);
}

/* `word` is the one in which getopt found the option. */
static bool take_option(Options *options, int option, const char *word) {
    const struct {
        int option;
        bool *flag;
    } flags[] = {
        {'i', &options->interactive},
        {'q', &options->quiet},
        {'h', &options->help},
        {OPTION_JSON, &options->json},
        {OPTION_REPLAY, &options->replay},
        {OPTION_RESTRICTED, &options->restricted},
        {OPTION_GRADE, &options->grade},
        {OPTION_VERSION, &options->version},
    };
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        if (option == flags[i].option)
            return *flags[i].flag = true;
    if (option == OPTION_COLOR)
        return parse_color(optarg ? optarg : "always", &options->color);
    if (option == OPTION_FILE)
        VEC_PUSH(&options->files, optarg);
    else if (option == 'e')
        VEC_PUSH(&options->commands, optarg);
    else
        return complain(option == ':' ? "a command must follow " : "unknown option ", word);
    return true;
}

static bool fit_together(const Options *options) {
    if (options->help || options->version)
        return true;
    if (options->replay && options->files.count == 0)
        return complain("--replay needs a FILE", "");
    if (options->grade && options->files.count < 2)
        return complain("--grade needs an EXERCISE and at least one SUBMISSION", "");
    if (options->grade &&
        (options->commands.count > 0 || options->interactive || options->json || options->replay))
        return complain("--grade does not go with -e, -i, --json or --replay", "");
    return true;
}

bool options_parse(Options *options, int count, char **words) {
    for (int at = 1, option;
         (option = getopt_long(count, words, "-:e:iqh", long_options, NULL)) != -1; at = optind)
        if (!take_option(options, option, words[at]))
            return false;
    for (int i = optind; i < count; i++)
        VEC_PUSH(&options->files, words[i]);
    return fit_together(options);
}

void options_free(Options *options) {
    VEC_FREE(&options->files);
    VEC_FREE(&options->commands);
}
