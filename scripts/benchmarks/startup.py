"""From start to exit, the median of 200 runs; the target is under 5 ms and 5 MB."""

from benchmarks.measure import KBS, Command, Options, median, print_table, verdict

RUNS = 200
TARGET_SECONDS = 0.005
TARGET_MEGABYTES = 5


def run(options: Options) -> bool:
    floor = median(["true"], RUNS)
    rows = [["true", f"{floor.seconds * 1e3:.2f}", "1.0", f"{floor.megabytes:.1f}", ""]]
    commands: dict[str, Command] = {
        "kbs, empty input": [KBS],
        "kbs, one rule": [KBS, "-e", "f(f(x)) -> x"],
    }
    all_met = True
    for name, command in commands.items():
        result = median(command, RUNS)
        met = result.seconds < TARGET_SECONDS and result.megabytes < TARGET_MEGABYTES
        all_met &= met
        times = [f"{result.seconds * 1e3:.2f}", f"{result.seconds / floor.seconds:.1f}"]
        rows.append([name, *times, f"{result.megabytes:.1f}", verdict(met)])
    print_table(["", "ms", "/ true", "MB", "target"], rows)
    return all_met
