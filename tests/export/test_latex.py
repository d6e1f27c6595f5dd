"""LaTeX as source, and as pdflatex sets it."""

import re

from export import sessions
from harness import Case, needs


class Source(Case):
    def source(self, script, options=""):
        text = self.kbs("-q", "-", "-e", f"export latex - {options}", stdin=script).stdout
        return text.split("\\begin{document}")[1]

    def test_the_table_names_the_rule_on_each_line(self):
        lines = re.findall(r"^\d+&\\textsc{(\w+)} (?:\\kbsnote{(.*?)})?", self.source(sessions.BY_HAND), re.M)
        self.assertEqual(
            [" ".join(line).strip() for line in lines],
            ["given", "order", "orient e1", "orient e2", "orient e3", "deduce r3, r2 at 1"]
            + ["simplify e4 by r1", "orient e4"],
        )

    def test_formulas_are_mathematics(self):
        source = self.source("infix ∘ 7\nf(x1, α) ∘ x1⁻ -> x1")
        self.assertIn(r"$\mathsf{f}(x_{1}, ", source.replace("\\allowbreak ", ""))
        self.assertIn(r"\mathbin{\circ}", source)
        self.assertIn(r"\alpha", source)

    def test_users_text_makes_no_command(self):
        for options in ("", "beamer", "proof", "proof tree", "peak r1 r2 at 1", "compare r1"):
            source = self.source(sessions.hostile(), options)
            self.assertNotRegex(source, r"[^\n -~]|\\input|\^\^|\\N\b", options)


@needs("pdflatex", "pdftotext")
class Typeset(Case):
    def typeset(self, script, options=""):
        """The text of the PDF, once TeX has found nothing too wide, too high or missing."""
        self.kbs("-q", self.write("s.kbs", script), "-e", f"export latex out.tex {options}")
        self.execute("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "out.tex")
        log = (self.scratch / "out.log").read_text("latin-1")
        faults = re.findall(r"^(?:Overfull|Missing character).*|\S+pk>", log, re.M)
        self.assertEqual(faults, [], options)
        return re.sub(r"\s+", "", self.execute("pdftotext", "out.pdf", "-").stdout)

    def test_table(self):
        text = self.typeset(sessions.BY_HAND)
        self.assertIn("Onepairdoesnotjoin.", text)
        self.assertIn("(x∗y)∗z→x∗(y∗z)", text)

    def test_beamer(self):
        text = self.typeset(sessions.BY_HAND, "beamer")
        self.assertIn("Deducer3,r2at1", text)
        self.assertIn("3criticalpairs", text)

    def test_peak(self):
        self.assertIn("normalformsdiffer", self.typeset(sessions.BY_HAND + "undo 3", "peak r3 r2 at 1"))
        text = self.typeset(sessions.BY_HAND, "peak r3 r2 at 1")
        for part in ("r1atroot", "r4atroot", "joinable"):
            self.assertIn(part, text)

    def test_comparison(self):
        self.assertIn("argument1decreases", self.typeset(sessions.BY_HAND, "compare r3"))
        self.assertIn("leftweight", self.typeset("order kbo", "compare f(g(x)), g(f(x))"))
        self.assertIn("difference", self.typeset("order poly", "compare f(x, x), x"))

    def test_proofs(self):
        self.assertIn("Theoremx∗y=y∗x", self.typeset(sessions.PROVED, "proof"))
        self.assertIn("trans", self.typeset(sessions.PROVED, "proof tree"))
        self.assertIn("holdswithx=b", self.typeset("f(b) = a\ngoal exists x: f(x) = a\nprove", "proof"))

    def test_ordered_mode(self):
        self.assertIn("orderedmode", self.typeset(sessions.ORDERED, "beamer"))
        self.assertIn("e1:rlat1", self.typeset(sessions.ORDERED, "peak r1 e1:rl at 1"))

    def test_hostile_text(self):
        for options in ("", "beamer", "proof", "proof tree", "peak r1 r2 at 1", "compare r1"):
            self.assertIn("<imgsrc=xonerror=alert(1)>", self.typeset(sessions.hostile(), options))

    def test_every_character_has_a_glyph(self):
        blocks = [(0x21, 0x7F), (0xA1, 0x250), (0x370, 0x460), (0x2010, 0x2028), (0x2070, 0x2300)]
        characters = " ".join(chr(code) for block in blocks for code in range(*block))
        self.assertIn("⊕", self.typeset(f"say {characters} │├└─ ⟨⟩ ◁▷◇□△★♯♭✓ ⪯⪰ ᵢⱼ.\na = b"))

    def test_large_terms(self):
        for options in ("", "beamer", "proof", "proof tree", "peak r1 r1 at 1", "compare r2"):
            self.assertIn("...", self.typeset(sessions.enormous(), options))

    def test_long_run(self):
        self.assertIn("and700more", self.typeset(sessions.long_run()))
