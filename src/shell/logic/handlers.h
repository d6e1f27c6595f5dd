/* The commands of this folder. */
#ifndef KBS_SHELL_LOGIC_HANDLERS_H
#define KBS_SHELL_LOGIC_HANDLERS_H

#include "shell/call.h"

bool run_prove(Call *call);
bool run_proof(Call *call);

#endif
