/* The input history on disk: plain lines, each appended as it is entered.
 *
 * The editors' own formats differ, and they rewrite the whole file, which would lose the lines of
 * a session that runs beside this one. */
#ifndef KBS_SHELL_EDITOR_HISTORY_H
#define KBS_SHELL_EDITOR_HISTORY_H

/* Gives the file's last lines to the editor. `path` may be NULL. */
void history_open(const char *path);
void history_close(void);

#endif
