"""The page as text, and in Chromium."""

import re
from html.parser import HTMLParser

from export import sessions
from export.browser import Browser
from harness import ROOT, Case, needs

TAGS = set(
    "html head meta title style body header h1 h2 h3 main section div p code small ol ul li span b "
    "var mark figure svg path rect text details summary pre table tr td aside nav button input "
    "output kbd script".split()
)


class Page(HTMLParser):
    """It insists that every element is closed in its turn."""

    def __init__(self, source):
        super().__init__()
        self.open, self.tags, self.text = [], [], ""
        self.feed(source)
        assert not self.open, self.open

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        if tag not in ("meta", "input"):
            self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag, tag

    def handle_data(self, data):
        if not {"script", "style"} & set(self.open):
            self.text += data


class Exporting(Case):
    def export(self, script, options=""):
        self.kbs("-q", self.write("session.kbs", script), "-e", f"export html page.html {options}")
        return self.scratch / "page.html"

    def source(self, script, options=""):
        return self.export(script, options).read_text("utf-8")

    def commands(self, script, options=""):
        return re.findall("<p class=command><code>(.*?)<", self.source(script, options))


class Source(Exporting):
    def test_users_text_stays_text(self):
        source = self.source(sessions.hostile())
        page = Page(source)
        self.assertLessEqual(set(page.tags), TAGS)
        self.assertEqual(page.tags.count("script"), 1)
        self.assertIn(sessions.PROSE, page.text.replace("\n", ""))
        self.assertIn(r"bell\x07 escape\x1B[31m override\u202E `unclosed", page.text)
        self.assertNotRegex(source, "[\x00-\x09\x0b-\x1f\u202e]")

    def test_the_session_is_told_in_order_or_as_one_branch(self):
        script = "a = b\nshow E\nc = d\nshow R\nundo\nf(a) = a\n"
        self.assertEqual(
            self.commands(script), ["a = b", "show E", "c = d", "show R", "goto 1", "f(a) = a"]
        )
        self.assertEqual(self.commands(script, "branch"), ["a = b", "show E", "f(a) = a"])

    def test_exporting_leaves_the_state_and_redo_alone(self):
        script = "a = b\nc = d\nundo\nf(a) = a\nundo\ngoto 2\nundo\nexport html p.html\n"
        self.kbs("-q", stdin=script + "assert equations 1\nredo\nassert c = d")

    def test_it_is_the_same_with_and_without_quiet(self):
        quiet = self.source(sessions.BY_HAND)
        self.kbs("session.kbs", "-e", "export html loud.html")
        self.assertEqual((self.scratch / "loud.html").read_text("utf-8"), quiet)
        self.assertIn("3 critical pairs", quiet)

    def test_a_marked_redex_keeps_its_parentheses(self):
        text = self.source(sessions.BY_HAND).replace("<var>", "").replace("</var>", "")
        self.assertRegex(text, r"<mark>\(i\((.)\) ∗ \1\)</mark> ∗ ")

    def test_long_runs_and_large_terms_stay_small(self):
        self.assertLess(len(self.source(sessions.enormous())), 150_000)
        source = self.source(sessions.long_run())
        self.assertLess(len(source), 2_000_000)
        self.assertIn("201 more steps led to this state.", source)

    def test_every_lecture_exports(self):
        for lecture in sorted((ROOT / "scripts/lectures").glob("*.kbs")):
            page = Page(self.kbs("-q", lecture, "-e", "export html -").stdout)
            for said in re.findall("^(?:say|chapter) (.*)", lecture.read_text("utf-8"), re.M):
                self.assertIn(said.replace("`", ""), page.text, lecture.name)


