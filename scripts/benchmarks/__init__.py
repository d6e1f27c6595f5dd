"""The sections of scripts/bench: each module here that defines `run(options: Options) -> bool`.

It prints its figures and returns whether they meet their targets; its docstring is its title."""
