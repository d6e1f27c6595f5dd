"""`countermodel`, the median of 5 runs; the target for the group of order 6 is under 1 s."""

from benchmarks.measure import KBS, BenchError, Options, median, print_table, verdict

TARGET_SECONDS = 1.0

GROUP = """
e * x = x
i(x) * x = e
(x * y) * z = x * (y * z)
"""
LATTICE = """
x * y = y * x
x + y = y + x
(x * y) * z = x * (y * z)
(x + y) + z = x + (y + z)
x * (x + y) = x
x + (x * y) = x
"""
RING = """
0 + x = x
-x + x = 0
x + y = y + x
(x + y) + z = x + (y + z)
(x * y) * z = x * (y * z)
x * (y + z) = (x * y) + (x * z)
(x + y) * z = (x * z) + (y * z)
1 * x = x
x * 1 = x
"""

# The axioms, the equation that should fail, and the size of the smallest such model.
WORKLOADS = {
    "non-commutative group": (GROUP, "x * y = y * x", 6),
    "non-distributive lattice": (LATTICE, "x * (y + z) = (x * y) + (x * z)", 5),
    "non-commutative ring with 1": (RING, "x * y = y * x", 8),
}


def run(options: Options) -> bool:
    rows = []
    all_met = True
    for name, (axioms, equation, size) in WORKLOADS.items():
        script = options.scratch / "axioms.kbs"
        script.write_text(axioms, encoding="utf-8")
        floor = median([KBS, script])
        result = median([KBS, script, "-e", f"countermodel {equation}"])
        if f"countermodel with {size} elements" not in result.stdout:
            raise BenchError(f"countermodel found no {name} of size {size}")
        met = axioms != GROUP or result.seconds < TARGET_SECONDS
        all_met &= met
        times = [f"{result.seconds * 1e3:.1f}", f"{result.seconds / floor.seconds:.1f}"]
        rows.append([name, str(size), *times, verdict(met) if axioms == GROUP else ""])
    print_table(["smallest", "size", "ms", "/ reading the axioms", "target"], rows)
    return all_met
