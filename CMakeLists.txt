cmake_minimum_required(VERSION 3.25)
project(
  chess_spec
  VERSION 0.2.0
  DESCRIPTION "The rules of chess as an executable specification"
  LANGUAGES CXX)

option(CHESS_SPEC_COMMAND "Build the chess-spec command" ${PROJECT_IS_TOP_LEVEL})
option(CHESS_SPEC_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(CHESS_SPEC_INSTALL "Offer install rules and a package" ${PROJECT_IS_TOP_LEVEL})
option(CHESS_SPEC_WERROR "Treat compiler warnings as errors" OFF)
option(CHESS_SPEC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(CHESS_SPEC_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

if((CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12)
   OR (CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 14))
  message(FATAL_ERROR "chess-spec needs GCC 12 or Clang 14 or later, and ${CMAKE_CXX_COMPILER} is "
                      "${CMAKE_CXX_COMPILER_VERSION}. The conda environment in environment.yml has a newer one.")
endif()

if(PROJECT_IS_TOP_LEVEL)
  # A conda compiler cannot use the system's libraries, which CMake would find first.
  string(FIND ${CMAKE_CXX_COMPILER} "$ENV{CONDA_PREFIX}/bin/" place)
  if(DEFINED ENV{CONDA_PREFIX} AND place EQUAL 0)
    list(APPEND CMAKE_PREFIX_PATH $ENV{CONDA_PREFIX})
  endif()
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

find_package(Microsoft.GSL REQUIRED)
# Only the generators and properties need RapidCheck, and only the prover CaDiCaL.
if(CHESS_SPEC_COMMAND)
  list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
  find_package(CaDiCaL REQUIRED)
  find_package(rapidcheck REQUIRED)
else()
  find_package(rapidcheck QUIET)
endif()
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)

# docs/map.md says what each folder is for, and which others it may use.
add_subdirectory(contracts)
add_subdirectory(support)
add_subdirectory(spec)
if(CMAKE_BUILD_TYPE STREQUAL "Edit")
  # An edit to one of the model's classes then compiles that file alone.
  file(GLOB classes spec/*.cpp)
  set_source_files_properties(${classes} DIRECTORY spec PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
add_subdirectory(traces)
if(rapidcheck_FOUND)
  add_subdirectory(properties)
endif()
if(CHESS_SPEC_COMMAND)
  # The slowest to compile first, so that no core is idle at the end.
  add_subdirectory(cli)
  add_subdirectory(crosscheck)
  add_subdirectory(proof)
endif()
if(CHESS_SPEC_INSTALL)
  include(cmake/Install.cmake)
endif()
if(CHESS_SPEC_TESTS AND CHESS_SPEC_COMMAND)
  enable_testing()
  add_subdirectory(tests)
endif()
if(CHESS_SPEC_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
