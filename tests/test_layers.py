"""The folders of src/ use each other in one direction, and only the shell touches the world."""

import re
import subprocess
import unittest

from harness import BUILD, ROOT

USES = {
    "base": [],
    "term": ["base"],
    "order": ["term"],
    "rewrite": ["order"],
    "kernel": ["rewrite"],
    "strategy": ["kernel"],
    "proof": ["kernel"],
    "syntax": ["term"],
    "format": ["syntax", "proof"],
    "teach": ["strategy", "syntax"],
    "shell": ["format", "teach"],
}
WORLD = set(
    "stdin stdout stderr printf vprintf fprintf vfprintf puts fputs putchar fputc fwrite perror "
    "fopen open read write getenv setlocale exit signal sigaction system popen".split()
)
HEAP = {"malloc", "calloc", "realloc", "strdup", "strndup"}


def reachable(layer):
    return {layer}.union(*map(reachable, USES[layer]))


def users_below_shell(functions):
    """The object files that refer to any of the functions, and to which."""
    sources = (path.relative_to(ROOT) for path in (ROOT / "src").rglob("*.c"))
    objects = [source.with_suffix(".o") for source in sources if source.parts[1] != "shell"]
    listing = subprocess.check_output(["nm", "-A", "-P", "-u", *objects], cwd=BUILD, text=True)
    users = {}
    for name, symbol in re.findall(r"^(.*): _*(\w+?)(?:_chk)? ", listing, re.M):
        if symbol in functions:
            users.setdefault(name, []).append(symbol)
    return users


class Layers(unittest.TestCase):
    def test_includes_point_downwards(self):
        wrong = []
        for path in sorted((ROOT / "src").rglob("*.[ch]")):
            name = path.relative_to(ROOT)
            allowed = reachable(name.parts[1])
            for header in re.findall(r'^\s*#\s*include\s*"(.*?)"', path.read_text("utf-8"), re.M):
                if header.split("/")[0] not in allowed or ".." in header:
                    wrong.append(f"{name} includes {header}")
        self.assertFalse(wrong, "\n".join(wrong))

    def test_only_the_shell_reads_prints_or_exits(self):
        self.assertEqual(users_below_shell(WORLD), {})

    def test_memory_is_counted(self):
        self.assertEqual(list(users_below_shell(HEAP)), ["src/base/memory.o"])
