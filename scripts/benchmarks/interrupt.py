"""From Ctrl-C to the next prompt, the worst of 3 tries; the target is under 100 ms."""

import os
import pty
import select
import time

from benchmarks.measure import KBS, BenchError, Options, print_table, verdict

TARGET_SECONDS = 0.1
WAITS = 0.3, 0.7, 1.5
PROMPT = b"kbs> "
PATIENCE = 60
BRAID = ["a(b(a(x))) = b(a(b(x)))", "order kbo with precedence a > b"]
RING = ["load theories/ring", "x * (x * (x * (x * x))) = x"]
RUNS = {
    "complete, words": [*BRAID, "complete fixed"],
    "complete, terms": ["load theories/band", "complete"],
    "complete basic": ["load theories/group", "precedence i > * > e", "complete basic"],
    "prove": [*RING, "prove x * y = y * x"],
    "countermodel": [*RING, "countermodel x * y = y * x size 64"],
}


def await_prompt(terminal: int) -> None:
    shown = b""
    while not shown.endswith(PROMPT):
        if not select.select([terminal], [], [], PATIENCE)[0]:
            raise BenchError(f"no prompt after {shown[-300:]!r}")
        shown += os.read(terminal, 1 << 16)


def latency(lines: list[str], wait: float, options: Options) -> float:
    child, terminal = pty.fork()
    if child == 0:
        os.execve(KBS, ["kbs", "--color=never"], {"HOME": str(options.scratch), "TERM": "dumb"})
    try:
        for line in lines:
            await_prompt(terminal)
            os.write(terminal, f"{line}\r".encode())
        time.sleep(wait)
        if os.read(terminal, 1 << 16).endswith(PROMPT):
            raise BenchError(f"`{lines[-1]}` ended by itself")
        start = time.perf_counter()
        os.write(terminal, b"\x03")
        await_prompt(terminal)
        return time.perf_counter() - start
    finally:
        os.close(terminal)
        os.waitpid(child, 0)


def run(options: Options) -> bool:
    worst = {name: max(latency(lines, w, options) for w in WAITS) for name, lines in RUNS.items()}
    rows = [[name, f"{s * 1e3:.0f}", verdict(s < TARGET_SECONDS)] for name, s in worst.items()]
    print_table(["", "ms", "target"], rows)
    return max(worst.values()) < TARGET_SECONDS
