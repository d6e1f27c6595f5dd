AC_INIT([kbs], [0.1.0])
AC_CONFIG_SRCDIR([src/term/term.h])
AC_CONFIG_AUX_DIR([.aux])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
PKG_CHECK_MODULES([CHECK], [check])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([__gmpz_init], [gmp])
AC_SEARCH_LIBS([utf8proc_map], [utf8proc])
AC_SEARCH_LIBS([picosat_init], [picosat])
AC_SEARCH_LIBS([readline], [readline])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
