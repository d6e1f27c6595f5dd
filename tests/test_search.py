"""`complete` finding its own order."""

import json

from harness import Case

GROUPS = ["e * x = x", "i(x) * x = e", "(x * y) * z = x * (y * z)"]
BRAIDS = ["a(b(a(x))) = b(a(b(x)))"]
NEEDS_POLYNOMIALS = ["0 + y = y", "s(x) + 0 = s(x)", "s(x) + s(y) = s(s(x) + (y + 0))"]
ACCUMULATOR = ["f(x, s(y)) = f(g(x, x), y)", "f(g(x, y), z) = h(f(x, z), f(y, z))", "h(x, x) = x"]


class Search(Case):
    def script(self, *lines):
        return self.kbs(self.write("script.kbs", "\n".join(lines) + "\n")).stdout

    def state(self, *lines):
        path = self.write("script.kbs", "\n".join(lines) + "\n")
        return json.loads(self.kbs("--json", path).stdout)

    def test_printed_order_repeats_the_result(self):
        for axioms in GROUPS, NEEDS_POLYNOMIALS, ACCUMULATOR:
            with self.subTest(axioms):
                lines = self.script(*axioms, "complete", "assert convergent").splitlines()
                (order,) = (line for line in lines if line.startswith("  order "))
                found = self.state(*axioms, "complete")
                again = self.state(*axioms, order, "complete fixed", "assert succeeded")
                self.assertEqual(again["order"], found["order"])
                self.assertEqual(len(again["rules"]), len(found["rules"]))

    def test_saved_run_loads(self):
        found = self.state(*NEEDS_POLYNOMIALS, "complete", "save run.kbs")
        self.assertEqual(found["order"]["kind"], "poly")
        self.assertEqual(self.state("load run.kbs"), found)

    def test_presentation_is_saved_and_extended(self):
        square = [*GROUPS, "a * (a * (a * a)) = e", "b * b = e", "a * b = b * i(a)", "complete"]
        found = self.state(*square, "assert succeeded", "save run.kbs")
        self.assertEqual(self.state("load run.kbs"), found)
        self.script(*square, "a = b", "complete", "assert succeeded", "assert a * b ->! e")

    def test_equations_turn_as_written(self):
        rules = ["x + 0 -> x", "x + s(y) -> s(x + y)", "x * 0 -> 0", "x * s(y) -> (x * y) + x"]
        equations = [rule.replace("->", "=") for rule in rules]
        self.script(*equations, "complete", "assert rules 4", *(f"assert {r}" for r in rules))

    def test_declared_order_that_works_is_left_alone(self):
        setup = [*GROUPS, "c = c", "precedence i > * > e"]
        self.assertEqual(self.state(*setup, "complete")["order"], self.state(*setup)["order"])

    def test_chosen_kind_gains_settings(self):
        state = self.state(*GROUPS, "order kbo", "complete", "assert succeeded")
        self.assertEqual(state["order"]["kind"], "kbo")
        state = self.state(*NEEDS_POLYNOMIALS, "order poly", "complete", "assert succeeded")
        self.assertEqual(state["order"]["kind"], "poly")

    def test_commutativity_fails(self):
        output = self.script(*GROUPS, "x * y = y * x", "complete", "assert failed")
        self.assertIn("x * y = y * x, which no order here can orient", output)
        self.assertIn("mode ordered", output)

    def test_limits_on_rules_and_rounds(self):
        for limit in "rules", "rounds":
            output = self.script(*BRAIDS, f"complete {limit} 7", "assert stopped", "assert rules 7")
            self.assertIn(f"the limit on {limit}", output)
            self.assertIn("family", output)

    def test_no_family_in_a_run_that_would_end(self):
        self.assertNotIn("family", self.script(*GROUPS, "complete rules 5", "assert stopped"))

    def test_stopped_run_goes_on(self):
        self.script(*GROUPS, "complete rules 5", "assert stopped", "complete", "assert rules 10")

    def test_time_and_memory_stop_it(self):
        self.assertIn("the time limit", self.script(*BRAIDS, "complete time 0.1", "assert stopped"))
        output = self.script("set memory 1", *BRAIDS, "complete", "assert stopped")
        self.assertIn("the memory limit", output)

    def test_long_computation_is_not_given_up(self):
        plus = ["x + 0 = x", "x + s(y) = s(x + y)"]
        numeral = "s(" * 5000 + "0" + ")" * 5000
        self.script(*plus, f"c = a + {numeral}", "complete", "assert succeeded", "assert rules 3")

    def test_exponential_normal_forms_do_not_hold_up_the_race(self):
        word = "a(" * 40 + "b(x)" + ")" * 40
        self.script("a(b(x)) = b(b(a(x)))", f"{word} = c(x)", "complete", "assert succeeded")
