# Part of the tests, and also a project of its own against an installed package.
if(NOT TARGET equicut::equicut)
  cmake_minimum_required(VERSION 3.21)
  project(equicut_examples LANGUAGES CXX)
  find_package(equicut 1.0 REQUIRED COMPONENTS claims)
  enable_testing()
endif()

# Each example exits with 0 only if what it shows is so.
file(GLOB examples CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS examples)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  # The README's first program must need none of the libraries for files or solvers.
  if(name STREQUAL "first_division")
    target_link_libraries(${name} PRIVATE equicut::base)
  else()
    target_link_libraries(${name} PRIVATE equicut::claims)
  endif()
  # The time goes into the library, so optimising these would only slow their build.
  target_compile_options(${name} PRIVATE -O0)
  add_test(NAME example_${name} COMMAND ${name})
endforeach()

# CGAL is header-only, and its exact number types need these.
find_library(EQUICUT_GMPXX_LIBRARY gmpxx REQUIRED)
target_link_libraries(plot_of_land PRIVATE ${EQUICUT_GMPXX_LIBRARY} EquicutGMP::mpfr)
