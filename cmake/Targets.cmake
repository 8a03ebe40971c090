# What all of the project's own targets have in common. Nothing here reaches a target that links to them.

# Adds sources to a target. In a unity build, those of one folder are one translation unit, unless UNIT names one for all.
function(equicut_add_sources target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" UNIT "")
  foreach(source IN LISTS arg_UNPARSED_ARGUMENTS)
    file(RELATIVE_PATH group "${PROJECT_SOURCE_DIR}" "${source}")
    get_filename_component(group "${group}" DIRECTORY)
    if(arg_UNIT)
      set(group ${arg_UNIT})
    endif()
    string(MAKE_C_IDENTIFIER "${group}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    target_sources(${target} PRIVATE "${source}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP CXX_EXTENSIONS OFF)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PRIVATE fmt::fmt)
endfunction()

# Adds every source in and below the given folders. It passes on a UNIT.
function(equicut_add_folders target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" UNIT "")
  foreach(folder IN LISTS arg_UNPARSED_ARGUMENTS)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
    equicut_add_sources(${target} ${sources} UNIT ${arg_UNIT})
  endforeach()
endfunction()

function(equicut_warn target)
  if(EQUICUT_STRICT)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion -Werror)
    # GCC 12 sees overlapping copies in plain string concatenation (its bug 105329).
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
      target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
  endif()
endfunction()

# Makes the library that users know as equicut::NAME.
function(equicut_add_library target name)
  add_library(${target})
  add_library(equicut::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
  if(NOT PROJECT_IS_TOP_LEVEL AND NOT EQUICUT_INSTALL)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
  equicut_warn(${target})
  # Nobody replaces our functions at load time, so position-independent code may still inline them.
  target_compile_options(${target} PRIVATE -fno-fast-math -fno-semantic-interposition)
endfunction()

function(equicut_use_cgal target)
  target_include_directories(${target} SYSTEM PRIVATE ${EQUICUT_CGAL_INCLUDE_DIR} ${Boost_INCLUDE_DIRS})
  target_link_libraries(${target} PRIVATE EquicutGMP::mpfr)
  # Interval arithmetic switches the rounding mode, and needs every operation as it is written.
  target_compile_options(${target} PRIVATE -ffp-contract=off -frounding-math)
endfunction()
