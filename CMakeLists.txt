cmake_minimum_required(VERSION 3.21)
project(equicut VERSION 1.0.0 DESCRIPTION "Fair division in exact arithmetic" LANGUAGES CXX)

option(EQUICUT_BUILD_CLI "Build the equicut command" ${PROJECT_IS_TOP_LEVEL})
option(EQUICUT_BUILD_TESTS "Build the tests and the examples" OFF)
option(EQUICUT_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(EQUICUT_STRICT "Make warnings in the source errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
endif()

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(cmake/Targets.cmake)

find_package(EquicutGMP REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(TBB 2021 REQUIRED)
# CGAL is header-only. Its own CMake package would change the flags of a project that includes this one.
find_path(EQUICUT_CGAL_INCLUDE_DIR CGAL/Interval_nt.h REQUIRED)
find_package(Boost 1.74 REQUIRED)

add_library(equicut)
add_library(equicut::equicut ALIAS equicut)
equicut_add_folders(equicut lib lib/number lib/cake lib/io lib/render
  algorithms/split algorithms/mechanisms algorithms/fairness algorithms/incentives)
equicut_warn(equicut)
target_compile_features(equicut PUBLIC cxx_std_20)
target_include_directories(equicut PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_include_directories(equicut SYSTEM PRIVATE ${EQUICUT_CGAL_INCLUDE_DIR} ${Boost_INCLUDE_DIRS})
target_link_libraries(equicut PUBLIC EquicutGMP::gmp
  PRIVATE EquicutGMP::mpfr TBB::tbb "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
# Interval arithmetic switches the rounding mode.
target_compile_options(equicut PRIVATE -frounding-math -fno-fast-math -ffp-contract=off)

# CGAL's LP solver is under the GPL, so all that needs it is apart from the core.
add_library(equicut_lp)
add_library(equicut::lp ALIAS equicut_lp)
equicut_add_folders(equicut_lp algorithms/lp)
equicut_warn(equicut_lp)
set_source_files_properties(algorithms/lp/linear_program.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(equicut_lp SYSTEM PRIVATE ${EQUICUT_CGAL_INCLUDE_DIR} ${Boost_INCLUDE_DIRS})
target_link_libraries(equicut_lp PUBLIC equicut::equicut PRIVATE EquicutGMP::mpfr)
target_compile_options(equicut_lp PRIVATE -frounding-math)

add_library(equicut_claims)
add_library(equicut::claims ALIAS equicut_claims)
equicut_add_folders(equicut_claims algorithms/claims)
equicut_warn(equicut_claims)
target_link_libraries(equicut_claims PUBLIC equicut::lp)

if(EQUICUT_BUILD_CLI)
  find_package(CLI11 2 REQUIRED)
  add_executable(equicut_cli)
  equicut_add_folders(equicut_cli cli)
  equicut_warn(equicut_cli)
  set_target_properties(equicut_cli PROPERTIES OUTPUT_NAME equicut)
  target_compile_definitions(equicut_cli PRIVATE EQUICUT_VERSION="${PROJECT_VERSION}")
  target_link_libraries(equicut_cli PRIVATE equicut::claims CLI11::CLI11)
  # Nothing here is hot, and the argument parser takes long to optimise.
  target_compile_options(equicut_cli PRIVATE -O0)
endif()

if(EQUICUT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(examples)
endif()
if(EQUICUT_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
