find_package(benchmark REQUIRED)
find_library(EQUICUT_GMPXX_LIBRARY gmpxx REQUIRED)

add_executable(equicut_bench)
equicut_add_folders(equicut_bench bench)
target_link_libraries(equicut_bench PRIVATE equicut::claims equicut::land equicut::schedule equicut_deps::Clp equicut_deps::CoinUtils benchmark::benchmark_main ${EQUICUT_GMPXX_LIBRARY})
target_compile_definitions(equicut_bench PRIVATE EQUICUT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
