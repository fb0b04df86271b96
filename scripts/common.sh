# shellcheck shell=bash
# Shared by the scripts: packages, and quiet builds. Nothing here writes to standard output.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

build_packages=(g++ cmake ninja-build libmsgsl-dev librapidcheck-dev catch2 libcli11-dev libfmt-dev nlohmann-json3-dev
  libarchive-dev zlib1g-dev libutfcpp-dev libcadical-dev)
test_packages=(stockfish pgn-extract chromium parallel zstd lz4 zip xz-utils bzip2)
packaging_packages=(python3 git dpkg-dev file)
clang_packages=(clang libclang-rt-dev)
lint_packages=(clang-format clang-tidy clang-tools shellcheck flake8 mypy eslint)
declare -A least_version=([GCC]=12 [Clang]=14 [CMake]=3.25)

# The active conda environment, if it has our libraries. Many people have conda's base active, which has not.
environment=
if [[ -n ${CONDA_PREFIX:-} && -e $CONDA_PREFIX/include/rapidcheck.h ]]; then
  environment=$CONDA_PREFIX
  export CMAKE_PREFIX_PATH=$environment${CMAKE_PREFIX_PATH:+:$CMAKE_PREFIX_PATH}
fi

# Debian, Ubuntu, Mint and the like. OS_RELEASE lets a test stand in for another system.
debian_like() { grep -qsE '^ID(_LIKE)?=.*\b(debian|ubuntu)\b' "${OS_RELEASE:-/etc/os-release}"; }

suggest_environment() {
  cat >&2 <<END
The conda environment has the compiler and every library, and needs no root. With conda, mamba or micromamba:
  conda env create --file $(printf %q "$root/environment.yml")
  conda activate chess-spec
END
}

# too_old TOOL TEXT: says so, if the first version in TEXT is below what we need of TOOL.
too_old() {
  local least=${least_version[$1]}
  [[ $2 =~ [0-9]+(\.[0-9]+)+ ]] && ! printf '%s\n' "$least" "${BASH_REMATCH[0]}" | sort --version-sort --check=quiet &&
    echo "chess-spec needs $1 $least or later, and this system has ${BASH_REMATCH[0]}." >&2
}

# version_of PROGRAM PACKAGE: what the program says of itself, or else the version that apt would install.
version_of() {
  if command -v "$1" >/dev/null; then
    "$1" --version 2>/dev/null
  elif debian_like; then
    # A name that apt does not know yet is taken for a pattern, which other packages match.
    LC_ALL=C apt-cache policy "$2" 2>/dev/null | grep -xF -A 2 "$2:" | grep Candidate
  fi
}

check_tools() {
  local compiler=${CXX:-c++} family=GCC version fit=true
  version=$(version_of "${compiler%% *}" g++) || true
  [[ $version != *clang* ]] || family=Clang
  if too_old $family "$version"; then fit=false; fi
  if too_old CMake "$(version_of cmake cmake)"; then fit=false; fi
  $fit || { suggest_environment; exit 2; }
}

# need build|test|packaging|clang|lint|PACKAGE...: installs what is missing on a Debian-like system, unless the
# conda environment is active. It first exits with 2 if the compiler or CMake is too old, or would be once installed.
need() {
  local name wanted=() missing=() as_root=()
  for name in "$@"; do
    case $name in
      build) wanted+=("${build_packages[@]}") ;;
      test) wanted+=("${test_packages[@]}") ;;
      packaging) wanted+=("${packaging_packages[@]}") ;;
      clang) wanted+=("${clang_packages[@]}") ;;
      lint) wanted+=("${lint_packages[@]}") ;;
      *) wanted+=("$name") ;;
    esac
  done
  [[ $1 != build ]] || check_tools
  [[ -z $environment ]] || return 0
  if ! debian_like; then
    [[ $1 == build && ! -e $root/build/chess-spec ]] || return 0
    echo "This system is not like Debian, so nothing is installed for you. Debian's names for what is needed: ${wanted[*]}" >&2
    suggest_environment
    return 0
  fi
  local installed
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null || true)
  for name in "${wanted[@]}"; do
    grep -qxF "installed $name" <<<"$installed" && continue
    # On Ubuntu, Chromium comes as a snap or under another name.
    [[ $name == chromium ]] && command -v chromium >/dev/null || missing+=("$name")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. Install these as root, and run this again: ${missing[*]}" >&2
      suggest_environment
      exit 2
    fi
    as_root=(sudo)
    echo "Some packages are missing, and installing them needs sudo." >&2
  fi
  # One unreachable source fails the update, but seldom the install.
  "${as_root[@]}" apt-get -qq update >&2 </dev/null || true
  # A bare system knows only now which versions it would get.
  [[ $1 != build ]] || check_tools
  echo "Installing ${missing[*]}" >&2
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends install "${missing[@]}"
}

