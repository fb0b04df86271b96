#!/usr/bin/env bash
# packaging.sh install|fetch|headers SOURCE BUILD: uses the project from outside its checkout, as others would.
set -euo pipefail
source_dir=$2 build_dir=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Both examples in one project that chooses no build type, with the model linked into a shared library too.
try_examples() {
  cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.25)
project(user LANGUAGES CXX)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_subdirectory("$source_dir/examples/first-move" first)
add_subdirectory("$source_dir/examples/faulty-generator" faulty)
add_library(plugin SHARED "$source_dir/examples/first-move/first_move.cpp")
target_link_libraries(plugin PRIVATE chess_spec::traces)
END
  cmake -B user -G Ninja -DCMAKE_FIND_PACKAGE_TARGETS_GLOBAL=ON "$@"
  cmake --build user
  user/first/first-move | sed 's/ $//' >printed
  diff printed - <<END
e1d1 e1d2 e1f1 e1f2 e2e3 e2e4
Pe2>Pe4 gives 4k3/8/8/8/4P3/8/8/4K3 b - e3 0 1
precondition pre_move failed: mov.from.color == game.turn
END
  if RC_PARAMS=seed=1 user/faulty/faulty-generator 2>report; then exit 1; fi
  grep Falsifiable report
  grep -F '[Event' report
  grep '"command".*/examples/' user/compile_commands.json >commands
  if grep -e -Wno- commands; then exit 1; fi
}

if [[ $1 == fetch ]]; then
  mkdir repository
  cp -r "$source_dir"/{CMakeLists.txt,chess_spec.hpp,cmake,contracts,support,spec,traces,properties} repository
  git -C repository init --quiet --initial-branch main
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m copy
  try_examples -DCHESS_SPEC_GIT="file://$scratch/repository"
  grep -e '"command".* -O2 .*chess_spec_spec.dir' user/compile_commands.json
  exit
fi

cmake --install "$build_dir" --prefix prefix >/dev/null

if [[ $1 == headers ]]; then
  grep -v '^#' "$source_dir/tests/released-headers.txt" |
    xargs -I {} "${CXX:-c++}" -std=c++20 -fsyntax-only -Iprefix/include -include chess_spec/{} -x c++ /dev/null
  "${CXX:-c++}" -std=c++20 -M -Iprefix/include prefix/include/chess_spec/chess_spec.hpp >included
  if grep rapidcheck included; then exit 1; fi
  cmake -S "$source_dir/examples/first-move" -B bare -DCMAKE_PREFIX_PATH="$scratch/prefix" \
    -DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON
  exit
fi

try_examples -DCMAKE_PREFIX_PATH="$scratch/prefix"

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
