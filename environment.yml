# Everything that ./dev run and ./dev test need, from conda-forge. It takes neither root nor apt.
name: equicut
channels:
  - conda-forge
dependencies:
  - gxx  # On macOS, write clangxx instead.
  - cmake
  - ninja
  - gmp
  - mpfr
  - cgal-cpp
  - libboost-devel
  - tbb-devel
  - fmt
  - nlohmann_json
  - cli11
  - libutf8proc
  - libabseil
  - tzdata
  - libzip
  - pugixml
  - z3-solver
  - coin-or-clp
  - libflint
  - cadical
  - geographiclib-cpp
  - lemon
  - jsonschema
