# shellcheck shell=bash
# What each job needs, and how to get it from apt or from conda-forge. Sourced by setup.sh, which
# sets `root`.
# shellcheck disable=SC2154

# debian_packages GROUP. In "a|b", b is the name on older systems. environment.yml has the same groups.
debian_packages() {
  case $1 in
  build) echo g++ cmake ninja-build coinor-libclp-dev libboost-graph-dev libcadical-dev \
    libcli11-dev libfmt-dev libgmp-dev 'libnauty-dev|libnauty2-dev' libtomlplusplus-dev \
    libpugixml-dev libutf8proc-dev nlohmann-json3-dev zlib1g-dev ;;
  unit) echo 'libcatch2-dev|catch2' python3 ;;
  test) echo cadical chromium graphviz nauty parallel python3-distributed python3-igraph \
    python3-networkx python3-numpy python3-pandas python3-pytest python3-scipy qemu-user \
    texlive-pictures ;;
  wheel) echo python3-build python3-setuptools python3-venv python3-wheel ;;
  package) echo dpkg-dev file git ;;
  portable) echo libblas-dev libbz2-dev liblapack-dev patchelf ;;
  platforms) echo debootstrap git ;;
  slurm) echo iproute2 munge slurm-client slurmctld slurmd ;;
  lint) echo clang-format clang-tidy flake8 git mypy shellcheck ;;
  bench) echo cadical coinor-cbc git libcsv-dev nauty python3-matplotlib python3-scipy time ;;
  esac
}

lean_version() { sed 's/.*:v//' "$root/formal/lean-toolchain"; }

# conda_packages GROUP. The group `formal` is Lean, which apt does not have.
conda_packages() {
  [[ $1 != formal ]] || echo "lean4=$(lean_version)"
  awk -v group="$1" '/^  # / { inside = $2 == group } inside && /^  - / { print $2 }' \
    "$root/environment.yml"
}

has() { command -v "$1" >/dev/null; }

has_all() {
  local name
  for name; do has "$name" || return; done
}

# has_modules PYTHON MODULE...
has_modules() {
  "$1" -c 'import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1:])))' \
    "${@:2}" 2>/dev/null
}

# Debian's modules belong to Debian's Python, which need not be first on the path.
find_python() {
  if [[ -z ${conda_env:-} ]] && has_modules /usr/bin/python3 "$@"; then
    echo /usr/bin/python3
  else
    command -v python3 || echo python3
  fi
}

is_installed() {
  [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]
}

# Whether a group's programs are there, wherever from. CMake looks for the libraries.
has_tools() {
  local package modules=(distributed igraph networkx numpy pandas pytest scipy)
  case $1 in
  build) has cmake ;;
  unit) has python3 ;;
  formal) has_all lean lake && [[ $(lean --version) == *"version $(lean_version),"* ]] ;;
  test) has_all "${CHROMIUM:-chromium}" cadical gvpr parallel pdflatex qemu-x86_64 &&
    { has nauty-labelg || has labelg; } &&
    has_modules "$(find_python "${modules[@]}")" "${modules[@]}" ;;
  *) for package in $(debian_packages "$1"); do is_installed "$package" || return; done ;;
  esac
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Asks for a password only of those who are meant to have one: sudo reports all others.
may_use_apt() {
  has apt-get || return
  ((EUID == 0)) || sudo -n true 2>/dev/null ||
    { [[ -t 2 && " $(id -Gn) " =~ \ (sudo|admin)\  ]] && sudo -v; }
}

apt_version() {
  LC_ALL=C apt-cache policy "$1" | awk '/^  Candidate: [0-9]/ { print $2; exit }'
}

# Fails if this release's packages are too old, as on Ubuntu 22.04.
install_with_apt() {
  local group choice name names missing=()
  as_root apt-get update -qq || true
  dpkg --compare-versions "$(apt_version g++)" ge 4:12 || return
  for group; do
    for choice in $(debian_packages "$group"); do
      IFS='|' read -ra names <<<"$choice"
      for name in "${names[@]}" ""; do
        [[ -z $name || -n $(apt_version "$name") ]] && break
      done
      if [[ -z $name ]]; then
        # A test can do without its tool. Ubuntu, for one, has no package of Chromium.
        [[ $group == test ]] || return
      elif ! is_installed "$name"; then
        missing+=("$name")
      fi
    done
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing ${missing[*]}"
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

conda_tool() {
  local tool
  for tool in "${MAMBA_EXE:-}" micromamba mamba "${CONDA_EXE:-}" conda; do
    has "$tool" && echo "$tool" && return
  done
  return 1
}

# The active environment, unless it is the base one or is not ours to change.
conda_target() {
  if [[ -n ${conda_env:-} ]]; then
    echo "$conda_env"
  elif [[ -w ${CONDA_PREFIX:-}/conda-meta && ${CONDA_DEFAULT_ENV:-} != base ]]; then
    echo "$CONDA_PREFIX"
  else
    echo "$root/build-env"
  fi
}

install_with_conda() {
  local tool target group spec verb=create specs=() is_missing=''
  target=$(conda_target)
  for group; do
    for spec in $(conda_packages "$group"); do
      specs+=("$spec")
      grep -qsxF "$spec" "$target/conda-meta/tfvs-specs" || is_missing=yes
    done
  done
  if [[ -n $is_missing ]]; then
    tool=$(conda_tool) || return
    [[ ! -d $target/conda-meta ]] || verb=install
    echo "Installing ${specs[*]} in $target"
    "$tool" "$verb" --yes --prefix "$target" --override-channels --channel conda-forge \
      "${specs[@]}" || return
    printf '%s\n' "${specs[@]}" >>"$target/conda-meta/tfvs-specs"
  fi
  use_conda_env "$target"
}

use_conda_env() {
  conda_env=$1
  export CONDA_PREFIX=$1 PATH=$1/bin:$PATH CMAKE_PREFIX_PATH=$1
  # The environment's libraries need its own compiler's C++ library.
  [[ ${CXX:-} == "$1"/* ]] || export CXX=$1/bin/c++
}

# install_packages GROUP... fails if neither way is open.
install_packages() {
  local way=${TFVS_INSTALLER:-any}
  {
    if [[ $way != conda && $way != none && -z ${conda_env:-} ]] && may_use_apt; then
      install_with_apt "$@" && return
    fi
    [[ $way != apt && $way != none ]] && install_with_conda "$@"
  } </dev/null >&2
}

explain_both_ways() {
  local group packages=()
  for group; do packages+=("$(debian_packages "$group" | sed 's/|[^ ]*//g')"); done
  fold -s -w 100 >&2 <<END
tfvs needs packages that are missing, and cannot install them here. There are two ways to get them.

1. Without root: put micromamba, mamba or conda on the path, and run this again. It then installs what environment.yml lists, from conda-forge.

2. With root, on Debian 12 or later or Ubuntu 24.04 or later: run this again where sudo works, or have these packages installed with apt (on Debian 12, libnauty-dev is libnauty2-dev and libcatch2-dev is catch2):
${packages[*]}
END
}
