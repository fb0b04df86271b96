cmake_minimum_required(VERSION 3.25)
project(fast_perft LANGUAGES CXX)

# With -DCHESS_SPEC_GIT=URL the specification is fetched and built; otherwise the installed one is used.
if(CHESS_SPEC_GIT)
  include(FetchContent)
  FetchContent_Declare(chess_spec GIT_REPOSITORY ${CHESS_SPEC_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(chess_spec)
else()
  find_package(chess_spec REQUIRED)
endif()

add_executable(fast-perft fast_perft.cpp)
target_link_libraries(fast-perft PRIVATE chess_spec::fast)
