#include "strategy/words/word.h"

bool alphabet_fits(const Signature *signature) {
    const Symbols *symbols = &signature->symbols;
    bool fits = symbols->count <= MAX_LETTERS;
    for (size_t i = 0; i < symbols->count && fits; i++)
        fits = signature_arity(signature, symbols->items[i]) == 1;
    return fits;
}

Alphabet alphabet_of(const Signature *signature) {
    Alphabet alphabet = {.count = (uint32_t)signature->symbols.count};
    for (uint32_t i = 0; i < alphabet.count; i++)
        alphabet.symbols[i] = signature->symbols.items[i];
    return alphabet;
}

Word word_spell(const Alphabet *alphabet, const Term *term, Arena *arena) {
    const uint32_t length = term->depth - 1;
    Letter *letters = ARENA_ARRAY(arena, Letter, length);
    for (uint32_t i = 0; i < length; i++, term = term->arguments[0])
        while (alphabet->symbols[letters[i]] != term->symbol)
            letters[i]++;
    return (Word){letters, length};
}

const Term *word_term(const Alphabet *alphabet, Word word, TermBank *bank) {
    const Term *term = term_variable(bank, 0);
    for (uint32_t i = word.length; i-- > 0;)
        term = term_apply(bank, alphabet->symbols[word.letters[i]], 1, &term);
    return term;
}
