cmake_minimum_required(VERSION 3.25)
project(
  chess_spec
  VERSION 0.1.0
  DESCRIPTION "The rules of chess as an executable specification"
  LANGUAGES CXX)

option(CHESS_SPEC_COMMAND "Build the chess-spec command" ${PROJECT_IS_TOP_LEVEL})
option(CHESS_SPEC_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(CHESS_SPEC_INSTALL "Offer install rules and a package" ${PROJECT_IS_TOP_LEVEL})
option(CHESS_SPEC_WERROR "Treat compiler warnings as errors" OFF)
option(CHESS_SPEC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(CHESS_SPEC_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

find_package(Microsoft.GSL REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(contracts)
add_subdirectory(spec)
add_subdirectory(traces)
add_subdirectory(properties)
if(CHESS_SPEC_COMMAND)
  add_subdirectory(cli)
endif()
