/* GNU Readline, or libedit's imitation of it. */
#ifndef KBS_SHELL_EDITOR_LIBRARY_H
#define KBS_SHELL_EDITOR_LIBRARY_H

#include <stdio.h> /* both use FILE without it */

#ifdef KBS_LIBEDIT
#include <editline/readline.h>
#else
#include <readline/history.h>
#include <readline/readline.h>
#endif

#endif
