"""Graphs as Graphviz reads them."""

import json

from export import sessions
from harness import Case, needs


def drawn_text(part):
    return "".join(step["text"] for step in part.get("_ldraw_", []) if step["op"] == "T")


@needs("dot")
class Graphs(Case):
    def graph(self, script, options=""):
        """The labels of the nodes, and the edges between them."""
        self.kbs("-q", self.write("s.kbs", script), "-e", f"export dot out.dot {options}")
        result = self.execute("dot", "-Tjson", "out.dot")
        self.assertEqual(result.stderr, "")
        graph = json.loads(result.stdout)
        nodes = [drawn_text(node) for node in graph.get("objects", [])]
        edges = [(nodes[e["tail"]], drawn_text(e).strip(), nodes[e["head"]]) for e in graph.get("edges", [])]
        return nodes, edges

    def test_term(self):
        _, edges = self.graph("", "term i(x) * e")
        self.assertCountEqual(edges, [("*", "1", "i"), ("i", "1", "x"), ("*", "2", "e")])

    def test_reduction_graph(self):
        _, edges = self.graph("f(x) -> x", "graph f(f(a))")
        expected = [("f(f(a))", "r1 at root", "f(a)"), ("f(f(a))", "r1 at 1", "f(a)")]
        self.assertCountEqual(edges, [*expected, ("f(a)", "r1 at root", "a")])

    def test_reduction_graph_stops_at_its_limit(self):
        nodes, _ = self.graph("order none\nf(x) -> f(g(x))", "graph f(a) limit 3")
        self.assertEqual(len(nodes), 4)

    def test_derivation(self):
        _, edges = self.graph(sessions.BY_HAND, "why e4")
        self.assertCountEqual(
            [f"{tail[:2]} {head[:2]}" for tail, _, head in edges],
            ["e1 r1", "e2 r2", "e3 r3", "r2 e4", "r3 e4", "e4 e4", "r1 e4"],
        )
        self.assertEqual(len(self.graph(sessions.BY_HAND)[0]), 9)

    def test_history(self):
        _, edges = self.graph("a = b\nmark m\nc = d\nundo\nd = e", "history")
        fork = "1: a = b[m]"
        self.assertCountEqual(
            edges, [("0: start", "", fork), (fork, "", "2: c = d"), (fork, "", "3: d = e")]
        )

    def test_names_stay_text(self):
        for name in sessions.NAMES[1:]:
            self.assertEqual(self.graph("", f"term f({sessions.quoted(name)})")[0][1].strip('"'), name.replace('"', '""'))
        self.assertIn(f"[{sessions.PROSE}]", "".join(self.graph(sessions.hostile(), "history")[0]))
        self.assertIn(sessions.NAMES[0], "".join(self.graph(sessions.hostile())[0]))

    def test_large_terms_are_cut(self):
        nodes, _ = self.graph("", "term " + "f(" * 20000 + "x" + ")" * 20000)
        self.assertEqual(nodes, ["f"] * 59 + ["…"])
        self.assertLess(max(map(len, self.graph(sessions.enormous())[0])), 400)
