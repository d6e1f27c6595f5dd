"""Completion under a fixed order, beside E: three times as fast as the best peer, under 200 MB.

The result is unique, so every tool does the same job. Times are of the whole process, with the final
check. Only E can be run here; the other peers' times were taken on another machine, and are scaled
by how E's times compare. The workloads are in tests/speed, or in FOLDER/speed if that is there."""

import random
import shlex
import shutil
import statistics
from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import (
    KBS,
    ROOT,
    Measurement,
    Options,
    measure,
    median,
    print_table,
    verdict,
)

LIMIT = 60.0
TARGET_MEAN = 3
TARGET_MEGABYTES = 200
TARGET_GROWTH = 15
CONSTANTS = sorted(f"c{number}" for number in range(24))


@dataclass(frozen=True)
class Workload:
    name: str
    rules: int
    e_seconds: float | None  # as listed; None if it found no answer within a minute
    best_peer: str
    best_seconds: float


WORKLOADS = [
    Workload("coxeter-e8", 190, 15.0, "Waldmeister", 0.41),
    Workload("coxeter-b20", 552, 11.9, "Waldmeister", 0.47),
    Workload("hurwitz-10752", 1026, None, "kbmag", 0.36),
    Workload("mathieu-11", 1731, None, "kbmag", 0.70),
    Workload("group-psl-2-13", 245, 1.44, "Waldmeister", 0.65),
    Workload("group-s7", 1975, None, "Waldmeister", 48),
    Workload("ground-10000", 25, 0.35, "E", 0.35),
]


def ground_term(dice: random.Random, depth: int) -> str:
    if depth == 0 or dice.random() < 0.15:
        return dice.choice(CONSTANTS)
    if dice.random() < 0.36:
        return f"g({ground_term(dice, depth - 1)})"
    return f"f({ground_term(dice, depth - 1)},{ground_term(dice, depth - 1)})"


def write_ground(folder: Path, count: int) -> Path:
    """So many random ground equations, for kbs and for E. They make all terms equal."""
    dice = random.Random(1)
    equations = [f"{ground_term(dice, 4)} = {ground_term(dice, 3)}" for _ in range(count)]
    symbols = ["g", "f", *CONSTANTS]
    weights = ",".join(f"{symbol}:1" for symbol in symbols)
    command = ["eprover", "-s", "-tKBO6", f"--precedence={'>'.join(symbols)}"]
    command += [f"--order-weights={weights}", "-H(1*Clauseweight(ConstPrio,1,1,1))"]
    clauses = [f"cnf(a{number},axiom,{sides})." for number, sides in enumerate(equations)]
    path = folder / f"ground-{count}.kbs"
    path.write_text("\n".join(["order kbo", "precedence " + " > ".join(symbols), *equations, ""]))
    path.with_suffix(".p").write_text("\n".join([f"% {shlex.join(command)}", *clauses, ""]))
    return path


def write_word(folder: Path, length: int) -> Path:
    """An equation between a long word and its normal form."""
    word = "a(a(b(b(" * (length // 4) + "x" + ")" * length
    path = folder / f"word-{length}.kbs"
    path.write_text(f"order kbo\na(a(x)) -> x\nb(b(x)) -> x\n{word} = x\n")
    return path


def complete(script: Path, rules: int) -> Measurement:
    lines = [f"complete fixed time {LIMIT:f}", "assert succeeded", f"assert rules {rules}"]
    return median([KBS, "-q", script, *(word for line in lines for word in ("-e", line))], 3)


def run_e(problem: Path, limit: float) -> float | None:
    """The first line of the problem is E's command for it."""
    with problem.open() as file:
        options = shlex.split(file.readline().removeprefix("%"))[1:]
    done = measure(["eprover", *options, problem], limit)
    return done.seconds if "SZS status Satisfiable" in done.stdout else None


def locate(workload: Workload, options: Options) -> Path:
    folders = [options.problems / "speed"] if options.problems else []
    for folder in [*folders, ROOT / "tests/speed"]:
        if (script := folder / f"{workload.name}.kbs").is_file():
            return script
    return write_ground(options.scratch, 10_000)


def compare_with_peers(options: Options) -> bool:
    scripts = {workload: locate(workload, options) for workload in WORKLOADS}
    ours = {w: complete(script, w.rules) for w, script in scripts.items()}
    beside_e = shutil.which("eprover") and not options.alone
    runnable = [w for w in WORKLOADS if w.e_seconds and beside_e]
    theirs = {w: run_e(scripts[w].with_suffix(".p"), options.limit or LIMIT) for w in runnable}
    ratios = [seconds / w.e_seconds for w, seconds in theirs.items() if seconds and w.e_seconds]
    scale = statistics.geometric_mean(ratios) if ratios else 1
    rows, gains = [], []
    for w, result in ours.items():
        e_seconds = theirs.get(w)
        best = e_seconds if w.best_peer == "E" and e_seconds else w.best_seconds * scale
        gains.append(best / result.seconds)
        figures = f"{result.seconds:.3f}", f"{result.megabytes:.0f}"
        peers = f"{e_seconds:.2f}" if e_seconds else "-", w.best_peer, f"{best:.2f}"
        rows.append([w.name, str(w.rules), *figures, *peers, f"{gains[-1]:.1f}"])
    print_table(["", "rules", "kbs s", "MB", "E s", "best peer", "its s", "/ kbs"], rows)
    mean = statistics.geometric_mean(gains)
    peak = max(result.megabytes for result in ours.values())
    met = min(gains) >= 1 and mean >= TARGET_MEAN and peak < TARGET_MEGABYTES
    origin = f"scaled by {scale:.2f}" if ratios else "not scaled, since E was not run"
    print(f"  listed times {origin}; geometric mean {mean:.1f}: {verdict(met)}\n", flush=True)
    return met


def check_scaling(folder: Path) -> bool:
    rows, all_met = [], True
    for name, write, rules in (("ground equations", write_ground, 25), ("letters", write_word, 2)):
        small, large = (complete(write(folder, count), rules) for count in (10_000, 100_000))
        growth = large.seconds / small.seconds, large.megabytes / small.megabytes
        all_met &= (met := max(growth) <= TARGET_GROWTH)
        times = f"{small.seconds:.3f}", f"{large.seconds:.3f}", f"{growth[0]:.1f}"
        memory = f"{small.megabytes:.0f}", f"{large.megabytes:.0f}", f"{growth[1]:.1f}"
        rows.append([name, *times, *memory, verdict(met)])
    print_table(["10,000 and 100,000", "s", "s", "ratio", "MB", "MB", "ratio", "target"], rows)
    return all_met


def run(options: Options) -> bool:
    return compare_with_peers(options) & check_scaling(options.scratch)
