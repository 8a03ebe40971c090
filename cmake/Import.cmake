# equicut_import(NAME HEADER [IN FOLDER...] [REQUIRED]) defines equicut_deps::NAME, for a library that ships no CMake
# package. The header may lie in one of the folders. If the library is not found, NAME is added to equicut_missing.
function(equicut_import name header)
  cmake_parse_arguments(PARSE_ARGV 2 arg REQUIRED "" IN)
  set(required "")
  if(arg_REQUIRED)
    set(required REQUIRED)
  endif()
  find_path(EQUICUT_${name}_HEADERS ${header} PATH_SUFFIXES ${arg_IN} ${required})
  find_library(EQUICUT_${name}_LIBRARY ${name} ${required})
  if(NOT EQUICUT_${name}_HEADERS OR NOT EQUICUT_${name}_LIBRARY)
    set(equicut_missing ${equicut_missing} ${name} PARENT_SCOPE)
  elseif(NOT TARGET equicut_deps::${name})
    add_library(equicut_deps::${name} UNKNOWN IMPORTED)
    set_target_properties(equicut_deps::${name} PROPERTIES
      IMPORTED_LOCATION "${EQUICUT_${name}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${EQUICUT_${name}_HEADERS}")
  endif()
endfunction()

# What equicut::equicut links for text, time zones and workbooks.
macro(equicut_import_readers)
  foreach(_equicut_package absl Iconv)
    find_package(${_equicut_package} QUIET ${ARGN})
    if(NOT ${_equicut_package}_FOUND)
      list(APPEND equicut_missing ${_equicut_package})
    endif()
  endforeach()
  equicut_import(utf8proc utf8proc.h ${ARGN})
  equicut_import(zip zip.h ${ARGN})
  equicut_import(pugixml pugixml.hpp ${ARGN})
endmacro()

# What equicut::lp links.
macro(equicut_import_solvers)
  # Debian and conda-forge put COIN-OR's headers in coin/, Fedora in coin-or/, and Homebrew in a folder for each library.
  equicut_import(Clp ClpSimplex.hpp IN coin coin-or clp/coin clp/coin-or ${ARGN})
  equicut_import(CoinUtils CoinTypes.hpp IN coin coin-or coinutils/coin coinutils/coin-or ${ARGN})
  equicut_import(flint flint/nmod_mat.h ${ARGN})
  equicut_import(z3 z3++.h IN z3 ${ARGN})
  equicut_import(cadical cadical.hpp ${ARGN})
endmacro()

# What equicut::land links.
macro(equicut_import_geography)
  equicut_import(GeographicLib GeographicLib/Ellipsoid.hpp ${ARGN})
endmacro()
