"""Measures kbs. The exit status is 1 if a figure misses its target."""

import argparse
import importlib
import os
import pkgutil
import platform
import sys
import tempfile
from pathlib import Path
from types import ModuleType

from benchmarks.measure import BenchError, Options


def sections() -> dict[str, ModuleType]:
    found = pkgutil.iter_modules([str(Path(__file__).parent)])
    names = sorted(module.name for module in found if not module.name.startswith("_"))
    modules = {name: importlib.import_module(f"benchmarks.{name}") for name in names}
    return {name: module for name, module in modules.items() if hasattr(module, "run")}


def title(module: ModuleType) -> str:
    return (module.__doc__ or "").partition("\n")[0]


def run_section(module: ModuleType, arguments: argparse.Namespace) -> bool:
    with tempfile.TemporaryDirectory(prefix="kbs-bench-") as scratch:
        try:
            options = Options(Path(scratch), arguments.problems, arguments.limit, arguments.alone)
            return bool(module.run(options))
        except BenchError as error:
            print(f"  failed: {error}")
            return False


def main() -> int:
    known = sections()
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help="by default, all")
    parser.add_argument("--list", action="store_true", help="name the sections")
    parser.add_argument("--problems", type=Path, metavar="FOLDER", help="public problem sets")
    parser.add_argument("--limit", type=float, metavar="SECONDS", help="time for each problem")
    parser.add_argument("--alone", action="store_true", help="run no other tool beside kbs")
    arguments = parser.parse_args()
    for name in arguments.sections:
        if name not in known:
            parser.error(f"there is no section {name}; there are {', '.join(known)}")
    if arguments.problems and not arguments.problems.is_dir():
        parser.error(f"{arguments.problems} is not a folder")
    if arguments.list:
        for name, module in known.items():
            print(f"{name:12} {title(module)}")
        return 0
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, load {os.getloadavg()[0]:.1f}")
    met = True
    for name in arguments.sections or known:
        print(f"\n{name}: {title(known[name])}", flush=True)
        met &= run_section(known[name], arguments)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
