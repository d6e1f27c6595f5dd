#!/usr/bin/env python3
"""Usage: judge.py PROBLEM RESULT

Confirms that RESULT, which is what `kbs --json` printed (`-` for standard input), is a convergent
system in which the axioms of PROBLEM hold: the rules decrease, every critical pair joins, and every
axiom joins. PROBLEM is any file that kbs reads, without a command that completes it.

The orders are written here from their definitions, and the joins are left to join.c. Exit status:
0 if all holds; else 1, with the reason on standard output. KBS_BUILD names the build folder."""

import json
import os
import subprocess
import sys
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

BUILD = Path(os.environ.get("KBS_BUILD", Path(__file__).resolve().parents[2] / "build"))


class Term(NamedTuple):
    name: str
    arguments: tuple["Term", ...] = ()
    is_variable: bool = False


Pair = tuple[Term, Term]
Polynomial = dict[tuple[str, ...], int]


def term_of(value: Any) -> Term:
    if isinstance(value, str):
        return Term(value, (), True)
    name = f"-/{len(value) - 1}" if value[0] == "-" else value[0]
    return Term(name, tuple(term_of(argument) for argument in value[1:]))


def pairs_of(items: Any) -> list[Pair]:
    return [(term_of(item["lhs"]), term_of(item["rhs"])) for item in items]


def subterms(*terms: Term) -> Iterator[Term]:
    waiting = list(reversed(terms))
    while waiting:
        term = waiting.pop()
        yield term
        waiting.extend(reversed(term.arguments))


def variables(term: Term) -> Counter[str]:
    return Counter(part.name for part in subterms(term) if part.is_variable)


def add(*polynomials: Polynomial) -> Polynomial:
    total: Counter[tuple[str, ...]] = Counter()
    for polynomial in polynomials:
        total.update(polynomial)
    return total


def multiply(p: Polynomial, q: Polynomial) -> Polynomial:
    return add(*({tuple(sorted(m + n)): a * b} for m, a in p.items() for n, b in q.items()))


class Order:
    """The order of a result, on the symbols of its rules."""

    def __init__(self, settings: Any, arities: dict[str, int]) -> None:
        minus = "-/1" if "-/1" in arities else "-/2"

        def by_symbol(key: str) -> dict[str, Any]:
            return {minus if f == "-" else f: value for f, value in settings.get(key, {}).items()}

        self.arities = arities
        self.kind = settings["kind"]
        self.weights = by_symbol("weights")
        self.statuses = by_symbol("status") if self.kind in ("rpo", "kbo") else {}
        self.interpretations = by_symbol("interpretations")
        self.variable_weight = settings.get("variable_weight", 1)
        self.carrier = settings.get("carrier", 1)
        self.next_below: dict[str, list[str]] = {}
        for pair in settings.get("precedence", []):
            f, g = (minus if name == "-" else name for name in pair)
            self.next_below.setdefault(f, []).append(g)

    @cache
    def below(self, f: str) -> set[str]:
        found: set[str] = set()
        waiting = [f]
        while waiting:
            new = set(self.next_below.get(waiting.pop(), [])) - found
            found |= new
            waiting.extend(new)
        return found

    def is_multiset(self, f: str) -> bool:
        return self.kind == "mpo" or (self.kind == "rpo" and self.statuses.get(f) == "mul")

    def in_turn(self, term: Term) -> Sequence[Term]:
        status = self.statuses.get(term.name)
        if isinstance(status, list):
            return [term.arguments[i - 1] for i in status]
        return term.arguments[::-1] if status == "rlex" else term.arguments

    def canonical(self, term: Term) -> Term:
        """Equal for terms that differ only in the order of multiset arguments."""
        arguments = [self.canonical(argument) for argument in term.arguments]
        if self.is_multiset(term.name):
            arguments.sort()
        return term._replace(arguments=tuple(arguments))

    def arguments_greater(self, s: Term, t: Term) -> bool:
        if self.is_multiset(s.name):
            left, right = Counter(s.arguments), Counter(t.arguments)
            return left != right and all(
                any(self.greater(u, v) for u in left - right) for v in right - left
            )
        differing = [(u, v) for u, v in zip(self.in_turn(s), self.in_turn(t)) if u != v]
        return bool(differing) and self.greater(*differing[0])

    def root_greater(self, s: Term, t: Term) -> bool:
        return self.arguments_greater(s, t) if s.name == t.name else t.name in self.below(s.name)

    def weight(self, term: Term) -> Fraction:
        return Fraction(
            sum(
                self.variable_weight if part.is_variable else self.weights.get(part.name, 1)
                for part in subterms(term)
            )
        )

    def value(self, term: Term) -> Polynomial:
        """With x + N for each variable x, so that the variables range from 0."""
        if term.is_variable:
            return {(term.name,): 1, (): self.carrier}
        values = [self.value(argument) for argument in term.arguments]
        if term.name not in self.interpretations:
            return add({(): self.carrier}, *values)
        total: Polynomial = {}
        for coefficient, factors in self.interpretations[term.name]:
            product: Polynomial = {(): coefficient}
            for i in factors:
                product = multiply(product, values[i - 1])
            total = add(total, product)
        return total

    @cache
    def greater(self, s: Term, t: Term) -> bool:
        if s.is_variable:
            return False
        if self.kind == "poly":
            difference = add(self.value(s), multiply({(): -1}, self.value(t)))
            return difference.get((), 0) > 0 and min(difference.values()) >= 0
        if self.kind == "size":
            return variables(s) >= variables(t) and len([*subterms(s)]) > len([*subterms(t)])
        if t.is_variable:
            return t.name in variables(s)
        if self.kind == "kbo":
            excess = self.weight(s) - self.weight(t)
            heavier = excess > 0 or (excess == 0 and self.root_greater(s, t))
            return heavier and variables(s) >= variables(t)
        return any(u == t or self.greater(u, t) for u in s.arguments) or (
            self.root_greater(s, t) and all(self.greater(s, v) for v in t.arguments)
        )

    def admits(self, f: str) -> bool:
        arity = self.arities[f]
        if self.kind == "kbo":
            weight = self.weights.get(f, 1)
            if arity == 1 and weight == 0 and not self.below(f) >= self.arities.keys() - {f}:
                return False
            if self.variable_weight <= 0 or weight < (0 if arity else self.variable_weight):
                return False
        if self.kind == "poly":
            names = [str(i) for i in range(arity)]
            value = self.value(Term(f, tuple(Term(x, (), True) for x in names)))
            increasing = {m[0] for m, a in value.items() if a > 0 and len(set(m)) == 1}
            inside = value.get((), 0) >= self.carrier >= 0 and min(value.values()) >= 0
            return inside and increasing == set(names)
        return self.kind != "none" and f not in self.below(f)


