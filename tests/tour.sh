#!/usr/bin/env bash
# Follows the manual, taking the commands from the Markdown itself.
#   tour.sh SOURCE PROGRAM  runs those of the README and the tour, and each page's transcripts, in a scratch folder
#   tour.sh --edit SOURCE   follows the tour's planted fault in SOURCE itself, and restores the file
#
# Each line of an `sh` block is a command. In a `console` block a command follows "$ ", and the lines below it are its
# whole output, where "..." stands for one line or more. The exit status is 0, unless the fence says `exits=N`.
set -euo pipefail
if (($# != 2)); then
  echo "Usage: tour.sh SOURCE PROGRAM, or tour.sh --edit SOURCE" >&2
  exit 2
fi
unset COLUMNS

planted_section='Plant a fault' planted_file=spec/piece.cpp
catches=('breaks post_knight_move_pattern' 'FAILED  legal-moves' 'patterns is refuted')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ran=0 caught=0 failures=0

fail() {
  printf '%s\n' "FAILED: $1" "${@:2}" >&2
  failures=$((failures + 1))
}

# An edit elsewhere in a file moves its lines, so the manual writes LINE for a line number.
without_line_numbers() { sed -E 's/(\.[ch]pp):[0-9]+/\1:LINE/g'; }

# is_shown_by SHOWN OUTPUT
is_shown_by() {
  local pattern
  pattern=$(sed -E 's/[[:punct:]]/\\&/g; s/^(\\\.){3}$/*/' <<<"$1")
  # shellcheck disable=SC2053  # It is meant as a pattern.
  [[ $(without_line_numbers <<<"$2") == $pattern ]]
}

# try PLACE COMMAND STATUS SHOWN: leaves what the command printed in $output.
try() {
  local status=0 before
  before=$(cksum $planted_file)
  echo "$1: $2"
  output=$(bash -c "$2" 2>&1 </dev/null) || status=$?
  ran=$((ran + 1))
  ((status == $3)) || fail "$1 exits with $status, not $3" "$output"
  [[ -z $4 ]] || is_shown_by "$4" "$output" || fail "$1 shows" "$4" "but the output is" "$output"
  [[ $2 != sed\ * || $(cksum $planted_file) != "$before" ]] || fail "$1 does not change $planted_file"
}

# each_command PAGE KINDS ACTION: calls ACTION as `try`, with $section set, for the blocks whose kind matches KINDS.
each_command() {
  local line number=0 kind='' status command='' place shown fence='^```([a-z]+)( exits=([0-9]+))?$'
  while IFS= read -r line; do
    number=$((number + 1))
    if [[ -n $command && ($kind == sh || $line == '```' || $line == '$ '*) ]]; then
      "$3" "$place" "$command" "$status" "${shown%$'\n'}"
      command=
    fi
    if [[ $line =~ $fence ]]; then
      kind=${BASH_REMATCH[1]} status=${BASH_REMATCH[3]:-0}
    elif [[ $line == '```' ]]; then
      kind=
    elif [[ -z $kind ]]; then
      [[ $line != '## '* ]] || section=$line
    elif [[ $kind =~ ^($2)$ && ($kind == sh || $line == '$ '*) ]]; then
      place=$1:$number command=${line#'$ '} shown=
    else
      shown+=$line$'\n'
    fi
  done <"$source_dir/$1"
}

try_if_self_contained() {
  case $2 in
    scripts/test* | *' --edit '* | *vdm-vscode* | *stockfish* | *examples/vectors/*) echo "$1: left out: $2" ;;
    *) try "$@" ;;
  esac
}

try_if_planting() {
  [[ $section == *"$planted_section"* ]] || return 0
  try "$@"
  (($3 != 0)) || return 0
  local catch=${catches[caught]:-no further catch}
  echo "$output"
  [[ $output == *"$catch"* ]] || fail "$1 does not print: $catch"
  caught=$((caught + 1))
}

check_quoted_code() {
  local line
  # shellcheck disable=SC2016  # The backquotes are Markdown's.
  while IFS= read -r line; do
    grep -rqxF -e "$line" "$source_dir/spec" || fail "the tour quotes a line that is not in spec/" "$line"
  done < <(sed -n '/^```cpp$/,/^```$/{/^```/!p}' "$source_dir/docs/tour.md")
}

section=
if [[ $1 == --edit ]]; then
  source_dir=$(realpath "$2")
  cd "$source_dir"
  cp $planted_file "$scratch/unplanted"
  trap 'cmp -s "$scratch/unplanted" $planted_file || cp "$scratch/unplanted" $planted_file; rm -rf "$scratch"' EXIT
  each_command docs/tour.md 'sh|console' try_if_planting
  ((caught == ${#catches[@]})) || fail "the tour has $caught catches, not ${#catches[@]}"
else
  source_dir=$(realpath "$1") program=$(realpath "$2")
  cd "$scratch"
  mkdir scripts build spec traces
  ln -s "$program" scripts/run
  ln -s "$program" build/chess-spec
  cp -r "$source_dir"/traces/{games,witnesses} traces
  cp "$source_dir/$planted_file" $planted_file
  cp $planted_file unplanted
  PATH=$scratch/build:$PATH
  for page in "$source_dir"/{README.md,docs/*.md}; do
    page=${page#"$source_dir"/} kinds=console
    [[ $page != README.md && $page != docs/tour.md ]] || kinds='sh|console'
    each_command "$page" "$kinds" try_if_self_contained
  done
  check_quoted_code
fi
cmp -s "$scratch/unplanted" $planted_file || fail "the tour leaves its fault in $planted_file"
echo "$ran commands run, $failures failures"
((ran > 0 && failures == 0))
