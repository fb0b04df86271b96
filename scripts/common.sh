# shellcheck shell=bash
# Shared by the scripts: packages, and quiet builds. Nothing here writes to standard output.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

build_packages=(g++ cmake ninja-build libmsgsl-dev librapidcheck-dev catch2 libcli11-dev libfmt-dev nlohmann-json3-dev
  libarchive-dev zlib1g-dev libutfcpp-dev)
test_packages=(stockfish pgn-extract chromium parallel zstd lz4 zip xz-utils bzip2 git dpkg-dev file)
clang_packages=(clang libclang-rt-dev)

# Debian, Ubuntu, Mint and the like. OS_RELEASE lets a test stand in for another system.
debian_like() { grep -qsE '^ID(_LIKE)?=.*\b(debian|ubuntu)\b' "${OS_RELEASE:-/etc/os-release}"; }

# need build|test|clang|PACKAGE...: installs what is missing on a Debian-like system, and only names it elsewhere.
need() {
  local name wanted=() missing=() as_root=()
  for name in "$@"; do
    case $name in
      build) wanted+=("${build_packages[@]}") ;;
      test) wanted+=("${test_packages[@]}") ;;
      clang) wanted+=("${clang_packages[@]}") ;;
      *) wanted+=("$name") ;;
    esac
  done
  if ! debian_like; then
    [[ -e $root/build/chess-spec ]] || echo "This system is not like Debian. Install your system's versions of: ${wanted[*]}" >&2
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
  echo "Installing ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "There is no sudo: install them as root, and run this again." >&2; exit 2; }
    as_root=(sudo)
  fi
  # One unreachable source fails the update, but seldom the install.
  "${as_root[@]}" apt-get -qq update >&2 </dev/null || true
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends install "${missing[@]}"
}

# quietly COMMAND...: shows the command's output only if it fails, and then exits with 2.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || { echo "$output" >&2; exit 2; }
}

# build PRESET FOLDER [TARGET...]: configures the first time, and builds what has changed.
build() {
  local preset=$1 folder=$root/$2
  shift 2
  mkdir -p "$folder"
  (
    # Two of these in one pipeline must not build at once.
    flock 9
    [[ -e $folder/CMakeCache.txt && ( -e $folder/build.ninja || -e $folder/Makefile ) ]] ||
      quietly cmake -S "$root" --preset "$preset"
    # Included, since a dry run of build.ninja itself always has work: the search for new source files.
    ninja -C "$folder" -n -f /dev/stdin "$@" <<<'include build.ninja' 2>/dev/null | grep -q 'no work to do' ||
      echo "Building in $folder ..." >&2
    quietly cmake --build "$folder" --parallel "$(nproc)" ${1:+--target "$@"}
  ) 9>"$folder/.lock" || exit 2
}
