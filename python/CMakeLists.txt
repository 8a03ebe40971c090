find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_core NB_SUPPRESS_WARNINGS)
file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
# The options for reading a file are the command's flags.
equicut_add_sources(_core UNIT python ${sources} "${PROJECT_SOURCE_DIR}/cli/arguments.cpp" "${PROJECT_SOURCE_DIR}/cli/input_options.cpp")
equicut_warn(_core)
target_compile_definitions(_core PRIVATE EQUICUT_VERSION="${PROJECT_VERSION}")
target_link_libraries(_core PRIVATE equicut::claims equicut::land equicut::schedule)

nanobind_add_stub(_core_stub MODULE _core OUTPUT _core.pyi PYTHON_PATH $<TARGET_FILE_DIR:_core> DEPENDS _core INCLUDE_PRIVATE)

if(SKBUILD)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/_core.pyi" DESTINATION equicut)
  install(TARGETS _core DESTINATION equicut)
  install(TARGETS equicut_cli DESTINATION equicut/bin)
endif()
