#include "unit/support.h"

#include "base/thread.h"

#include <stdlib.h>
#include <string.h>

static Symbol intern(TermBank *bank, const char *name, size_t length, uint32_t arity) {
    return symbol_intern(&bank->symbols, arena_string(&bank->arena, name, length), arity);
}

static const Term *read_from(TermBank *bank, const char **text) {
    static const char variables[] = "xyzwuv";
    const char *name = *text + strspn(*text, " ");
    const size_t length = strcspn(name, "(), ");
    *text = name + length;
    if (length == 1 && strchr(variables, *name))
        return term_variable(bank, (Variable)(strchr(variables, *name) - variables));
    uint32_t arity = 0;
    if (**text == '(') {
        while (*(*text)++ != ')') {
            term_push(bank, read_from(bank, text));
            arity++;
        }
    }
    return term_apply_pushed(bank, intern(bank, name, length, arity), arity);
}

const Term *read_term(TermBank *bank, const char *text) {
    return read_from(bank, &text);
}

void read_signature(TermBank *bank, Signature *signature, const char *text) {
    while (*text) {
        const size_t length = strcspn(text, "/");
        char *end;
        const uint32_t arity = (uint32_t)strtoul(text + length + 1, &end, 10);
        signature_push(signature, intern(bank, text, length, arity), arity);
        text = end + strspn(end, " ");
    }
}

const Term *random_term(TermBank *bank, const Signature *signature, Random *random,
                        uint32_t variables, uint32_t depth) {
    for (;;) {
        if (variables > 0 && random_below(random, depth <= 1 ? 2 : 5) == 0)
            return term_variable(bank, random_below(random, variables));
        const Symbols *symbols = &signature->symbols;
        const Symbol symbol = symbols->items[random_below(random, (uint32_t)symbols->count)];
        const uint32_t arity = signature_arity(signature, symbol);
        if (arity > 0 && depth <= 1)
            continue;
        for (uint32_t i = 0; i < arity; i++)
            term_push(bank, random_term(bank, signature, random, variables, depth - 1));
        return term_apply_pushed(bank, symbol, arity);
    }
}

static void *run_tests(void *failures) {
    Suite *suite = suite_create("kbs");
    TCase *tests = tcase_create("unit");
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_set_fork_status(runner, CK_NOFORK);
    srunner_run_all(runner, CK_NORMAL);
    *(int *)failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    return NULL;
}

int main(void) {
    int failures = 0;
    pthread_t thread;
    if (!thread_start_deep(&thread, run_tests, &failures))
        return EXIT_FAILURE;
    pthread_join(thread, NULL);
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
