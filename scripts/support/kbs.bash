# shellcheck shell=bash
# Completion of kbs's command line for bash. File names come from `-o default`.

_kbs() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    # bash splits --color=WHEN into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if [[ $previous == --color ]]; then
        choices='auto always never'
    elif [[ $word == -* ]]; then
        choices=$("$1" --help 2>/dev/null | sed -n 's/^  *\(--*[a-z][a-z]*=*\).*/\1/p')
    fi
    # shellcheck disable=SC2207 # bash 3, as on macOS, has no mapfile
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
    if [[ ${COMPREPLY[*]} == *= ]]; then compopt -o nospace 2>/dev/null; fi
    return 0
}

complete -o default -F _kbs kbs
