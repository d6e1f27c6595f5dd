/* Unicode in the fonts that every TeX has. */
#include "format/export/latex.h"

#include "syntax/character.h"

#include <string.h>
#include <utf8proc.h>

typedef struct {
    Rune rune;
    const char *source;
} Spelling;

/* clang-format off */
static const Spelling symbols[] = {
    {'*', "*"}, {'<', "<"}, {'>', ">"}, {'|', "|"}, {'\\', "\\backslash"}, {'~', "\\sim"},
    {'{', "\\{"}, {'}', "\\}"},
    {u'α', "\\alpha"}, {u'β', "\\beta"}, {u'γ', "\\gamma"}, {u'δ', "\\delta"},
    {u'ε', "\\varepsilon"}, {u'ϵ', "\\epsilon"}, {u'ζ', "\\zeta"}, {u'η', "\\eta"},
    {u'θ', "\\theta"}, {u'ι', "\\iota"}, {u'κ', "\\kappa"}, {u'λ', "\\lambda"}, {u'μ', "\\mu"},
    {u'ν', "\\nu"}, {u'ξ', "\\xi"}, {u'ο', "o"}, {u'π', "\\pi"}, {u'ρ', "\\rho"},
    {u'ς', "\\varsigma"}, {u'σ', "\\sigma"}, {u'τ', "\\tau"}, {u'υ', "\\upsilon"},
    {u'φ', "\\varphi"}, {u'ϕ', "\\phi"}, {u'χ', "\\chi"}, {u'ψ', "\\psi"}, {u'ω', "\\omega"},
    {u'Α', "\\mathrm A"}, {u'Β', "\\mathrm B"}, {u'Γ', "\\Gamma"}, {u'Δ', "\\Delta"},
    {u'Ε', "\\mathrm E"}, {u'Ζ', "\\mathrm Z"}, {u'Η', "\\mathrm H"}, {u'Θ', "\\Theta"},
    {u'Ι', "\\mathrm I"}, {u'Κ', "\\mathrm K"}, {u'Λ', "\\Lambda"}, {u'Μ', "\\mathrm M"},
    {u'Ν', "\\mathrm N"}, {u'Ξ', "\\Xi"}, {u'Ο', "\\mathrm O"}, {u'Π', "\\Pi"},
    {u'Ρ', "\\mathrm P"}, {u'Σ', "\\Sigma"}, {u'Τ', "\\mathrm T"}, {u'Υ', "\\Upsilon"},
    {u'Φ', "\\Phi"}, {u'Χ', "\\mathrm X"}, {u'Ψ', "\\Psi"}, {u'Ω', "\\Omega"},
    {u'ℕ', "\\mathbb N"}, {u'ℤ', "\\mathbb Z"}, {u'ℚ', "\\mathbb Q"}, {u'ℝ', "\\mathbb R"},
    {u'ℂ', "\\mathbb C"}, {u'ℓ', "\\ell"}, {u'ℵ', "\\aleph"}, {u'∂', "\\partial"},
    {u'∇', "\\nabla"}, {u'∞', "\\infty"}, {u'∅', "\\emptyset"}, {u'⊤', "\\top"}, {u'⊥', "\\bot"},
    {u'∀', "\\forall"}, {u'∃', "\\exists"}, {u'¬', "\\lnot"}, {u'∧', "\\land"}, {u'∨', "\\lor"},
    {u'·', "\\cdot"}, {u'∘', "\\circ"}, {u'•', "\\bullet"}, {u'×', "\\times"}, {u'÷', "\\div"},
    {u'−', "-"}, {u'±', "\\pm"}, {u'∓', "\\mp"}, {u'∸', "\\dot-"}, {u'∖', "\\setminus"},
    {u'⊕', "\\oplus"}, {u'⊖', "\\ominus"}, {u'⊗', "\\otimes"}, {u'⊘', "\\oslash"},
    {u'⊙', "\\odot"}, {u'⊞', "\\boxplus"}, {u'⊠', "\\boxtimes"}, {u'∩', "\\cap"}, {u'∪', "\\cup"},
    {u'⊓', "\\sqcap"}, {u'⊔', "\\sqcup"}, {u'⊎', "\\uplus"}, {u'⊻', "\\veebar"},
    {u'⊼', "\\barwedge"}, {u'⋆', "\\star"}, {u'★', "\\bigstar"}, {u'⋄', "\\diamond"},
    {u'◇', "\\lozenge"}, {u'□', "\\square"}, {u'△', "\\triangle"}, {u'◁', "\\lhd"},
    {u'▷', "\\rhd"}, {u'⊲', "\\lhd"}, {u'⊳', "\\rhd"}, {u'⊴', "\\unlhd"}, {u'⊵', "\\unrhd"},
    {u'⋈', "\\bowtie"}, {u'⋉', "\\ltimes"}, {u'⋊', "\\rtimes"}, {u'≀', "\\wr"}, {u'√', "\\surd"},
    {u'†', "\\dagger"}, {u'‡', "\\ddagger"}, {u'♯', "\\sharp"}, {u'♭', "\\flat"},
    {u'∑', "\\sum"}, {u'∏', "\\prod"}, {u'∫', "\\smallint"}, {u'∣', "\\mid"}, {u'‖', "\\|"},
    {u'∥', "\\parallel"}, {u'≤', "\\le"}, {u'≥', "\\ge"}, {u'≠', "\\ne"}, {u'≈', "\\approx"},
    {u'≡', "\\equiv"}, {u'≅', "\\cong"}, {u'∼', "\\sim"}, {u'≺', "\\prec"}, {u'≻', "\\succ"},
    {u'⪯', "\\preceq"}, {u'⪰', "\\succeq"}, {u'∈', "\\in"}, {u'∉', "\\notin"}, {u'⊂', "\\subset"},
    {u'⊃', "\\supset"}, {u'⊆', "\\subseteq"}, {u'⊇', "\\supseteq"}, {u'⊑', "\\sqsubseteq"},
    {u'⊒', "\\sqsupseteq"}, {u'⊐', "\\sqsupset"}, {u'⊢', "\\vdash"}, {u'⊨', "\\vDash"},
    {u'→', "\\to"}, {u'←', "\\gets"}, {u'↔', "\\leftrightarrow"}, {u'↦', "\\mapsto"},
    {u'↠', "\\twoheadrightarrow"}, {u'⇒', "\\Rightarrow"}, {u'⇐', "\\Leftarrow"},
    {u'⇔', "\\Leftrightarrow"}, {u'⊸', "\\multimap"}, {u'↑', "\\uparrow"}, {u'↓', "\\downarrow"},
    {u'↙', "\\swarrow"}, {u'↘', "\\searrow"}, {u'⟨', "\\langle"}, {u'⟩', "\\rangle"},
    {u'✓', "\\checkmark"}, {u'…', "\\ldots"}, {u'⁻', "{}^-"}, {u'⁺', "{}^+"}, {u'′', "{}'"},
    {u'°', "{}^\\circ"}, {u'ᵢ', "{}_i"}, {u'ⱼ', "{}_j"}, {u'ₙ', "{}_n"}, {u'ₘ', "{}_m"},
    {u'ⁿ', "{}^n"}, {u'⁰', "{}^0"}, {u'¹', "{}^1"}, {u'²', "{}^2"}, {u'³', "{}^3"},
    {u'⁴', "{}^4"}, {u'₀', "{}_0"}, {u'₁', "{}_1"}, {u'₂', "{}_2"}, {u'₃', "{}_3"},
    {u'₄', "{}_4"}, {u'₅', "{}_5"}, {u'₆', "{}_6"}, {u'₇', "{}_7"}, {u'₈', "{}_8"},
    {u'₉', "{}_9"},
};

