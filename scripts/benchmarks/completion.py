"""Completion with no order given: at least 70 problems of 91, with a median under 10 ms.

The problems are the .trs files in FOLDER/completion, or in FOLDER itself. Times are of the whole
process. The results go to completion.tsv in the build folder. Without --alone, the naive judge
then confirms every success."""

import json
import math
import os
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import (
    BUILD,
    KBS,
    ROOT,
    BenchError,
    Options,
    measure,
    median,
    print_table,
    verdict,
)
from benchmarks.tables import column, problem_folder, read_rows, write_rows

LIMIT = 10.0
JUDGE_LIMIT = 3600
TARGET_SHARE = 70 / 91
TARGET_MEDIAN = 0.010
TARGET_GROUPS = 0.005
GROUPS = ["e * x = x", "i(x) * x = e", "(x * y) * z = x * (y * z)", "complete", "assert convergent"]
PEER = "maxcomp_seconds"


@dataclass(frozen=True)
class Result:
    problem: Path
    outcome: str
    seconds: float
    cpu_seconds: float
    megabytes: float
    order: str
    rules: int
    state: str  # as JSON


def solve(problem: Path, limit: float) -> Result:
    # The JSON has a verdict, and checking a stopped run for it must end too.
    commands = ["-e", f"set time {math.ceil(limit)}", "-e", f"complete time {limit:f}"]
    done = measure([KBS, "--json", problem, *commands], 2 * limit + 30)
    if done.status != 0:
        raise BenchError(f"{problem.name} ended with status {done.status}\n{done.stderr[:2000]}")
    state = json.loads(done.stdout)
    figures = done.seconds, done.cpu_seconds, done.megabytes
    system = state["order"]["kind"], len(state["rules"]), done.stdout
    return Result(problem, state["outcome"], *figures, *system)


def objection(result: Result) -> str:
    """What the judge has against a success; empty if it is confirmed."""
    judge = ROOT / "tests/tools/judge.py"
    done = measure([sys.executable, judge, result.problem, "-"], JUDGE_LIMIT, result.state)
    reason = (done.stdout + done.stderr).strip() or "the judge did not finish"
    return "" if done.status == 0 else f"{result.problem.stem}: {reason}"


def write_table(results: list[Result], path: Path) -> None:
    rows = []
    for r in results:
        figures = f"{r.seconds:.4f}", f"{r.cpu_seconds:.4f}", f"{r.megabytes:.1f}"
        rows.append([r.problem.stem, r.outcome, *figures, r.order, str(r.rules)])
    write_rows(path, "problem outcome seconds cpu_seconds megabytes order rules", rows)


def profile_row(name: str, times: list[float], limit: float) -> list[str]:
    counts = [str(sum(time <= bound for time in times)) for bound in (0.01, 0.1, 1, limit + 1)]
    return [name, *counts, f"{statistics.median(times) * 1e3:.1f}" if times else "-"]


def run_problems(folder: Path, limit: float, alone: bool) -> bool:
    problems = sorted(folder.glob("*.trs"))
    if not problems:
        raise BenchError(f"{folder} has no .trs files")
    results = [solve(problem, limit) for problem in problems]
    write_table(results, BUILD / "completion.tsv")
    solved = [result for result in results if result.outcome == "succeeded"]
    times = [result.seconds for result in solved]
    peer = column(read_rows(folder.with_suffix(".tsv")), PEER)
    rows = [profile_row("kbs", times, limit)]
    rows += [profile_row("Maxcomp, as listed", peer, limit)] if peer else []
    print_table(["solved within", "10 ms", "0.1 s", "1 s", f"{limit:g} s", "median ms"], rows)
    met = len(solved) >= TARGET_SHARE * len(results) and statistics.median(times) < TARGET_MEDIAN
    print(f"  {len(solved)} of {len(results)} solved: {verdict(met)}")
    for outcome in ("failed", "stopped"):
        print(f"  {outcome}:", *(r.problem.stem for r in results if r.outcome == outcome))
    print(f"  each problem: {BUILD / 'completion.tsv'}", flush=True)
    if alone:
        return met
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        objections = list(filter(None, pool.map(objection, solved)))
    print(f"  {len(solved) - len(objections)} confirmed by the judge", *objections, sep="\n  ")
    return met and not objections


def run(options: Options) -> bool:
    seconds = median([KBS, *(word for line in GROUPS for word in ("-e", line))], 50).seconds
    met = seconds < TARGET_GROUPS
    print(f"  the group axioms: {seconds * 1e3:.2f} ms, {verdict(met)}", flush=True)
    if not options.problems:
        print("  the rest needs --problems FOLDER")
        return met
    folder = problem_folder(options.problems, "completion")
    return run_problems(folder, options.limit or LIMIT, options.alone) and met
