"""Orders at the command line: saving them exactly, and their behaviour on large input."""

import json

from harness import Case

ORDERS = [
    "precedence a > b, c > d; b > e",
    'precedence "weight" > "clear" > "x" > "two words" > -/1 > -/2 > ⁻ > 0',
    "precedence - > s",
    "order kbo",
    'order kbo with weight "variables" = 2; variables = 0.025; i = 0; status f 2 3 1; g rlex',
    "order kbo with weight f = 123456789012345678901234567890.000000000000000000001",
    "order rpo with status * mul; carrier 7",
    "order poly with interpret x * y = 2*x*y + x; -x = x^2; x - y = x + y; x⁻ = 3*x; 0 = 2",
    'order poly with interpret "carrier"(x) = x^2 - x + 2; +(x, y, z) = x*y*z; carrier 2',
    "infix ∘ 5\npostfix '\nprefix ¬\nvars p q\ninterpret p ∘ q = p + q; p' = p; ¬p = 2*p",
]


class Orders(Case):
    def test_a_saved_order_reads_back(self):
        for number, script in enumerate(ORDERS):
            with self.subTest(script):
                self.write("order.kbs", script + "\n")
                saved = f"saved{number}.kbs"
                before = self.kbs("--json", "order.kbs", "-e", f"save {saved}")
                after = self.kbs("--json", saved)
                self.assertEqual(json.loads(before.stdout), json.loads(after.stdout))

    def test_a_refusal_on_deep_words_stays_short(self):
        left = "f(" * 100_000 + "a" + ")" * 100_000
        right = "f(" * 100_000 + "b" + ")" * 100_000
        for kind in ["lpo", "mpo", "kbo"]:
            with self.subTest(kind):
                self.write("deep.kbs", f"order {kind}\n{left} = {right}\norient e1\n")
                message = self.kbs("-q", "deep.kbs", status=1).stderr
                self.assertIn("`extend a > b`", message)
                self.assertLess(len(message), 5000)

    def test_a_long_precedence_is_closed(self):
        chain = " > ".join(f"c{i}" for i in range(100_000))
        self.write("chain.kbs", f"precedence {chain}\nassert c0 > c99999\nextend c70000 > c9\n")
        self.assertIn("would close a cycle", self.kbs("-q", "chain.kbs", status=1).stderr)
