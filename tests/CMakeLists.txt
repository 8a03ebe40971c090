find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS unit_test_framework)
find_library(EQUICUT_GMPXX_LIBRARY gmpxx REQUIRED)

add_executable(equicut_tests)
file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/release[0-9]/[^/]*$")
equicut_add_sources(equicut_tests ${sources})
# Few units, since each reads Boost.Test's headers afresh. Those that see CGAL or the prover's numbers stand alone.
set_target_properties(equicut_tests PROPERTIES UNITY_BUILD_MODE BATCH UNITY_BUILD_BATCH_SIZE 25)
set_source_files_properties(support/main.cpp cgal.cpp number/core_oracle.cpp solvers/lp_oracle.cpp proofs/prove.cpp proofs/faults.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
include(proofs/faults.cmake)
set_source_files_properties(proofs/faults.cpp PROPERTIES INCLUDE_DIRECTORIES "${CMAKE_CURRENT_BINARY_DIR}" COMPILE_OPTIONS -O1)
target_include_directories(equicut_tests SYSTEM PRIVATE ${EQUICUT_CGAL_INCLUDE_DIR})
target_link_libraries(equicut_tests PRIVATE EquicutGMP::mpfr equicut_deps::zip equicut::claims equicut::land equicut::schedule fmt::fmt Boost::unit_test_framework ${EQUICUT_GMPXX_LIBRARY})
target_compile_definitions(equicut_tests PRIVATE BOOST_TEST_DYN_LINK
  EQUICUT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" EQUICUT_BINARY_DIR="$<TARGET_FILE_DIR:equicut_cli>")
# The time goes into the library, so optimising the tests would only slow their build.
target_compile_options(equicut_tests PRIVATE -O0)
add_dependencies(equicut_tests equicut_cli)

# One CTest test for each suite. The file read/cake.cpp has the suite test_read_cake, and slow cases go in slow_read_cake.
foreach(source IN LISTS sources)
  file(STRINGS ${source} lines REGEX "^BOOST_(AUTO|FIXTURE)_TEST_SUITE\\(")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE ".*\\(([a-z_]+).*" "\\1" suite "${line}")
    # These need Coq, and only ./dev test-formal runs them.
    if(suite MATCHES "^formal_")
      continue()
    endif()
    add_test(NAME ${suite} COMMAND equicut_tests --run_test=${suite})
    if(suite MATCHES "^slow_")
      set_tests_properties(${suite} PROPERTIES LABELS slow COST 100)
    endif()
  endforeach()
endforeach()

# The first Python that has the jsonschema module. Debian's is not always the first on PATH.
foreach(python python3 /usr/bin/python3)
  execute_process(COMMAND ${python} -c "import jsonschema" RESULT_VARIABLE missing ERROR_QUIET)
  set(schema_python ${python})
  if(NOT missing)
    break()
  endif()
endforeach()
add_test(NAME schema COMMAND ${schema_python} "${CMAKE_CURRENT_SOURCE_DIR}/docs/check_schema.py" $<TARGET_FILE:equicut_cli>)

# A user's program for each release. They never change.
foreach(release release1 release2)
  add_executable(${release} ${release}/${release}.cpp)
  target_link_libraries(${release} PRIVATE equicut::claims)
  target_compile_options(${release} PRIVATE -O0)
  set_target_properties(${release} PROPERTIES UNITY_BUILD OFF)
  add_test(NAME ${release} COMMAND ${release})
endforeach()
