#!/usr/bin/env bash
# packaging.sh install|fetch SOURCE BUILD: uses the project from outside its checkout, as others would.
set -euo pipefail
source_dir=$2 build_dir=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# The example must build, and then find the fault in its generator.
try_example() {
  cmake -S "$source_dir/examples/faulty-generator" -B example -G Ninja "$@"
  cmake --build example
  if RC_PARAMS=seed=1 example/faulty-generator 2>report; then exit 1; fi
  grep Falsifiable report
  grep -F '[Event' report
}

if [[ $1 == fetch ]]; then
  mkdir repository
  cp -r "$source_dir"/{CMakeLists.txt,cmake,contracts,spec,traces,properties} repository
  git -C repository init --quiet --initial-branch main
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m copy
  try_example -DCHESS_SPEC_GIT="file://$scratch/repository"
  exit
fi

cmake --install "$build_dir" --prefix prefix >/dev/null
try_example -DCMAKE_PREFIX_PATH="$scratch/prefix"

cpack --config "$build_dir/CPackConfig.cmake" -B .
dpkg-deb --field chess-spec_*.deb Depends | grep libarchive
dpkg-deb --extract chess-spec_*.deb unpacked
for root in prefix unpacked/usr; do
  "$root/bin/chess-spec" replay "$root/share/chess-spec/traces/games/opera.pgn"
  "$root/bin/chess-spec" check --seed 1 --games 20 >/dev/null
  "$root/bin/chess-spec" crosscheck recorded | grep 'No disagreement'
  grep -F '.SS chess\-spec crosscheck engine' "$root/share/man/man1/chess-spec.1"
  test -f "$root/include/chess_spec/spec/board.hpp"
done

# shellcheck source=/dev/null
source prefix/share/bash-completion/completions/chess-spec
completes() {
  COMP_WORDS=(chess-spec "${@:2}") COMP_CWORD=$(($# - 1))
  _chess_spec
  test "${COMPREPLY[*]}" = "$1"
}
completes replay rep
completes recorded crosscheck rec
completes --epd crosscheck engine --e
completes pawn-jump check --without pa
