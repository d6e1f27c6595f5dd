"""Countermodels read back as algebras, and the search stands large input and limits."""

from harness import Case

GROUP = "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n"
DEPTH = 100_000


class Models(Case):
    def last_output(self, script, command):
        """What one more command prints, on one line."""
        self.write("script.kbs", script)
        output = self.kbs("script.kbs", "-e", "say MARK", "-e", command).stdout
        return " ".join(output.rpartition("MARK")[2].split())

    def test_a_countermodel_can_be_typed_back(self):
        axioms = GROUP + 'x⁻ = i(x)\n-x = i(x)\nx - y = x * -y\n"a b"(x, y, z) = x * (y * z)\n'
        self.write("search.kbs", axioms + "countermodel x * y = y * x\nalgebra last\n")
        output = self.kbs("search.kbs").stdout
        script = axioms + output[output.index("algebra last over") :]
        self.assertIn("last is a model", self.last_output(script, "holds last"))
        self.assertIn("fails in last", self.last_output(script, "holds last x * y = y * x"))

    def test_deep_terms(self):
        deep = f"{'s(' * (DEPTH - 1)}0{')' * (DEPTH - 1)} = 0\n"
        self.assertIn("with 2 elements", self.last_output(deep, "countermodel s(x) = x"))
        script = deep + "algebra A over nat: s(x) = x + 1; 0 = 0\n"
        self.assertIn(f"the left side is {DEPTH - 1},", self.last_output(script, "holds A"))

    def test_many_equations(self):
        script = "".join(f"f(c{n}) = c{n + 1}\n" for n in range(10_000))
        self.assertIn("with 2 elements", self.last_output(script, "countermodel c0 = c1"))

    def test_the_time_limit_ends_a_search_and_says_how_far_it_got(self):
        self.write("infinite.kbs", "f(g(x)) = x\nset time 1\ncountermodel g(f(x)) = x size 64\n")
        result = self.kbs("infinite.kbs", status=1)
        self.assertIn("no countermodel up to size", result.stdout)
        self.assertIn("stopped by the time limit", result.stderr)
