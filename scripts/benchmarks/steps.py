"""One inference or undo on a state of 1,000 rules; the target is under 10 ms.

Each command is typed at a running kbs and timed until the answer to the next line arrives. The
same on 10 rules shows how the cost grows with the state."""

import os
import statistics
import subprocess
import time
from collections import defaultdict

from benchmarks.measure import KBS, BenchError, Options, print_table, verdict

TARGET_SECONDS = 0.010
ROUNDS = 50
MARKER = "done"

# In this order each applies, and as many undos lead back to the state that `setup` makes.
COMMANDS = [
    "deduce r1 r2",
    "simplify e1",
    "delete e2",
    "orient e3",
    "compose r3",
    "collapse r4",
]


def setup(rules: int) -> list[str]:
    return [
        "precedence f > g > a > b",
        "f(f(x, y), z) -> f(x, f(y, z))",
        "f(g(x), x) -> b",
        "g(g(a)) -> g(b)",
        "f(g(b), a) -> a",
        "g(b) -> b",
        *(f"f(c{number}, g(x)) -> g(c{number})" for number in range(rules - 5)),
        "f(c1, g(a)) = a",
        "a = a",
        "g(f(a, a)) = a",
        f"assert rules {rules}",
    ]


def type_line(process: "subprocess.Popen[str]", line: str) -> float:
    assert process.stdin and process.stdout
    start = time.perf_counter()
    process.stdin.write(f"{line}\nsay {MARKER}\n")
    process.stdin.flush()
    while answer := process.stdout.readline():
        if MARKER in answer and "say" not in answer:
            return time.perf_counter() - start
        if "error:" in answer:
            raise BenchError(f"{line}: {answer.strip()}")
    raise BenchError(f"kbs ended at: {line}")


def time_commands(options: Options, rules: int) -> dict[str, list[float]]:
    script = options.scratch / "state.kbs"
    script.write_text("\n".join(setup(rules)), encoding="utf-8")
    times = defaultdict(list)
    with subprocess.Popen(
        [KBS, "-i"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        cwd=options.scratch,
        env={**os.environ, "XDG_STATE_HOME": str(options.scratch)},
    ) as process:
        type_line(process, f"load {script.name}")
        for line in (COMMANDS + ["undo"] * len(COMMANDS)) * ROUNDS:
            times[line.split()[0]].append(type_line(process, line))
    return times


def run(options: Options) -> bool:
    small, large = time_commands(options, 10), time_commands(options, 1000)
    rows = []
    all_met = True
    for name, times in large.items():
        typical = statistics.median(times)
        ratio = typical / statistics.median(small[name])
        met = typical < TARGET_SECONDS
        all_met &= met
        figures = [f"{typical * 1e3:.3f}", f"{max(times) * 1e3:.3f}", f"{ratio:.1f}"]
        rows.append([name, *figures, verdict(met)])
    print_table(["", "median ms", "worst ms", "/ 10 rules", "target"], rows)
    return all_met
