# Defines EquicutGMP::gmp and EquicutGMP::mpfr. Neither library ships a CMake package.

set(_equicut_required "")
foreach(_name gmp mpfr)
  find_path(EquicutGMP_${_name}_INCLUDE_DIR ${_name}.h)
  find_library(EquicutGMP_${_name}_LIBRARY ${_name})
  list(APPEND _equicut_required EquicutGMP_${_name}_LIBRARY EquicutGMP_${_name}_INCLUDE_DIR)
endforeach()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(EquicutGMP REQUIRED_VARS ${_equicut_required})

foreach(_name gmp mpfr)
  if(EquicutGMP_FOUND AND NOT TARGET EquicutGMP::${_name})
    add_library(EquicutGMP::${_name} UNKNOWN IMPORTED)
    set_target_properties(EquicutGMP::${_name} PROPERTIES
      IMPORTED_LOCATION "${EquicutGMP_${_name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${EquicutGMP_${_name}_INCLUDE_DIR}")
  endif()
endforeach()
