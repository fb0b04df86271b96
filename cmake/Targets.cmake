# The functions with which each folder's CMakeLists.txt makes its targets. What only serves speed is in Tuning.cmake.

# Headers are included as "chess_spec/FOLDER/...", in the build as in the installed package. So the build has a folder
# chess_spec/ with a link to each folder of the source.
set(chess_spec_include_dir ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${chess_spec_include_dir}/chess_spec)
foreach(name chess_spec.hpp contracts support spec fast expressions traces properties proof vectors crosscheck cli)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${name} ${chess_spec_include_dir}/chess_spec/${name} SYMBOLIC)
endforeach()

# Gives TARGET the project's headers, warnings and sanitizers.
function(chess_spec_options target)
  target_include_directories(${target} PRIVATE ${chess_spec_include_dir})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion
                                           $<$<BOOL:${CHESS_SPEC_WERROR}>:-Werror>)
  # GCC 12 wrongly finds uninitialised reads in RapidCheck's Maybe, and overlapping copies in std::string.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized -Wno-restrict>)
  # Violations name their source file, which should not depend on where it was built.
  target_compile_options(${target} PRIVATE "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}=."
                                           "-fmacro-prefix-map=${PROJECT_BINARY_DIR}=.")
  if(CHESS_SPEC_SANITIZE)
    target_compile_definitions(${target} PRIVATE CHESS_SPEC_KEEP_CALLS)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
  if(CHESS_SPEC_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# chess_spec_library(NAME [SOURCE...]) makes the static library chess_spec::NAME.
function(chess_spec_library name)
  set(target chess_spec_${name})
  add_library(${target} STATIC ${ARGN})
  add_library(chess_spec::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(
    ${target} INTERFACE $<BUILD_INTERFACE:${chess_spec_include_dir}> $<BUILD_INTERFACE:${chess_spec_forwarding_dir}>
                        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  chess_spec_options(${target})
endfunction()

# chess_spec_part(LIBRARY NAME SOURCE...) adds sources to a library through the object library LIBRARY_NAME, so that they
# can be tuned by themselves. The part uses what the library has been linked with so far.
function(chess_spec_part library name)
  set(target ${library}_${name})
  add_library(${target} OBJECT ${ARGN})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  get_target_property(dependencies ${library} LINK_LIBRARIES)
  target_link_libraries(${target} PRIVATE ${dependencies})
  chess_spec_options(${target})
  target_sources(${library} PRIVATE $<TARGET_OBJECTS:${target}>)
endfunction()

# Compiles FILE into TARGET as the function `std::string_view chess_spec::detail::NAME()`.
function(chess_spec_embed target name file)
  cmake_path(ABSOLUTE_PATH file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} content)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in ${name}.cpp @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endfunction()
