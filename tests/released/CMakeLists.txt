# A program written against each release, which must build against the installed package and print what it printed then.
# NAME.txt was recorded by building this folder against that release. Add a program for each release, and edit none.
cmake_minimum_required(VERSION 3.25)
project(released LANGUAGES CXX)
find_package(chess_spec REQUIRED)

file(GLOB sources *.cpp)
foreach(source ${sources})
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE chess_spec::properties)
endforeach()
