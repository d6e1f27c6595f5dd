"""From start to exit, the median of 200 runs; the target is under 5 ms and 5 MB."""

from benchmarks.measure import KBS, Command, Measurement, Options, median, print_table, verdict

RUNS = 200
TARGET_SECONDS = 0.005
TARGET_MEGABYTES = 5


def figures(result: Measurement, floor: Measurement) -> list[str]:
    return [
        f"{result.seconds * 1e3:.2f}",
        f"{result.seconds / floor.seconds:.1f}",
        f"{result.cpu_seconds * 1e3:.2f}",
        f"{result.megabytes:.1f}",
    ]


def run(options: Options) -> bool:
    floor = median(["true"], RUNS)
    rows = [["true", *figures(floor, floor), ""]]
    commands: dict[str, Command] = {
        "kbs, empty input": [KBS],
        "kbs, one rule": [KBS, "-e", "f(f(x)) -> x"],
    }
    all_met = True
    for name, command in commands.items():
        result = median(command, RUNS)
        met = result.seconds < TARGET_SECONDS and result.megabytes < TARGET_MEGABYTES
        all_met &= met
        rows.append([name, *figures(result, floor), verdict(met)])
    print_table(["", "ms", "/ true", "CPU ms", "MB", "target"], rows)
    return all_met
