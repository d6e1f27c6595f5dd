"""What the sections on public problems share: their folders, and tables of results as TSV."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

Row = dict[str, str]


def problem_folder(problems: Path, name: str) -> Path:
    return problems / name if (problems / name).is_dir() else problems


def read_rows(path: Path) -> list[Row]:
    """No rows if there is no such file."""
    if not path.is_file():
        return []
    with path.open(newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def write_rows(path: Path, header: str, rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file, delimiter="\t", lineterminator="\n")
        writer.writerow(header.split())
        writer.writerows(rows)


def column(rows: Iterable[Row], name: str) -> list[float]:
    """Its times in rising order; `-` is no answer."""
    return sorted(float(row[name]) for row in rows if row.get(name, "-") != "-")
