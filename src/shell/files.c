#include "shell/files.h"

#include "shell/call.h"
#include "shell/editor/editor.h"
#include "syntax/decode.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_FILE = 256 << 20, DEEPEST_LOAD = 64 };

static bool exists(const char *path, bool as_directory) {
    struct stat status;
    return stat(path, &status) == 0 && (S_ISDIR(status.st_mode) != 0) == as_directory;
}

static void add_directory_of(Text *path, const char *file) {
    const char *slash = strrchr(file, '/');
    text_add_bytes(path, file, slash ? (size_t)(slash + 1 - file) : 0);
}

/* The caller frees it with free(). */
static char *find_executable(const char *program) {
    char *found = realpath("/proc/self/exe", NULL);
    if (found || !program)
        return found;
    if (strchr(program, '/'))
        return realpath(program, NULL);
    Text candidate = {0};
    for (const char *list = getenv("PATH"); !found && list && *list;) {
        const size_t length = strcspn(list, ":");
        text_truncate(&candidate, 0);
        text_printf(&candidate, "%.*s/%s", (int)length, list, program);
        if (access(text_string(&candidate), X_OK) == 0)
            found = realpath(text_string(&candidate), NULL);
        list += length + (list[length] == ':');
    }
    text_free(&candidate);
    return found;
}

static bool try_library(Text *path, const char *beside, const char *directory) {
    const size_t start = path->length;
    add_directory_of(path, beside);
    text_add(path, directory);
    const size_t end = path->length;
    text_add(path, "/lectures");
    const bool found = exists(path->bytes + start, true);
    text_truncate(path, found ? end : start);
    return found;
}

bool library_directory(const Shell *shell, Text *path) {
    static const char *const nearby[] = {"../share/kbs", "../scripts", "scripts", "../../scripts"};
    char *executable = find_executable(shell->program);
    bool found = false;
    for (size_t i = 0; executable && !found && i < COUNT_OF(nearby); i++)
        found = try_library(path, executable, nearby[i]);
    free(executable);
    return found || try_library(path, "", KBS_LIBRARY_DIR);
}

void file_resolve(const Script *from, const char *name, Text *path) {
    const char *home = getenv("HOME");
    if (home && strncmp(name, "~/", 2) == 0) {
        text_printf(path, "%s%s", home, name + 1);
        return;
    }
    if (from && from->path && name[0] != '/')
        add_directory_of(path, from->path);
    text_add(path, name);
}

static bool exists_as_script(Text *path, size_t start) {
    if (!exists(text_string(path) + start, false))
        text_add(path, ".kbs");
    const bool found = exists(text_string(path) + start, false);
    if (!found)
        text_truncate(path, start);
    return found;
}

void file_find(const Shell *shell, const Script *from, const char *name, Text *path) {
    const size_t start = path->length;
    file_resolve(from, name, path);
    if (exists_as_script(path, start))
        return;
    if (name[0] != '/' && library_directory(shell, path)) {
        text_printf(path, "/%s", name);
        if (exists_as_script(path, start))
            return;
    }
    file_resolve(from, name, path);
}

int file_read(const char *path, Text *bytes) {
    const bool standard = strcmp(path, "-") == 0;
    const int file = standard ? STDIN_FILENO : open(path, O_RDONLY);
    if (file < 0)
        return errno;
    char block[1 << 14];
    ssize_t count = 0;
    while (bytes->length <= LARGEST_FILE && (count = read(file, block, sizeof block)) > 0)
        text_add_bytes(bytes, block, (size_t)count);
    const int failure = count < 0 ? errno : 0;
    if (!standard)
        close(file);
    return bytes->length > LARGEST_FILE ? EFBIG : failure;
}

static int write_and_close(int file, const Text *bytes, bool durably) {
    int failure = 0;
    for (size_t done = 0; done < bytes->length && !failure;) {
        const ssize_t count = write(file, bytes->bytes + done, bytes->length - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno != EINTR)
            failure = errno;
    }
    if (!failure && durably && fsync(file) != 0)
        failure = errno;
    return close(file) != 0 && !failure ? errno : failure;
}

static int write_in_place(const char *path, const Text *bytes) {
    const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    return file < 0 ? errno : write_and_close(file, bytes, false);
}

