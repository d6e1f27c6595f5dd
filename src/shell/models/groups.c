#include "shell/models/algebras.h"

static const Command commands[] = {
    {.name = "algebra",
     .usage = "NAME over N|nat: TERM = VALUE; …\n[NAME]",
     .summary = "define an algebra by polynomials or tables, or show one",
     .details =
         "Over N the elements are 0 to N - 1, and a value is a polynomial, taken modulo N, or a "
         "table: [1, 0] for one argument, and for two a list of rows, where the first argument "
         "picks the row. Over `nat` it is a polynomial without negative coefficients. Commas "
         "separate the definitions too, and continue the line. With a name alone it shows that "
         "algebra, and without one it lists them. Algebras are no part of the state: `undo` and "
         "`save` pass them by.",
     .example = "algebra Z3 over 3: x * y = x + y; i(x) = -x; e = 0\n"
                "algebra B over 2: x * y = [[0, 0], [0, 1]]; not(x) = [1, 0]\nalgebra B",
     .kind = COMMAND_VIEW,
     .run = run_algebra},
    {.name = "holds",
     .usage = "NAME [TERM = TERM]",
     .summary = "test E and R, or an equation, in an algebra",
     .details =
         "The answer is exact, and a failure comes with an assignment and the values of both "
         "sides. Polynomials are multiplied out; with tables, at most 20 million "
         "assignments are tried for one equation.",
     .example =
         "x + 0 = x\nx + s(y) = s(x + y)\n"
         "algebra A over nat: 0 = 0; s(x) = x + 1; x + y = x + y\nholds A\nholds A x + x = x",
     .kind = COMMAND_VIEW,
     .run = run_holds},
    {.name = "countermodel",
     .usage = "[TERM = TERM] [size N]",
     .summary = "find a smallest finite model in which an equation fails",
     .details = "It tries each size up to N, by default 8, for a model of E and R in which the "
                "equation fails, or else the goal; an existential goal must have no solution. The "
                "tables are checked by evaluation before they are shown, and kept as the algebra "
                "`last`. Rows are the first argument, columns the last. Finding none proves "
                "nothing: some equations fail only in infinite models.",
     .example = "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\ncountermodel x * y = y * x",
     .kind = COMMAND_VIEW,
     .run = run_countermodel},
};

static const Topic topics[] = {
    {"model", "models algebras validity",
     "An algebra is a non-empty set, its carrier, with an operation for each symbol. An equation "
     "holds in it if both sides have the same value under every assignment to the variables, and "
     "it is a model of E if all of E holds. By Birkhoff's theorem, s = t follows from E exactly "
     "when it holds in every model of E, so one model in which it fails is a disproof. `algebra` "
     "and `holds` test a model of yours, and `countermodel` searches for one.",
     "f(f(x)) = x\nalgebra A over 2: f(x) = x + 1\nholds A\nholds A f(x) = x"},
};

static const CommandGroup model_commands = {"Models", commands, COUNT_OF(commands), topics,
                                            COUNT_OF(topics)};

const CommandGroup *const model_groups[] = {&model_commands, NULL};
