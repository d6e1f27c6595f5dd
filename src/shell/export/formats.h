/* The formats of `export`. Each reads what follows FILE to the end of the command, and appends the
 * whole file to `out`, or refuses. */
#ifndef KBS_SHELL_EXPORT_FORMATS_H
#define KBS_SHELL_EXPORT_FORMATS_H

#include "shell/call.h"

bool export_html(Call *call, Text *out);
bool export_latex(Call *call, Text *out);
bool export_dot(Call *call, Text *out);
bool export_state(Call *call, Text *out);
bool export_trs(Call *call, Text *out);
bool export_ari(Call *call, Text *out);
bool export_tptp(Call *call, Text *out);
bool export_certificate(Call *call, Text *out);

/* What `export latex` has besides the session. Each appends the body of an article. */

bool export_peak(Call *call, Text *out);
bool export_comparison(Call *call, Text *out);

#endif