/* The braces keep ligatures and optional arguments from forming. */
static const Spelling letters[] = {
    {'%', "\\%"}, {'&', "\\&"}, {'#', "\\#"}, {'[', "{[}"}, {']', "{]}"}, {'-', "-{}"},
    {'\'', "'{}"}, {0xA0, "~"},
    {u'ß', "{\\ss}"}, {u'æ', "{\\ae}"}, {u'Æ', "{\\AE}"}, {u'œ', "{\\oe}"}, {u'Œ', "{\\OE}"},
    {u'ø', "{\\o}"}, {u'Ø', "{\\O}"}, {u'ł', "{\\l}"}, {u'Ł', "{\\L}"}, {u'ı', "{\\i}"},
    {u'¡', "{!`}"}, {u'¿', "{?`}"}, {u'–', "{--}"}, {u'—', "{---}"}, {u'‘', "{`}"}, {u'’', "{'}"},
    {u'“', "{``}"}, {u'”', "{''}"}, {u'„', "{,,}"}, {u'«', "{$\\ll$}"}, {u'»', "{$\\gg$}"},
    {u'│', "\\kbsstem{-.4em}{1.3em}"}, {u'─', "\\kbstwig{.525em}"},
    {u'├', "\\kbsstem{-.4em}{1.3em}\\rlap{\\kbstwig{.3em}}"},
    {u'└', "\\kbsstem{.25em}{.65em}\\rlap{\\kbstwig{.3em}}"},
};

