"""--grade on 300 submissions to the group exercise; the target is under 5 s.

They are the model solution cut off at every length, and each fifth ends in an error."""

from benchmarks.measure import KBS, ROOT, BenchError, Options, median, print_table, verdict

SUBMISSIONS = 300
TARGET_SECONDS = 5
EXERCISE = ROOT / "scripts/exercises/14-groups.kbs"


def run(options: Options) -> bool:
    lines = EXERCISE.with_suffix(".solution").read_text(encoding="utf-8").splitlines()
    files = [options.scratch / f"{number}.kbs" for number in range(SUBMISSIONS)]
    for number, file in enumerate(files):
        steps = lines[: len(lines) - number % len(lines)]
        file.write_text("\n".join(steps + ["complete"] * (number % 5 == 4)), encoding="utf-8")
    alone = median([KBS, "-q", EXERCISE, files[0]], 21)
    graded = median([KBS, "--grade", EXERCISE, *files])
    if len(graded.stdout.splitlines()) != SUBMISSIONS + 1:
        raise BenchError("--grade did not print a row for each submission")
    met = graded.seconds < TARGET_SECONDS
    ratio = graded.seconds / (SUBMISSIONS * alone.seconds)
    row = [f"{SUBMISSIONS} submissions", f"{graded.seconds:.2f}", f"{ratio:.2f}", verdict(met)]
    print_table(["", "s", "/ one kbs for each", "target"], [row])
    return met
