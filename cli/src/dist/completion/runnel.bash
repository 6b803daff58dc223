# Completion for bash: source this file. In zsh, first run: autoload -U bashcompinit && bashcompinit
# The words come from the program itself, so they include those of any plugin in RUNNEL_PLUGINS.
_runnel() {
  local previous=${COMP_WORDS[COMP_CWORD - 1]} after=${COMP_WORDS[1]} word
  if ((COMP_CWORD == 1)); then
    after=
  elif [[ $previous == --* && ${COMP_WORDS[COMP_CWORD]} != -* ]]; then
    after=${previous#--}
  fi
  COMPREPLY=()
  while read -r word; do
    [[ $word == "${COMP_WORDS[COMP_CWORD]}"* ]] && COMPREPLY+=("$word")
  done < <("${COMP_WORDS[0]}" complete ${after:+"$after"} 2>/dev/null)
  return 0
}
complete -o default -F _runnel runnel ./runnel
