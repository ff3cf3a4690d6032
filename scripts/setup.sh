# shellcheck shell=bash
# Sourced by the other scripts. Everything here writes to standard error and leaves standard input
# alone, so that scripts/run can stand in a pipe.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/packages.sh
source "$root/scripts/packages.sh"

cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# An environment that these scripts have installed in stays in use.
conda_env=''
if [[ ${TFVS_INSTALLER:-} != apt && -f $(conda_target)/conda-meta/tfvs-specs ]]; then
  use_conda_env "$(conda_target)"
fi

has_all_tools() {
  local group
  for group; do has_tools "$group" || return; done
}

# require_tools GROUP... is for groups that need no build folder.
require_tools() {
  has_all_tools "$@" || install_packages "$@" || { explain_both_ways "$@" && exit 1; }
}

# configure FOLDER [CMAKE OPTIONS...]
configure() {
  local folder=$root/$1 options=(--log-level=WARNING "${@:2}")
  # CMake would go on with the compiler and the libraries of another environment.
  if [[ -n $conda_env && $(cat "$folder/conda-env" 2>/dev/null) != "$conda_env" ]] ||
    [[ ! -f $folder/build.ninja && ! -f $folder/Makefile ]]; then
    rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles"
  fi
  [[ -f $folder/CMakeCache.txt ]] || ! has ninja || options+=(-G Ninja)
  [[ -z $conda_env ]] || options+=("-DCMAKE_BUILD_RPATH=$conda_env/lib")
  [[ -z ${TFVS_WERROR:-} ]] || options+=("-DTFVS_WERROR=$TFVS_WERROR")
  cmake -S "$root" -B "$folder" "-DPython3_EXECUTABLE=$(find_python pytest)" --no-warn-unused-cli \
    "${options[@]}" </dev/null >&2 && echo "$conda_env" >"$folder/conda-env"
}

# set_up "GROUP..." FOLDER [CMAKE OPTIONS...] configures a folder, and installs packages only if a
# program of the groups is missing or CMake is not content.
set_up() {
  local groups
  read -ra groups <<<"$1"
  has_all_tools "${groups[@]}" && configure "${@:2}" 2>/dev/null && return
  if install_packages "${groups[@]}"; then
    configure "${@:2}"
  elif ! has cmake || ! configure "${@:2}"; then
    explain_both_ways "${groups[@]}"
    exit 1
  fi
}

# build FOLDER TARGET...
build() {
  cmake --build "$root/$1" --parallel "$cores" --target "${@:2}" </dev/null |
    { grep --line-buffered -v '^ninja: no work to do\|Re-checking globbed' >&2 || true; }
}
