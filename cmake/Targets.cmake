# The warnings and sanitizers of every target in this project.
function(chess_spec_options target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion
                                           $<$<BOOL:${CHESS_SPEC_WERROR}>:-Werror>)
  # Several files to a translation unit: the headers are parsed far fewer times, by the compiler and by clang-tidy.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  # Violations name their source file, which should not depend on where it was built.
  target_compile_options(${target} PRIVATE "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}=." "-fmacro-prefix-map=${PROJECT_BINARY_DIR}=.")
  if(CHESS_SPEC_SANITIZE)
    target_compile_definitions(${target} PRIVATE CHESS_SPEC_KEEP_CALLS)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
  if(CHESS_SPEC_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# The library chess_spec::NAME, made of the current folder. Each gets an include root of its own, holding one link
# chess_spec/NAME, so that including a layer that a target does not link fails to compile.
function(chess_spec_library name)
  set(root ${CMAKE_CURRENT_BINARY_DIR}/include)
  file(MAKE_DIRECTORY ${root}/chess_spec)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/chess_spec/${name} SYMBOLIC)

  set(target chess_spec_${name})
  add_library(${target} STATIC ${ARGN})
  add_library(chess_spec::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  chess_spec_options(${target})
endfunction()

# Compiles FILE into TARGET as the function `std::string_view chess_spec::detail::NAME()`.
function(chess_spec_embed target name file)
  cmake_path(ABSOLUTE_PATH file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} content)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in ${name}.cpp @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                                                                SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