# Reads Ninja's output. On a terminal it keeps one line up to date, and clears it at the end.
show_progress() {
  [[ -t 2 ]] || { cat >/dev/null; return; }
  local line steps='' start=$SECONDS
  while IFS= read -r -t 1 line || (($? > 128)); do
    if [[ $line =~ ^\[([0-9]+)/([0-9]+)\] ]]; then steps="${BASH_REMATCH[1]} of ${BASH_REMATCH[2]} steps done, "; fi
    ((SECONDS - start < 2)) || printf '\r  %s%d s\e[K' "$steps" $((SECONDS - start)) >&2
  done
  ((SECONDS - start < 2)) || printf '\r\e[K' >&2
}

# [error_lines=N] first_error LOG: the first error of a compiler, the linker, CMake or apt, or else the end of the log.
# An error inside a template comes with the line that used the template.
first_error() {
  awk -v most="${error_lines:-12}" '
    !shown && /^FAILED: / { use = "" }
    !shown && /required from here/ { use = $0 "\n" }
    !shown && /(error|Error): |undefined reference|multiple definition|^CMake Error|^E: / { print use $0; shown = 1; next }
    shown && (!/^( |$)|: note: / || ++shown > most) { exit }
    shown && NF { print }
    END { exit !shown }' "$1" || tail -n 12 "$1"
}

# [log=FILE] quietly COMMAND...: if the command fails, shows its first error and where the rest is, and exits with 2.
quietly() {
  local file=${log:-$(mktemp --tmpdir chess-spec-XXXXXX.log)}
  if (set -o pipefail; "$@" 2>&1 </dev/null | tee "$file" | show_progress); then
    [[ -n ${log:-} ]] || rm "$file"
    return 0
  fi
  # The compiler knows a header by its link in the build folder.
  first_error "$file" | sed -E 's|[^ ]*/include/chess_spec/||' | cut -c 1-400 >&2
  echo "The whole log is in $file" >&2
  exit 2
}

# configure PRESET FOLDER [OPTION...]: starts afresh, unless the folder was configured in this same environment.
configure() {
  local preset=$1 folder=$root/$2 options=("${@:3}")
  mkdir -p "$folder"
  if [[ ! -e $folder/CMakeCache.txt || ! ( -e $folder/build.ninja || -e $folder/Makefile ) ||
    $(cat "$folder/.environment" 2>/dev/null) != "$environment" ]]; then
    options+=(--fresh)
    # Another conda environment may have a fmt or libarchive that does not suit the system's compiler.
    if [[ -z $environment ]] && debian_like; then options+=("-DCMAKE_IGNORE_PREFIX_PATH=${CONDA_PREFIX:-}"); fi
  fi
  ((${#options[@]})) || return 0
  log=$folder/configure.log quietly cmake -S "$root" -B "$folder" --preset "$preset" "${options[@]}"
  echo "$environment" >"$folder/.environment"
}

# build PRESET FOLDER [TARGET...]: configures the first time, and builds what has changed.
build() {
  local preset=$1 name=$2 folder=$root/$2
  shift 2
  mkdir -p "$folder"
  (
    # Two of these in one pipeline must not build at once.
    flock 9
    configure "$preset" "$name"
    # Included, since a dry run of build.ninja itself always has work: the search for new source files.
    ninja -C "$folder" -n -f /dev/stdin "$@" <<<'include build.ninja' 2>/dev/null | grep -q 'no work to do' ||
      echo "Building in $folder ..." >&2
    NINJA_STATUS='[%f/%t] ' log=$folder/build.log quietly cmake --build "$folder" --parallel "$(nproc)" ${1:+--target "$@"}
  ) 9>"$folder/.lock" || exit 2
}

# build_prover PRESET FOLDER [TARGET...]: the same for what compiles the model symbolically, which an edit can stop while
# the model itself builds. It then fails, but does not exit.
build_prover() {
  (error_lines=1 build "$1" "$2" chess-spec-prover "${@:3}") && return
  echo "The prover cannot compile the model as it now is, so only \`prove\` and \`find\` are stopped." \
    "docs/proof.md says what it can follow." >&2
  return 2
}
