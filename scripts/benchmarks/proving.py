"""Proving, beside E: at least 430 problems of 459 within 5 s, and more than E within 1 s.

The problems are the .tptp, .p and .pr files in FOLDER/proving, or in FOLDER itself; their known
statuses are in a table beside that folder. Times are of the whole process, with the check of the
proof or model. E gets Waldmeister's files as kbs exports them. The results go to proving.tsv in the
build folder."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import (
    BUILD,
    KBS,
    BenchError,
    Options,
    measure,
    median,
    print_table,
    verdict,
)
from benchmarks.tables import Row, column, problem_folder, read_rows, write_rows

LIMIT = 5.0
TARGET_SHARE = 430 / 459
TARGET_MEGABYTES = 1000
TARGET_EXAMPLE = 0.010
EXAMPLE = ["(x * y) * z = x * (y * z)", "e * x = x", "i(x) * x = e", "x * x = e"]
ANSWERS = {
    "Unsatisfiable": "proved",
    "Theorem": "proved",
    "Satisfiable": "disproved",
    "CounterSatisfiable": "disproved",
}


@dataclass(frozen=True)
class Result:
    problem: str
    outcome: str
    seconds: float
    cpu_seconds: float
    megabytes: float
    e_seconds: float | None


def run_e(problem: Path, limit: float, options: Options) -> float | None:
    if options.alone or not shutil.which("eprover"):
        return None
    if problem.suffix == ".pr":
        exported = options.scratch / f"{problem.stem}.p"
        median([KBS, "-q", problem, "-e", f"export tptp {exported}"], 1)
        problem = exported
    done = measure(["eprover", "--auto", "-s", problem], limit)
    status = re.search(r"SZS status (\w+)", done.stdout)
    return done.seconds if status and status[1] in ANSWERS else None


def solve(problem: Path, limit: float, options: Options) -> Result:
    done = measure([KBS, "--json", problem, "-e", f"prove time {limit:f}"], 2 * limit + 5)
    if done.status != 0:
        raise BenchError(f"{problem.name} ended with status {done.status}\n{done.stderr[:2000]}")
    figures = done.seconds, done.cpu_seconds, done.megabytes
    outcome = json.loads(done.stdout)["outcome"]
    return Result(problem.stem, outcome, *figures, run_e(problem, limit, options))


def write_table(results: list[Result], path: Path) -> None:
    rows = []
    for r in results:
        figures = f"{r.seconds:.4f}", f"{r.cpu_seconds:.4f}", f"{r.megabytes:.1f}"
        peer = f"{r.e_seconds:.4f}" if r.e_seconds else "-"
        rows.append([r.problem, r.outcome, *figures, peer])
    write_rows(path, "problem outcome seconds cpu_seconds megabytes e_seconds", rows)


def within(times: list[float], bound: float) -> int:
    return sum(time <= bound for time in times)


def report(results: list[Result], table: list[Row], limit: float) -> bool:
    decided = [result for result in results if result.outcome in ANSWERS.values()]
    ours = [result.seconds for result in decided]
    e_here = [result.e_seconds for result in results if result.e_seconds]
    e_listed = column(table, "e_seconds")
    profiles = {"kbs": ours, "E": e_here, "E, as listed": e_listed}
    profiles["Waldmeister, as listed"] = column(table, "waldmeister_seconds")
    bounds = 0.01, 0.1, 1, limit
    print_table(
        ["decided within", *(f"{bound:g} s" for bound in bounds)],
        [[name, *(str(within(t, b)) for b in bounds)] for name, t in profiles.items() if t],
    )
    known = {row["problem"]: ANSWERS.get(row["status"]) for row in table}
    wrong = [r.problem for r in decided if known.get(r.problem) not in (None, r.outcome)]
    peak = max(result.megabytes for result in results)
    met = within(ours, limit) >= TARGET_SHARE * len(results) and peak < TARGET_MEGABYTES
    met &= within(ours, 1) > within(e_here or e_listed, 1) and not wrong
    print(f"  {within(ours, limit)} of {len(results)}, in at most {peak:.0f} MB: {verdict(met)}")
    print(f"  against the known status: {len(wrong)}", *wrong)
    print("  undecided:", *(r.problem for r in results if r not in decided or r.seconds > limit))
    return met


def run(options: Options) -> bool:
    lines = [*EXAMPLE, "prove x * y = y * x", "assert proved"]
    seconds = median([KBS, *(word for line in lines for word in ("-e", line))], 50).seconds
    met = seconds < TARGET_EXAMPLE
    print(f"  x * x = e makes a group commute: {seconds * 1e3:.2f} ms, {verdict(met)}", flush=True)
    if not options.problems:
        print("  the rest needs --problems FOLDER")
        return met
    folder = problem_folder(options.problems, "proving")
    problems = sorted(path for path in folder.iterdir() if path.suffix in (".tptp", ".p", ".pr"))
    if not problems:
        raise BenchError(f"{folder} has no .tptp, .p or .pr files")
    limit = options.limit or LIMIT
    results = [solve(problem, limit, options) for problem in problems]
    write_table(results, BUILD / "proving.tsv")
    met &= report(results, read_rows(folder.with_suffix(".tsv")), limit)
    print(f"  each problem: {BUILD / 'proving.tsv'}")
    return met
