#!/usr/bin/env bash
# packaging.sh install|deb|fetch|headers|released SOURCE BUILD: uses the project from outside its checkout, as others would.
set -euo pipefail
source_dir=$2 build_dir=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

skip() {
  echo "Skipped: $1"
  exit 77
}

# The examples in one project that chooses no build type, with the model linked into a plugin too.
configure_examples() {
  cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.25)
project(user LANGUAGES CXX)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_subdirectory("$source_dir/examples/first-move" first)
add_subdirectory("$source_dir/examples/faulty-generator" faulty)
add_subdirectory("$source_dir/examples/fast-perft" fast)
add_library(plugin SHARED "$source_dir/examples/first-move/first_move.cpp")
target_link_libraries(plugin PRIVATE chess_spec::traces)
add_executable(plugin-host "$source_dir/tests/plugin_host.cpp")
target_link_libraries(plugin-host PRIVATE \${CMAKE_DL_LIBS})
END
  cmake -B user -G Ninja -DCMAKE_FIND_PACKAGE_TARGETS_GLOBAL=ON "$@"
}

try_examples() {
  cmake --build user --parallel "$(nproc)"
  cat >expected <<END
e1d1 e1d2 e1f1 e1f2 e2e3 e2e4
Pe2>Pe4 gives 4k3/8/8/8/4P3/8/8/4K3 b - e3 0 1
precondition pre_move failed: mov.from.color == game.turn
END
  user/first/first-move | sed 's/ $//' | diff - expected
  # The loader has little room for thread-local data that a library wants at a fixed place.
  for number in {1..12}; do
    cp user/libplugin.so "plugin-$number.so"
    cat expected
  done >expected-of-all
  user/plugin-host ./plugin-*.so | sed 's/ $//' | diff - expected-of-all
  test "$(user/fast/fast-perft)" = "Black has 20 replies to e2e4, and 13160 sequences of three plies follow"
  if RC_PARAMS=seed=1 user/faulty/faulty-generator 2>report; then exit 1; fi
  grep Falsifiable report
  grep -F '[Event' report
  grep '"command".*/examples/' user/compile_commands.json >commands
  if grep -e -Wno- commands; then exit 1; fi
}

try_command_in() {
  "$1/bin/chess-spec" replay "$1/share/chess-spec/traces/games/opera.pgn"
  "$1/bin/chess-spec" check --seed 1 --games 20 >/dev/null
  "$1/bin/chess-spec" crosscheck recorded | grep 'No disagreement'
  "$1/bin/chess-spec" prove double-step
  cmp "$1/share/chess-spec/traces/vectors.jsonl" "$source_dir/traces/vectors.jsonl"
  grep -F '.SS chess\-spec crosscheck engine' "$1/share/man/man1/chess-spec.1"
  test -f "$1/include/chess_spec/spec/board.hpp"
}

completes() {
  COMP_WORDS=(chess-spec "${@:2}") COMP_CWORD=$(($# - 1))
  _chess_spec
  test "${COMPREPLY[*]}" = "$1"
}

test_install() {
  cmake --install "$build_dir" --prefix prefix >/dev/null
  configure_examples -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCMAKE_DISABLE_FIND_PACKAGE_CaDiCaL=ON
  try_examples
  try_command_in prefix
  # shellcheck source=/dev/null
  source prefix/share/bash-completion/completions/chess-spec
  completes replay rep
  completes recorded crosscheck rec
  completes --epd crosscheck engine --e
  completes pawn-jump check --without pa
}

test_deb() {
  command -v dpkg-shlibdeps >/dev/null || skip "dpkg-shlibdeps is not installed"
  if grep -qs . "$build_dir/.environment"; then skip "a .deb cannot depend on a conda environment's libraries"; fi
  cpack --config "$build_dir/CPackConfig.cmake" -B .
  dpkg-deb --field chess-spec_*.deb Depends | grep libarchive
  dpkg-deb --extract chess-spec_*.deb unpacked
  try_command_in unpacked/usr
}

test_fetch() {
  command -v git >/dev/null || skip "git is not installed"
  mkdir repository
  cp -r "$source_dir"/{CMakeLists.txt,chess_spec.hpp,cmake,contracts,support,spec,fast,expressions,traces,properties} repository
  git -C repository init --quiet --initial-branch main
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m copy
  configure_examples -DCHESS_SPEC_GIT="file://$scratch/repository" -DCMAKE_DISABLE_FIND_PACKAGE_CaDiCaL=ON
  grep -e '"command".* -O2 .*chess_spec_spec_model.dir' user/compile_commands.json
  # Unoptimised, it builds in half the time, and no other test builds it so.
  configure_examples -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=
  try_examples
}

test_headers() {
  cmake --install "$build_dir" --prefix prefix >/dev/null
  local header names name
  mkdir sources
  while read -r header names; do
    {
      printf '#include <chess_spec/%s>\n' "$header"
      for name in $names; do
        if [[ $name == *::* ]]; then
          printf 'using %s;\n' "$name"
        else
          printf '#ifndef %s\n#error this macro is gone\n#endif\n' "$name"
        fi
      done
    } >"sources/${header//\//-}.cpp"
  done < <(grep -v '^#' "$source_dir/tests/released/headers.txt")
  printf '%s\n' sources/* | xargs -P "$(nproc)" -n 1 "${CXX:-c++}" -std=c++20 -fsyntax-only -Iprefix/include
  "${CXX:-c++}" -std=c++20 -M -Iprefix/include prefix/include/chess_spec/chess_spec.hpp >included
  if grep rapidcheck included; then exit 1; fi
  # The fast board is a folder that can be copied by itself.
  cp -r prefix/include/chess_spec/fast copied
  echo '#include "copied/perft.hpp"' | "${CXX:-c++}" -std=c++20 -fsyntax-only -x c++ -
  cmake -S "$source_dir/examples/first-move" -B bare -DCMAKE_PREFIX_PATH="$scratch/prefix" \
    -DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON
}

test_released() {
  cmake --install "$build_dir" --prefix prefix >/dev/null
  cmake -S "$source_dir/tests/released" -B user -G Ninja -DCMAKE_PREFIX_PATH="$scratch/prefix"
  cmake --build user --parallel "$(nproc)"
  local program
  for program in "$source_dir"/tests/released/*.cpp; do
    "user/$(basename "$program" .cpp)" | diff - "${program%.cpp}.txt"
  done
}

"test_$1"
