"""`step` and `hint` lead to the end of a run."""

import re

from harness import Case

ASSOCIATIVE = "(x * y) * z = x * (y * z)"
GROUPS = ["e * x = x\ni(x) * x = e", "x * e = x\nx * i(x) = e", "e = i(x) * x\nx = e * x"]


class Steps(Case):
    def test_step_completes_groups(self):
        for order in "", "precedence i > * > e", "order kbo with weight i = 0":
            for axioms in GROUPS:
                with self.subTest(order=order, axioms=axioms):
                    end = "step 500\nassert convergent\nassert rules 10\nsave run.kbs"
                    self.kbs("-q", stdin=f"{order}\n{axioms}\n{ASSOCIATIVE}\n{end}")
                    self.kbs("-q", "run.kbs", "-e", "assert convergent")

    def test_the_third_hint_is_a_command_that_does_what_step_does(self):
        script = f"{GROUPS[0]}\n{ASSOCIATIVE}\n"
        hints = self.kbs(stdin=script + "hint\nhint\nhint\nstep\n" * 100).stdout
        commands = re.findall(r"Type `(.*)`", hints)
        self.kbs("-q", stdin=script + "\n".join(commands) + "\nassert convergent")

    def test_no_pair_that_joins_is_deduced(self):
        output = self.kbs(stdin=f"{GROUPS[0]}\n{ASSOCIATIVE}\nstep 500").stdout
        deduced = re.findall(r"^\+ (e\d+):.*\s+from r\d+ and r\d+", output, re.M)
        deleted = re.findall(r"^- (e\d+):.*deleted", output, re.M)
        self.assertTrue(deduced and deleted)
        self.assertFalse(set(deduced) & set(deleted))

    def test_in_ordered_mode_it_stops_at_the_goal(self):
        axioms = f"mode ordered\n{GROUPS[0]}\n{ASSOCIATIVE}\nx * x = e\ngoal x * y = y * x"
        output = self.kbs(stdin=f"{axioms}\nstep 500\nassert proved").stdout
        self.assertIn("the sides of the goal join", output)
