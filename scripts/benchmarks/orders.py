"""`order find` on 20 rules over 10 symbols, the median of 11 runs; the target is under 100 ms."""

import json

from benchmarks.measure import KBS, BenchError, Options, median, print_table, verdict

RUNS = 11
TARGET_SECONDS = 0.1

# Over 0, s, +, *, nil, cons, app, rev, len and sum. Each workload adds three rules.
SHARED = """
x + 0 -> x
0 + y -> y
x + s(y) -> s(x + y)
s(x) + y -> s(x + y)
x * 0 -> 0
0 * y -> 0
s(0) * y -> y
app(nil, y) -> y
app(x, nil) -> x
app(cons(x, y), z) -> cons(x, app(y, z))
app(app(x, y), z) -> app(x, app(y, z))
rev(nil) -> nil
rev(rev(x)) -> x
len(nil) -> 0
len(cons(x, y)) -> s(len(y))
sum(nil) -> 0
sum(cons(x, nil)) -> x
"""
DISTRIBUTE = "x * (y + z) -> (x * y) + (x * z)"
REVERSE = "rev(cons(x, y)) -> app(rev(y), cons(x, nil))"

# By the first kind that takes them; "none" if the search fails.
WORKLOADS = {
    "lpo": [DISTRIBUTE, REVERSE, "(x + y) + z -> x + (y + z)"],
    "rpo": [DISTRIBUTE, REVERSE, "s(x) * y -> (y * x) + y"],
    "kbo": ["s(s(x)) -> x + 0", "sum(rev(x)) -> sum(x)", "len(x) + len(y) -> len(app(x, y))"],
    "poly": ["sum(sum(x)) -> len(x)", "len(len(x)) -> sum(x)", "rev(s(x)) -> app(x, x)"],
    "none": [DISTRIBUTE, REVERSE, "(x * y) + (x * z) -> x * (y + z)"],
}


def run(options: Options) -> bool:
    rows = []
    all_met = True
    for kind, rules in WORKLOADS.items():
        script = options.scratch / f"{kind}.kbs"
        script.write_text("order none" + SHARED + "\n".join(rules) + "\n", encoding="utf-8")
        search = "assert refused order find" if kind == "none" else "order find"
        floor = median([KBS, "--json", script], RUNS)
        result = median([KBS, "--json", script, "-e", search], RUNS)
        found = json.loads(result.stdout)["order"]["kind"]
        if found != kind:
            raise BenchError(f"order find gave {found} for the workload {kind}")
        met = result.seconds < TARGET_SECONDS
        all_met &= met
        times = [f"{result.seconds * 1e3:.1f}", f"{result.seconds / floor.seconds:.1f}"]
        rows.append([kind, *times, verdict(met)])
    print_table(["order found", "ms", "/ reading the rules", "target"], rows)
    return all_met
