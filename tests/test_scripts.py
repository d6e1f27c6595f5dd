"""Every conformance script, and every script of the library, runs to its end."""

from harness import ROOT, Case, for_each


def runs(case, path):
    case.kbs("-q", path)


@for_each((ROOT / "tests/conformance").rglob("*.kbs"), runs)
class Conformance(Case):
    pass


@for_each((ROOT / "scripts").rglob("*.kbs"), runs)
class Library(Case):
    pass
