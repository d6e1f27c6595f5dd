"""kbs prints what the transcripts, and the examples in the docs, say that it prints."""

from harness import ROOT, Case, for_each, transcript

FOLDER = ROOT / "tests/transcripts"
TRANSCRIPTS = [p for p in FOLDER.rglob("*.txt") if "files" not in p.relative_to(FOLDER).parts]
PAGES = [
    page
    for page in (*ROOT.glob("README"), *(ROOT / "doc").rglob("*.md"))
    if transcript.examples_in(page.read_text(encoding="utf-8"))
]


@for_each(TRANSCRIPTS, transcript.check_transcript)
class Transcripts(Case):
    pass


@for_each(PAGES, transcript.check_page)
class Examples(Case):
    pass


class Notation(Case):
    """The runner itself can fail."""

    def agrees(self, text):
        steps = transcript.steps_in(text.split("\n"))
        for group in transcript.processes(steps):
            transcript.run(self, group)
        return all(map(transcript.agrees, steps))

    def test_output_is_compared(self):
        self.assertTrue(self.agrees("$ echo a\na"))
        self.assertFalse(self.agrees("$ echo a\nb"))
        self.assertFalse(self.agrees("$ echo a"))

    def test_only_times_are_masked(self):
        self.assertTrue(self.agrees("$ echo 3 rules in 0.25 s\n3 rules in 12 ms"))
        self.assertFalse(self.agrees("$ echo 3 rules in 0.25 s\n4 rules in 0.25 s"))

    def test_an_elision_hides_lines_but_no_failure(self):
        self.assertTrue(self.agrees("$ echo a; echo b; echo c\n...\nc"))
        self.assertFalse(self.agrees("$ echo a; exit 3\n..."))
        self.assertTrue(self.agrees("$ echo a; exit 3\n...\n[exit 3]"))

    def test_examples_are_found_in_both_kinds_of_block(self):
        page = "A\n\n    kbs> a\n      1\n\n      2\n\nB\n<!-- continued -->\n```\nkbs> b\n```\n"
        steps = transcript.examples_in(page)
        found = [(step.number, step.command, step.expected, step.fresh) for step in steps]
        self.assertEqual(found, [(2, "kbs> a", ["  1", "", "  2"], True), (10, "kbs> b", [], False)])
