# equicut_import(NAME HEADER [REQUIRED]) defines equicut_deps::NAME, for a library that ships no CMake package.
# If it is not found, it adds NAME to equicut_missing.
function(equicut_import name header)
  find_path(EQUICUT_${name}_INCLUDE_DIR ${header} ${ARGN})
  find_library(EQUICUT_${name}_LIBRARY ${name} ${ARGN})
  if(NOT EQUICUT_${name}_INCLUDE_DIR OR NOT EQUICUT_${name}_LIBRARY)
    set(equicut_missing ${equicut_missing} ${name} PARENT_SCOPE)
  elseif(NOT TARGET equicut_deps::${name})
    add_library(equicut_deps::${name} UNKNOWN IMPORTED)
    set_target_properties(equicut_deps::${name} PROPERTIES
      IMPORTED_LOCATION "${EQUICUT_${name}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${EQUICUT_${name}_INCLUDE_DIR}")
  endif()
endfunction()

# What the core links for text, time zones and workbooks.
macro(equicut_import_readers)
  equicut_import(utf8proc utf8proc.h ${ARGN})
  equicut_import(date-tz date/tz.h ${ARGN})
  equicut_import(zip zip.h ${ARGN})
  equicut_import(pugixml pugixml.hpp ${ARGN})
endmacro()

# What equicut::lp links.
macro(equicut_import_solvers)
  equicut_import(Clp coin/ClpSimplex.hpp ${ARGN})
  equicut_import(CoinUtils coin/CoinTypes.hpp ${ARGN})
  equicut_import(flint flint/nmod_mat.h ${ARGN})
  equicut_import(z3 z3++.h ${ARGN})
  equicut_import(cadical cadical.hpp ${ARGN})
endmacro()
