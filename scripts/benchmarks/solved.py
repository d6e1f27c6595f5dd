"""A plot of problems solved against time, from the tables that completion and proving leave.

It goes to solved.svg in the build folder. Peers that cannot be run here are drawn dashed, from the
tables beside the problems."""

import math
from dataclasses import dataclass

from benchmarks.measure import BUILD, Options
from benchmarks.tables import Row, column, read_rows

SOLVED = {"succeeded", "proved", "disproved"}
COLOURS = ["#1a56a0", "#b35900", "#4d7c2a"]
PANEL_WIDTH, HEIGHT = 440, 375
LEFT, RIGHT, TOP, BOTTOM = 50, 420, 36, 270
SHORTEST, LONGEST = -3, 1  # powers of ten, in seconds


@dataclass(frozen=True)
class Curve:
    name: str
    times: list[float]
    listed: bool = False


def x_of(seconds: float) -> float:
    power = min(max(math.log10(max(seconds, 1e-9)), SHORTEST), LONGEST)
    return LEFT + (RIGHT - LEFT) * (power - SHORTEST) / (LONGEST - SHORTEST)


def y_of(count: int, total: int) -> float:
    return BOTTOM - (BOTTOM - TOP) * count / total


def label(x: float, y: float, text: str, anchor: str, colour: str = "#222") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'


def axes(title: str, total: int) -> list[str]:
    parts = [label(LEFT, TOP - 14, title, "start")]
    parts.append(label((LEFT + RIGHT) / 2, BOTTOM + 38, "seconds for each problem", "middle"))
    for power in range(SHORTEST, LONGEST + 1):
        x = x_of(10.0**power)
        parts.append(f'<path d="M{x:.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>')
        parts.append(label(x, BOTTOM + 18, f"{10.0**power:g}", "middle"))
    step = 100 if total > 200 else 20
    for count in [*range(0, total - step // 4, step), total]:
        y = y_of(count, total)
        parts.append(f'<path d="M{LEFT} {y:.0f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(label(LEFT - 6, y + 4, str(count), "end"))
    return parts


def panel(title: str, total: int, limit: float, curves: list[Curve]) -> list[str]:
    parts = axes(title, total)
    for index, curve in enumerate(curve for curve in curves if curve.times):
        times = [time for time in curve.times if time <= limit]
        steps = (f"H{x_of(t):.1f}V{y_of(n, total):.1f}" for n, t in enumerate(times, 1))
        dashes = ' stroke-dasharray="5 3"' if curve.listed else ""
        parts.append(
            f'<path d="M{LEFT} {BOTTOM}{"".join(steps)}H{x_of(limit):.1f}" fill="none" '
            f'stroke="{COLOURS[index]}" stroke-width="2"{dashes}/>'
        )
        name = f"{curve.name}{', as listed' if curve.listed else ''}: {len(times)}"
        parts.append(label(LEFT, BOTTOM + 58 + 17 * index, name, "start", COLOURS[index]))
    return parts


def ours(rows: list[Row]) -> Curve:
    return Curve("kbs", column([row for row in rows if row["outcome"] in SOLVED], "seconds"))


def run(options: Options) -> bool:
    def listed(table: str, name: str, heading: str) -> Curve:
        rows = read_rows(options.problems / table) if options.problems else []
        return Curve(name, column(rows, heading), listed=True)

    completion, proving = read_rows(BUILD / "completion.tsv"), read_rows(BUILD / "proving.tsv")
    if not completion or not proving:
        print("  this needs the results of completion and proving, with --problems FOLDER")
        return True
    maxcomp = listed("completion.tsv", "Maxcomp", "maxcomp_seconds")
    waldmeister = listed("proving.tsv", "Waldmeister", "waldmeister_seconds")
    e_here = Curve("E", column(proving, "e_seconds"))
    panels = [
        panel("Problems completed", len(completion), 10, [ours(completion), maxcomp]),
        panel("Problems decided", len(proving), 5, [ours(proving), e_here, waldmeister]),
    ]
    size = f'width="{PANEL_WIDTH * len(panels)}" height="{HEIGHT}"'
    lines = [f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13">']
    lines.append(f'<rect {size} fill="white"/>')
    for index, parts in enumerate(panels):
        lines += [f'<g transform="translate({index * PANEL_WIDTH})">', *parts, "</g>"]
    (BUILD / "solved.svg").write_text("\n".join([*lines, "</svg>", ""]))
    print(f"  {BUILD / 'solved.svg'}")
    return True
