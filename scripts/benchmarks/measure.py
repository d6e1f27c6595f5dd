"""What the sections share: running a program for its true time and memory, and printing tables."""

import os
import signal
import statistics
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("KBS_BUILD", ROOT / "build"))
KBS = BUILD / "kbs"

Command = Sequence[str | Path]


class BenchError(Exception):
    """A run went wrong, so that its time would mean nothing."""


@dataclass(frozen=True)
class Options:
    scratch: Path  # an empty folder for this section
    problems: Path | None  # --problems
    limit: float | None  # --limit
    alone: bool  # --alone


@dataclass(frozen=True)
class Measurement:
    status: int  # negative for a signal
    seconds: float
    cpu_seconds: float
    megabytes: float
    timed_out: bool
    stdout: str
    stderr: str


def measure(command: Command, limit: float = 60, stdin: str = "") -> Measurement:
    """One run, killed after `limit` seconds."""
    with tempfile.NamedTemporaryFile("r") as report:
        launcher: Command = [BUILD / "tests/tools/measure", report.name, str(limit), *command]
        result = subprocess.run(
            launcher, input=stdin, capture_output=True, encoding="utf-8", errors="replace"
        )
        if result.returncode != 0:
            raise BenchError(result.stderr.strip())
        status, seconds, cpu_seconds, peak = map(float, report.read().split())
    timed_out = status == -signal.SIGKILL and seconds >= limit
    return Measurement(
        int(status), seconds, cpu_seconds, peak / 1e6, timed_out, result.stdout, result.stderr
    )


def median(command: Command, runs: int = 5, limit: float = 60, stdin: str = "") -> Measurement:
    """The median times and the highest peak of several runs, each of which must succeed."""
    results = []
    for _ in range(runs):
        result = measure(command, limit, stdin)
        if result.status != 0:
            words = " ".join(map(str, command))
            raise BenchError(f"{words} ended with status {result.status}\n{result.stderr[:2000]}")
        results.append(result)
    return replace(
        results[0],
        seconds=statistics.median(result.seconds for result in results),
        cpu_seconds=statistics.median(result.cpu_seconds for result in results),
        megabytes=max(result.megabytes for result in results),
    )


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """The first column is set left and the others right."""
    widths = [max(map(len, column)) for column in zip(header, *rows)]
    for first, *others in (header, *rows):
        cells = (cell.rjust(width) for cell, width in zip(others, widths[1:]))
        print("", first.ljust(widths[0]), *cells, sep="  ", flush=True)