static const Spelling accents[] = {
    {0x300, "`"}, {0x301, "'"}, {0x302, "^"}, {0x303, "~"}, {0x304, "="}, {0x306, "u"},
    {0x307, "."}, {0x308, "\""}, {0x30A, "r"}, {0x30B, "H"}, {0x30C, "v"}, {0x323, "d"},
    {0x327, "c"},
};

/* Where the AMS Cyrillic font has А to я. */
static const unsigned char cyrillic_slots[] = {
    65, 66, 86, 71, 68, 69, 17, 90, 73, 18, 75, 76, 77, 78, 79, 80,
    82, 83, 84, 85, 70, 72, 67, 81, 88, 87, 95, 89, 94, 3, 16, 23,
    97, 98, 118, 103, 100, 101, 25, 122, 105, 26, 107, 108, 109, 110, 111, 112,
    114, 115, 116, 117, 102, 104, 99, 113, 120, 119, 127, 121, 126, 11, 24, 31,
};
/* clang-format on */

static const char *look_up(const Spelling *table, size_t count, Rune rune) {
    for (size_t i = 0; i < count; i++)
        if (table[i].rune == rune)
            return table[i].source;
    return NULL;
}

const char *latex_symbol(Rune rune) {
    return look_up(symbols, COUNT_OF(symbols), rune);
}

static bool add_cyrillic(Text *out, Rune rune) {
    if (rune < u'А' || rune > u'я')
        return false;
    text_printf(out, "\\kbscyrillic{%d}", cyrillic_slots[rune - u'А']);
    return true;
}

/* A letter that comes apart into another and one accent. */
static bool add_accented(Text *out, Rune rune) {
    utf8proc_int32_t parts[2];
    if (utf8proc_decompose_char(rune, parts, 2, UTF8PROC_DECOMPOSE, NULL) != 2)
        return false;
    const char *accent = look_up(accents, COUNT_OF(accents), parts[1]);
    if (!accent || !is_ascii_letter(parts[0]))
        return false;
    const bool dotless = parts[0] == 'i' && parts[1] < 0x323;
    text_printf(out, "\\%s{%s%c}", accent, dotless ? "\\" : "", parts[0]);
    return true;
}

void latex_character(Text *out, Rune rune) {
    if (rune >= ' ' && rune < 0x7F && !strchr("*<>|\\~{}%&#[]-'$^_`\"", rune)) {
        text_add_char(out, (char)rune);
        return;
    }
    const char *letter = look_up(letters, COUNT_OF(letters), rune);
    if (letter)
        text_add(out, letter);
    else if (latex_symbol(rune))
        text_printf(out, "{$%s$}", latex_symbol(rune));
    else if (rune < 0x7F)
        text_printf(out, "\\kbsascii{%d}", rune);
    else if (!add_cyrillic(out, rune) && !add_accented(out, rune))
        text_printf(out, "\\kbscode{%04X}", (unsigned)rune);
}
