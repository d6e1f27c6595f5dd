/* The files of this folder that are built into the program, each as a string. */
#ifndef KBS_FORMAT_EXPORT_ASSETS_H
#define KBS_FORMAT_EXPORT_ASSETS_H

extern const char page_css[];
extern const char page_js[];
extern const char preamble_tex[];

#endif
