"""The naive judge confirms what `complete` finds, and notices each way of spoiling it."""

import json

from harness import BUILD, ROOT, Case

GROUP = "(x * y) * z = x * (y * z)\ne * x = x\ni(x) * x = e\n"
ORDERS = [
    "order lpo with precedence i > * > e",
    "order kbo with precedence i > * > e; weight i = 0; weight * = 0.5",
    "order rpo with precedence i > * > e; status * rlex",
]
SUMS = "0 + x = x\ns(x) + y = s(x + y)\n"


class Judge(Case):
    def complete(self, text):
        self.write("problem.kbs", text)
        return json.loads(self.kbs("--json", "problem.kbs", "-e", "complete fixed").stdout)

    def verdict(self, result):
        command = (ROOT / "tests/tools/judge.py", "problem.kbs", "-")
        run = self.execute(*command, stdin=json.dumps(result), status=None, env={"KBS_BUILD": BUILD})
        self.assertEqual(run.returncode == 0, run.stdout == "confirmed\n", run.stderr)
        return run.stdout.strip()

    def test_it_confirms_each_kind_of_order_and_refuses_a_rule_that_is_turned_round(self):
        for text in [
            *(f"{GROUP}{order}\n" for order in ORDERS),
            SUMS + "order mpo with precedence + > s\n",
            SUMS + "order poly with interpret x + y = 2*x + y; interpret s(x) = x + 1\n",
            "f(f(x)) = g(x)\ng(x) = x\norder size\n",
        ]:
            with self.subTest(text):
                result = self.complete(text)
                self.assertEqual(self.verdict(result), "confirmed")
                rule = result["rules"][-1]
                rule["lhs"], rule["rhs"] = rule["rhs"], rule["lhs"]
                self.assertEqual(self.verdict(result), f"{rule['id']} does not decrease")

    def test_it_refuses_an_incomplete_system(self):
        result = self.complete(GROUP + ORDERS[0])
        rules = [rule for rule in result["rules"] if rule["lhs"] != ["i", ["e"]]]
        self.assertEqual(self.verdict({**result, "rules": rules}), "a critical pair does not join")
        self.assertEqual(self.verdict({**result, "rules": []}), "an axiom does not join")
        self.assertEqual(self.verdict({**result, "equations": rules}), "equations are left")

    def test_it_refuses_an_order_that_is_no_reduction_order(self):
        result = self.complete(GROUP + ORDERS[1])
        result["order"]["weights"]["e"] = 0.5
        self.assertEqual(self.verdict(result), "the order is not admissible for e")
