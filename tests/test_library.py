"""The theories do what their comments say, and the guide lists the whole library."""

import re

from harness import ROOT, Case, for_each


def completes_as_it_says(case, path):
    text = path.read_text()
    if count := re.search(r"`complete` finds (\d+) rules", text):
        checks = ["complete", "assert convergent", f"assert rules {count[1]}"]
    elif equation := re.search(r"No order can orient (.*):", text):
        checks = [f"assert {equation[1]}", "complete fixed rules 20", "assert not succeeded"]
    elif "`complete` does not end" in text:
        checks = ["complete rules 20", "assert stopped"]
    else:
        case.assertIn("\nassert ", text)
        checks = []
    case.kbs("-q", path, *(word for check in checks for word in ("-e", check)))


@for_each((ROOT / "scripts/theories").glob("*.kbs"), completes_as_it_says)
class Theories(Case):
    pass


class Guide(Case):
    def test_it_names_every_lecture_and_theory(self):
        guide = (ROOT / "doc/lecturing.md").read_text()
        for folder in ("lectures", "theories"):
            for path in (ROOT / "scripts" / folder).glob("*.kbs"):
                self.assertIn(f"`{path.stem}`", guide)
