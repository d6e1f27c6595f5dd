/* A session as one web page that needs nothing else. All of it is in the markup, as a handout;
 * page.js shows it one scene at a time. Everything appends to `out`. */
#ifndef KBS_FORMAT_EXPORT_HTML_H
#define KBS_FORMAT_EXPORT_HTML_H

#include "format/export/figure.h"
#include "format/export/markup.h"
#include "format/export/story.h"
#include "proof/proof.h"

/* `proof` may be NULL. Once the budget is spent the page is incomplete. */
void html_page(Text *out, const Story *story, const Proof *proof, Budget *budget);

/* Its parts. */

extern const Markup html;

void html_symbol(Text *out, const char *bytes, size_t length);
/* Lines of the terminal, with their styles. */
void html_screen(Text *out, const char *lines);
void html_figure(Text *out, const Printer *printer, const Figure *figure);
void html_proof(Text *out, const Printer *printer, const Proof *proof);
/* Each item, order and goal once, with the frames during which it holds. Frames are numbered from
 * 0: those of a scene's beats, and then the scene's own. */
void html_state(Text *out, const Story *story);

/* Characters of one term. */
enum { HTML_TERM_LIMIT = 300 };

#endif
