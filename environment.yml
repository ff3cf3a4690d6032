# What tfvs needs from conda-forge. The scripts install only the groups that they need, by the
# comments below; `micromamba create -f environment.yml` installs them all. Lean is left out,
# because it is large and only checks formal/. scripts/check-formal installs the package lean4, in
# the version that formal/lean-toolchain names.
name: tfvs
channels:
  - conda-forge
  - nodefaults
dependencies:
  # build
  - binutils
  - cadical>=1.5
  - cli11>=2.1
  - cmake>=3.21
  - coin-or-clp>=1.17
  - cxx-compiler
  - fmt>=9
  - gmp
  - libboost-headers>=1.74
  - libutf8proc
  - nauty>=2.8
  - ninja
  - nlohmann_json>=3.10
  - pugixml
  - tomlplusplus>=3.3
  - zlib
  # unit
  - catch2>=2.13
  - python>=3.10
  # test
  - distributed
  - graphviz
  - networkx
  - numpy
  - pandas
  - parallel
  - pytest
  - python-igraph
  - scipy
  # wheel
  - python-build
  - setuptools
  - wheel
  # lint
  - clang-format
  - clang-tools
  - flake8
  - git
  - mypy
  - shellcheck
  # bench
  - coin-or-cbc
  - git
  - matplotlib-base
  - numpy
  - scipy
  - time
