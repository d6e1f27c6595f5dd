"""`help` explains every command and notion within 80 columns, and every example runs."""

from harness import Case


class Help(Case):
    def names(self):
        rows = self.kbs("-e", "help commands").stdout.splitlines()
        commands = [row.split()[0] for row in rows if row[:2] == "  " and row[2] != " "]
        topics = self.kbs("-e", "help topics").stdout.replace(",", " ").split()
        self.assertIn("orient", commands)
        self.assertIn("critical-pair", topics)
        self.assertEqual(len(set(commands + topics)), len(commands + topics))
        return commands + topics

    def test_each_has_an_example_that_runs(self):
        for name in self.names():
            with self.subTest(name):
                text = self.kbs("-e", f"help {name}").stdout
                self.assertLessEqual(max(map(len, text.splitlines())), 80)
                example = text.partition(" Example\n")[2].replace("\n        ", " ")
                self.assertTrue(example.strip())
                self.kbs("-q", self.write("example.kbs", example))
