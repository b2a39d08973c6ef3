# Completes the arguments of pcat2c, rp, rpi and rpix.

_pcat2c() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices=
    # Bash splits --emit=c into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    case $option in
    --runtime) choices="included separate" ;;
    --emit) choices="c pascal runtime tokens scanner trace tree ast symbols ir html sets table automaton conflicts
        lexemes productions listing dialect" ;;
    --lang) choices="pcat pascal0 rat icpl ratpas listing" ;;
    --dialect) [[ $word == rat* ]] && choices=$(echo rat{11f,15s,15su,16s,16f,17f,18s,18f,19f,20su,20f,21su,21f,22f} rat{23,24,25,26}{s,f}) ;;
    --format) choices="text json dot" ;;
    --color) choices="auto always never" ;;
    esac
    if [[ $word == -* && ${COMP_WORDS[0]} == *pcat2c ]]; then
        choices="--run --build --check --emit --lang --dialect --compat --trap-overflow --real-digits --format
            --backtrace --runtime --grammar --scanner --color --verify --help --version --passes -O0 -o -g -w -Werror"
    elif [[ $word == -* ]]; then
        choices="-l -f"
    fi

    local source=(-f) choice
    [[ -n $choices ]] && source=(-W "$choices")
    COMPREPLY=()
    while IFS= read -r choice; do
        COMPREPLY+=("$choice")
    done < <(compgen "${source[@]}" -- "$word")
}

complete -o filenames -F _pcat2c pcat2c rp rpi rpix
