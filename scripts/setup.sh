# shellcheck shell=bash
# Sourced by the other scripts. Everything here writes to standard error and leaves standard input
# alone, so that scripts/run can stand in a pipe.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

declare -A packages=(
  [build]="g++ cmake ninja-build coinor-libclp-dev libboost-graph-dev libcadical-dev libcli11-dev
           libcsv-dev libfmt-dev libgmp-dev libnauty2-dev libtomlplusplus-dev libutf8proc-dev
           nlohmann-json3-dev zlib1g-dev"
  [python]="pybind11-dev python3-build python3-dev python3-setuptools python3-venv python3-wheel"
  [test]="catch2 chromium graphviz nauty parallel python3 python3-igraph python3-networkx
          python3-numpy python3-pandas python3-pytest qemu-user"
  [package]="dpkg-dev file git"
  [lint]="clang-format clang-tidy flake8 git mypy shellcheck"
  [bench]="coinor-cbc git nauty python3-matplotlib python3-scipy time"
)

# install_packages GROUP... installs what is missing of those groups.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so install the packages of scripts/setup.sh yourself." >&2
    return
  fi
  local group package missing=() as_root=()
  for group in "$@"; do
    for package in ${packages[$group]}; do
      [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] ||
        missing+=("$package")
    done
  done
  ((${#missing[@]} > 0)) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq </dev/null >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# configure FOLDER [CMAKE OPTIONS...]
configure() {
  local generator=()
  [[ -f $root/$1/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S "$root" -B "$root/$1" "${generator[@]}" --log-level=WARNING "${@:2}" </dev/null >&2
}

# Debian's Python modules belong to Debian's Python, which need not be first on the path.
# shellcheck disable=SC2034
with_python=(-DTFVS_PYTHON=ON -DPython3_EXECUTABLE=/usr/bin/python3)

# build FOLDER TARGET...
build() {
  cmake --build "$root/$1" --parallel "$(nproc)" --target "${@:2}" </dev/null |
    { grep --line-buffered -v '^ninja: no work to do\|Re-checking globbed' >&2 || true; }
}
