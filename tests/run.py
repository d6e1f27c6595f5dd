#!/usr/bin/env python3
"""Runs the tests in tests/**/test_*.py and the given Check programs; see doc/testing.md."""

import argparse
import importlib
import multiprocessing
import os
import re
import subprocess
import sys
import time
import unittest
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

sys.dont_write_bytecode = True

from harness import BUILD, PATIENCE, ROOT  # noqa: E402

TESTS = ROOT / "tests"

# Workers are forked, and get a job by its index here.
jobs = []


@dataclass
class Outcome:
    passed: int = 0
    failures: list = field(default_factory=list)
    skips: list = field(default_factory=list)
    seconds: float = 0


def run_program(name):
    """A Check program counts as many tests as it says it ran."""
    try:
        result = subprocess.run(
            [BUILD / name], cwd=BUILD, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, errors="replace", timeout=3 * PATIENCE,
        )  # fmt: skip
    except (OSError, subprocess.TimeoutExpired) as error:
        return Outcome(failures=[str(error)])
    counts = re.search(r"Checks: (\d+), Failures: (\d+), Errors: (\d+)", result.stdout)
    total, failures, errors = map(int, counts.groups()) if counts else (0, 0, 0)
    outcome = Outcome(passed=total - failures - errors)
    if result.returncode != 0 or total == 0:
        outcome.failures = [f"{result.stdout}exit status {result.returncode}"]
        outcome.failures += [""] * (failures + errors - 1)
    return outcome


def run_case(case):
    result = unittest.TestResult()
    unittest.TestSuite([case]).run(result)
    problems = [f"{test}\n{trace}" for test, trace in result.errors + result.failures]
    if problems:
        return Outcome(failures=["\n".join(problems)])
    if result.skipped:
        return Outcome(skips=[result.skipped[0][1]])
    return Outcome(passed=1)


def run_job(index):
    _, run, argument = jobs[index]
    start = time.monotonic()
    outcome = run(argument)
    outcome.seconds = time.monotonic() - start
    return outcome


def cases_in(suite):
    for member in suite:
        yield from cases_in(member) if isinstance(member, unittest.TestSuite) else [member]


def discover(programs):
    for name in programs:
        yield name, run_program, name
    for path in sorted(TESTS.rglob("test_*.py")):
        module = importlib.import_module(".".join(path.relative_to(TESTS).with_suffix("").parts))
        for case in cases_in(unittest.defaultTestLoader.loadTestsFromModule(module)):
            name = case.id().removeprefix(f"{module.__name__}.")
            yield f"{path.relative_to(ROOT)} {name}", run_case, case


def select(found, words):
    """A word that is a path from here is taken from the top of the project."""
    chosen = set()
    for word in words:
        part = os.path.relpath(Path(word).resolve(), ROOT) if "/" in word else word
        matching = {name for name, _, _ in found if word in name or part in name}
        if not matching:
            sys.exit(f"no test has `{word}` in its name")
        chosen |= matching
    return [job for job in found if job[0] in chosen or not words]


def run_all(workers, verbose):
    passed, failed, skips = 0, 0, Counter()
    with ProcessPoolExecutor(workers, multiprocessing.get_context("fork")) as pool:
        for (name, _, _), outcome in zip(jobs, pool.map(run_job, range(len(jobs)))):
            passed += outcome.passed
            failed += len(outcome.failures)
            skips.update(outcome.skips)
            if outcome.failures:
                print(f"FAIL {name}\n{outcome.failures[0]}", flush=True)
            elif verbose:
                print(f"{'skip' if outcome.skips else 'ok  '} {outcome.seconds:6.2f} s  {name}")
    for reason, count in sorted(skips.items()):
        print(f"skipped {count}: {reason}")
    print(f"{passed} passed, {failed} failed")
    return failed == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="run only tests with one of these in their name")
    parser.add_argument("--programs", default="", help="Check programs, from the build folder")
    parser.add_argument("--update", action="store_true", help="rewrite transcripts and examples")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count(), help="tests at a time")
    parser.add_argument("-v", "--verbose", action="store_true", help="list each test and its time")
    options = parser.parse_args()
    if options.update:
        os.environ["KBS_UPDATE"] = "1"
    jobs.extend(select(list(discover(options.programs.split())), options.words))
    return 0 if run_all(options.jobs, options.verbose) else 1


if __name__ == "__main__":
    sys.exit(main())
