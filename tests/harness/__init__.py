"""What the tests in Python share: where things are, and a test case that runs kbs."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("KBS_BUILD", ROOT / "build")).resolve()
KBS = BUILD / "kbs"
SANITIZED = bool(os.environ.get("KBS_SANITIZED"))

# Seconds after which a test counts as hung. No test measures speed.
PATIENCE = 300

# Not 1, which a test may expect of kbs.
SANITIZER_STATUS = 99


def needs(*programs):
    """Marks a test that uses large outside programs. It runs under `scripts/test --all` only,
    and there it fails if one is missing."""
    wanted = os.environ.get("KBS_TEST_ALL") == "1"
    return unittest.skipUnless(wanted, f"needs {', '.join(programs)} (scripts/test --all)")


def for_each(files, check):
    """A class decorator that adds one test, `check(self, path)`, for each file."""

    def add_tests(case):
        for path in sorted(files):
            name = os.path.relpath(path, ROOT)
            setattr(case, f"test {name}", lambda self, path=path: check(self, path))
        return case

    return add_tests


class Case(unittest.TestCase):
    """Each test has an empty working folder, `scratch`, and a home of its own, `home`."""

    maxDiff = None

    def setUp(self):
        top = Path(tempfile.mkdtemp(prefix="kbs-")).resolve()
        self.addCleanup(shutil.rmtree, top, ignore_errors=True)
        self.scratch = top / "work"
        self.home = top / "home"
        self.scratch.mkdir()
        self.home.mkdir()

    def environment(self, changes=None):
        """Nothing of the caller's settings; a change to None removes the variable."""
        settings = {
            "PATH": f"{BUILD}{os.pathsep}{os.environ['PATH']}",
            "HOME": self.home,
            "LANG": "C.UTF-8",
            "TERM": "xterm",
            "INPUTRC": os.devnull,
            **{f"{kind}SAN_OPTIONS": f"exitcode={SANITIZER_STATUS}" for kind in ("A", "UB", "T")},
            **(changes or {}),
        }
        return {name: str(value) for name, value in settings.items() if value is not None}

    def write(self, name, content):
        """Makes a file in the working folder, from text or bytes."""
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def execute(self, *command, stdin="", status=0, env=None, **options):
        """Runs a program to its end and checks its exit status, unless `status` is None.
        Other options are those of subprocess.run."""
        defaults = {"cwd": self.scratch, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        result = subprocess.run(
            [str(word) for word in command],
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            env=self.environment(env),
            **{**defaults, "timeout": PATIENCE, **options},
        )
        result.stdout = (result.stdout or b"").decode(errors="replace")
        result.stderr = (result.stderr or b"").decode(errors="replace")
        if status is not None and result.returncode != status:
            self.fail(
                f"{result.args} ended with status {result.returncode}, not {status}\n"
                f"{result.stdout[-2000:]}{result.stderr[:6000]}"
            )
        return result

    def kbs(self, *arguments, **options):
        return self.execute(KBS, *arguments, **options)