def encode(groups: Sequence[Sequence[Pair]]) -> str:
    """The input of join.c."""
    symbols: dict[str, int] = {}
    lines = []
    for pairs in groups:
        lines.append(str(len(pairs)))
        for pair in pairs:
            names: dict[str, int] = {}
            for part in subterms(*pair):
                table = names if part.is_variable else symbols
                arity = -1 if part.is_variable else len(part.arguments)
                lines.append(f"{table.setdefault(part.name, len(table))} {arity}")
    return "\n".join(lines)


def fault_in(problem: Any, result: Any) -> str | None:
    """Both are states, as in kbs's JSON."""
    if result["equations"]:
        return "equations are left"
    rules = pairs_of(result["rules"])
    parts = [part for rule in rules for part in subterms(*rule) if not part.is_variable]
    order = Order(result["order"], {part.name: len(part.arguments) for part in parts})
    for f in order.arities:
        if not order.admits(f):
            return f"the order is not admissible for {f}"
    for item, (lhs, rhs) in zip(result["rules"], rules):
        if not order.greater(order.canonical(lhs), order.canonical(rhs)):
            return f"{item['id']} does not decrease"
    axioms = pairs_of(problem["equations"] + problem["rules"])
    joins = subprocess.run(
        [BUILD / "tests/tools/join"], input=encode([rules, axioms]), capture_output=True, text=True
    )
    return (joins.stdout.strip() or "the joins could not be tested") if joins.returncode else None


def judge(problem: str, result: str) -> str | None:
    state = subprocess.run([BUILD / "kbs", "--json", problem], capture_output=True, text=True)
    if state.returncode:
        return state.stderr.strip()
    text = sys.stdin.read() if result == "-" else Path(result).read_text(encoding="utf-8")
    return fault_in(*(json.loads(each, parse_float=Fraction) for each in (state.stdout, text)))


def main() -> int:
    if len(sys.argv) != 3:
        print(__doc__, file=sys.stderr)
        return 2
    faults: list[str | None] = ["the result could not be judged"]
    sys.setrecursionlimit(1_000_000)
    threading.stack_size(512 << 20)
    thread = threading.Thread(target=lambda: faults.append(judge(*sys.argv[1:])))
    thread.start()
    thread.join()
    print(faults[-1] or "confirmed")
    return 1 if faults[-1] else 0


if __name__ == "__main__":
    sys.exit(main())
