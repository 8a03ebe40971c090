# Defines EquicutCaDiCaL::cadical.

find_path(EquicutCaDiCaL_INCLUDE_DIR cadical.hpp)
find_library(EquicutCaDiCaL_LIBRARY cadical)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(EquicutCaDiCaL REQUIRED_VARS EquicutCaDiCaL_LIBRARY EquicutCaDiCaL_INCLUDE_DIR)

if(EquicutCaDiCaL_FOUND AND NOT TARGET EquicutCaDiCaL::cadical)
  add_library(EquicutCaDiCaL::cadical UNKNOWN IMPORTED)
  set_target_properties(EquicutCaDiCaL::cadical PROPERTIES
    IMPORTED_LOCATION "${EquicutCaDiCaL_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${EquicutCaDiCaL_INCLUDE_DIR}")
endif()