/* `old` is the file that is there, or NULL. */
static int replace_file(const char *path, const struct stat *old, const Text *bytes) {
    Text temporary = {0};
    add_directory_of(&temporary, path);
    text_add(&temporary, ".kbs-XXXXXX");
    const int file = mkstemp(temporary.bytes);
    int failure = file < 0 ? errno : 0;
    if (!failure) {
        const mode_t mask = umask(0);
        umask(mask);
        (void)fchmod(file, old ? old->st_mode & 0777 : 0666 & ~mask);
        failure = write_and_close(file, bytes, true);
        if (!failure && rename(temporary.bytes, path) != 0)
            failure = errno;
        if (failure)
            unlink(temporary.bytes);
    }
    text_free(&temporary);
    return failure;
}

static bool is_open_as(const struct stat *file, int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && status.st_dev == file->st_dev &&
           status.st_ino == file->st_ino;
}

int file_write(const char *path, const Text *bytes) {
    struct stat status;
    if (lstat(path, &status) != 0)
        return replace_file(path, NULL, bytes);
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return write_in_place(path, bytes);
    /* As /dev/stdout is, when that has been sent to a file. */
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
        if (is_open_as(&status, stream))
            return write_and_close(dup(stream), bytes, false);
    char *target = realpath(path, NULL); /* so that a link stays a link */
    const int failure =
        !target || access(target, W_OK) != 0 ? errno : replace_file(target, &status, bytes);
    free(target);
    return failure;
}

bool script_decode(Shell *shell, Script *script, const Text *bytes) {
    Error error = {0};
    Encoding encoding = ENCODING_UTF8;
    const bool fine =
        decode_text(text_string(bytes), bytes->length, &script->text, &encoding, &error);
    if (!fine && !shell->probing)
        script_report(shell, script, &error);
    if (fine && encoding == ENCODING_WINDOWS_1252 && !shell->probing)
        output_print(&shell->output,
                     "  note: this file is not UTF-8; reading it as Windows-1252\n");
    error_clear(&error);
    return fine;
}

static bool is_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool may_enter(Call *call, const char *path, Span span) {
    size_t depth = 0;
    for (const Script *script = call->script; script; script = script->caller, depth++)
        if (script->path && is_same_file(script->path, path))
            return call_refuse(call, span, "%s is being loaded already, so this would never end.",
                               safe_text(call, path));
    return depth <= DEEPEST_LOAD ||
           call_refuse(call, span, "files may load each other only %d deep.", DEEPEST_LOAD);
}

bool call_read_script(Call *call, const char *name, Span span, Script *script) {
    Text found = {0};
    file_find(call->shell, call->script, name, &found);
    const char *path = call_keep(call, &found);
    *script = (Script){.name = path, .path = path, .caller = call->script};
    if (!may_enter(call, path, span))
        return false;
    Text bytes = {0};
    const int failure = file_read(path, &bytes);
    const bool fine = !failure && script_decode(call->shell, script, &bytes);
    text_free(&bytes);
    if (failure)
        call_refuse(call, span, "cannot read %s: %s.", safe_text(call, path), strerror(failure));
    if (failure == ENOENT)
        call_advise(call, "Tab lists the files here, and those of the library.");
    return fine;
}

static bool may_overwrite(Call *call, const char *path) {
    Shell *shell = call->shell;
    struct stat status;
    if (!shell->at_terminal || call->script->name || stat(path, &status) != 0 ||
        !S_ISREG(status.st_mode))
        return true;
    for (size_t i = 0; i < shell->written.count; i++)
        if (is_same_file(shell->written.items[i], path))
            return true;
    Text answer = {0};
    const char *question = call_format(call, "  overwrite %s? [y/N] ", safe_text(call, path));
    const bool agreed = editor_read(question, &answer) == EDITOR_LINE &&
                        (strcasecmp(text_string(&answer), "y") == 0 ||
                         strcasecmp(text_string(&answer), "yes") == 0);
    text_free(&answer);
    return agreed;
}

bool call_write_file(Call *call, const char *name, Span span, const Text *bytes) {
    Shell *shell = call->shell;
    if (shell->probing)
        return true;
    if (strcmp(name, "-") == 0) {
        output_data(&shell->output, bytes);
        return true;
    }
    Text resolved = {0};
    file_resolve(call->script, name, &resolved);
    const char *path = call_keep(call, &resolved);
    output_flush(&shell->output);
    if (!may_overwrite(call, path))
        return call_refuse(call, span, "%s was left as it is.", safe_text(call, path));
    const int failure = file_write(path, bytes);
    if (failure)
        return call_refuse(call, span, "cannot write %s: %s.", safe_text(call, path),
                           strerror(failure));
    VEC_PUSH(&shell->written, arena_string(&shell->arena, path, strlen(path)));
    call_note(call, "wrote %s", safe_text(call, path));
    return true;
}
