"""Sessions that the tests of several formats export."""

AXIOMS = "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n"

BY_HAND = f"""chapter Groups
say Three axioms.
{AXIOMS}precedence i > * > e
orient
pairs
say One pair does not join.
deduce r3 r2 at 1
mark peak
simplify e4
orient e4
"""

PROVED = f"{AXIOMS}complete\nx * x = e\nprove x * y = y * x\n"

ORDERED = """mode ordered
x * y = y * x
(x * y) * z -> x * (y * z)
deduce r1 e1:rl at 1
a * b = b * a
subsume e3
"""

# Each is special in HTML, TeX, DOT or JSON, or lies outside TeX's fonts.
NAMES = [
    "</script><script>document.title='run'</script>",
    "<img src=x onerror=alert(1)>",
    "<!-- &amp; ]]>",
    r"\end{frame}\input{x}\N\l",
    "%#$&_^^41~{[",
    "q\"'`}",
    "back\\",
    "αΩжЯéñß中文😀",
]
PROSE = " ".join(NAMES)


def quoted(name):
    return '"' + name.replace('"', '""') + '"'


def hostile():
    """It ends with r1 to r3, of which r1 and r2 overlap at 1, and with a proved goal."""
    names = [quoted(name) for name in NAMES]
    left = f"{names[0]}({names[1]}(x), {', '.join(names[2:])})"
    return f"""chapter {NAMES[0]}{NAMES[2]}
say {PROSE}
say bell\a escape\x1b[31m override\u202e `unclosed
infix ⊕ 6
infix ⨝ 6
infix %$ 5
prefix ¬
postfix '
vars x y α β
{left} -> {names[3]} extending
mark {quoted(PROSE)}
{names[1]}(α ⊕ ¬β') -> α
(x₁ ⨝ y_2) %$ (x₁⁻ \\ y_2 ^ -x₁) -> x₁
tree {left}
deduce r1 r2 at 1
orient extending
undo 2
prove {left.replace("(x)", "(x ⊕ ¬y')", 1)} = {names[3]}
"""


def enormous():
    """Deep and wide terms, a long name and a long narration."""
    word = "f(" * 3000 + "x" + ")" * 3000
    wide = "g(" + ", ".join(f"c{i}" for i in range(400)) + ")"
    return f"""say {"word " * 1500}{"W" * 700}
{word} -> x
h({"n" * 4000}, {wide}) -> {wide}
k({word.replace("x", "a")}) = {" + ".join("abcd" * 60)}
simplify e1
deduce r1 r1 at 1
show
goal h({"n" * 4000}, {wide}) = {wide}
"""


def long_run():
    """It has more steps, and a step with more inferences, than any document shows."""
    rules = "".join(f"f(c{i}) = c{i}\n" for i in range(1200))
    return f"{rules}orient\n"