@needs("chromium", "pdftotext")
class InChromium(Exporting):
    def show(self, script, **options):
        browser = Browser(self.home / "chromium")
        self.addCleanup(browser.close)
        self.addCleanup(lambda: self.assertEqual(browser.errors, []))
        page = self.export(script)
        browser.open(page, **options)
        self.assertEqual(browser.requests, [page.as_uri()])
        return browser

    def assert_nothing_sticks_out(self, browser):
        """In any scene."""
        for _ in range(int(browser.value("document.getElementById('place').max"))):
            widths = "[document.documentElement, document.querySelector('main')]"
            self.assertTrue(
                browser.value(f"{widths}.every((each) => each.scrollWidth <= each.clientWidth)"),
                browser.texts("#count"),
            )
            browser.press("ArrowRight")

    def test_keys_step_through_the_session(self):
        browser = self.show(sessions.BY_HAND)
        self.assertEqual(browser.texts("h1, .narration"), ["Groups", "Three axioms."])
        browser.press("ArrowLeft", "ArrowRight", " ", "PageDown", "ArrowRight")
        self.assertEqual(browser.texts(".command code"), ["orient"])
        self.assertEqual(browser.texts("aside .gone .id"), ["e1", "e2", "e3"])
        self.assertEqual(browser.texts("aside li.new .id"), ["r1", "r2", "r3"])
        self.assertEqual(browser.texts(".setting p"), ["LPO with precedence i > * > e"])
        browser.press("ArrowDown", "ArrowDown")
        self.assertEqual(browser.texts("aside li:not(.gone) .id"), ["e3", "r1", "r2"])
        self.assertEqual(browser.texts("figure p"), ["i(x) ∗ x", "e"])
        browser.press("End", "ArrowLeft")
        self.assertEqual(browser.texts("aside .changed .id"), ["e4"])
        self.assertEqual(browser.texts(".narration"), ["One pair does not join."])
        browser.press("PageUp")
        self.assertEqual(browser.texts(".peak small, .marks"), ["peak", "r2 at 1", "r3 at root"])
        self.assertEqual(browser.texts(".peak .inner.outer + text"), ["∗"])
        self.assertEqual(browser.value("location.hash"), "#7")
        browser.press("Home")
        self.assertEqual(browser.texts("aside .id, #count"), ["e1", "1 / 9"])

    def test_a_run_unfolds_and_the_proof_comes_last(self):
        browser = self.show(sessions.PROVED)
        browser.press(*["ArrowRight"] * 3)
        self.assertEqual(len(browser.texts("[data-set=rules] .new")), 10)
        self.assertEqual(browser.texts(".beats, figure"), [])
        browser.click(".run summary")
        self.assertLessEqual(len(browser.texts("[data-set=rules] li")), 1)
        browser.press(*["ArrowDown"] * 10)
        self.assertEqual(len(browser.texts("figure")), 1)
        browser.press("Escape")
        self.assertEqual(len(browser.texts("[data-set=rules] .new")), 10)
        browser.press("End")
        self.assertEqual(browser.texts("h3")[-1], "Theorem x ∗ y = y ∗ x")
        browser.click(".proof summary")
        self.assertIn("trans", browser.texts(".inference small"))

    def test_ordered_mode(self):
        browser = self.show(sessions.ORDERED)
        browser.press(*["ArrowRight"] * 3)
        self.assertEqual(browser.texts(".peak small"), ["e1:rl at 1", "r1 at root"])
        self.assertIn("ordered mode", browser.texts(".setting p")[0])
        browser.press("End")
        self.assertEqual(browser.texts(".rule, .gone .id"), ["subsume", "e3"])

    def test_on_a_phone(self):
        browser = self.show(sessions.PROVED, width=360, height=700, phone=True)
        browser.swipe(300, 100)
        browser.click("#next")
        browser.swipe(100, 300)
        self.assertEqual(browser.texts(".command code"), ["i(x) * x = e"])
        self.assert_nothing_sticks_out(browser)

    def test_large_and_hostile_text(self):
        browser = self.show(sessions.hostile() + "reset\n" + sessions.enormous(), width=360)
        self.assertEqual(browser.value("document.title"), sessions.NAMES[0] + sessions.NAMES[2])
        self.assertEqual(browser.value("document.images.length"), 0)
        self.assert_nothing_sticks_out(browser)

    def test_dark_mode_follows_the_system_and_the_button(self):
        browser = self.show(sessions.BY_HAND, dark=True)
        red = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4))"
        self.assertLess(browser.value(red), 50)
        browser.click("#theme")
        self.assertGreater(browser.value(red), 200)

    def test_every_control_has_a_name(self):
        nodes = self.show(sessions.BY_HAND).call("Accessibility.getFullAXTree")["nodes"]
        names = [n["name"]["value"] for n in nodes if n["role"]["value"] in ("button", "slider")]
        self.assertCountEqual(names, ["Back", "Next", "Scene", "Light or dark"])

    def test_without_scripts_it_is_a_handout(self):
        browser = self.show(sessions.BY_HAND, scripts=False)
        self.assertEqual(len(browser.texts(".command")), 9)
        self.assertEqual(browser.texts("aside .id"), ["r1", "r2", "r3", "r4"])

    def test_print_has_every_step_with_its_state(self):
        browser = self.show(sessions.BY_HAND)
        text = self.execute("pdftotext", self.write("page.pdf", browser.pdf()), "-").stdout
        self.assertEqual(text.count("kbs>"), 9)
        self.assertEqual(text.count("Order"), 8)
        self.assertEqual(text.count("Three axioms."), 1)
        self.assertEqual(browser.texts("#count, .printed"), ["1 / 9"])
