# A user who wants only the base library. PROGRAM is the path of her source file.
cmake_minimum_required(VERSION 3.21)
project(first LANGUAGES CXX)

find_package(equicut REQUIRED COMPONENTS base)
add_executable(first "${PROGRAM}")
target_link_libraries(first PRIVATE equicut::base)
