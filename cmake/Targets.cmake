# The warnings and sanitizers of every target in this project.
function(chess_spec_options target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion
                                           $<$<BOOL:${CHESS_SPEC_WERROR}>:-Werror>)
  # GCC 12 wrongly finds uninitialised reads in RapidCheck's Maybe.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  # Several files to a translation unit: the headers are parsed far fewer times, by the compiler and by clang-tidy.
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  # GCC then collects its own garbage less often.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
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

# chess_spec_optimise(LEVEL TARGET...) lowers the optimisation of code in which little of the time is spent, to keep the
# first build short. A build type that hardly optimises is left alone.
function(chess_spec_optimise level)
  if(level STREQUAL "-Og" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Analyses of side effects, which take long and of which -Og makes little use.
    list(APPEND level -fno-ipa-pure-const -fno-ipa-reference -fno-ipa-modref)
  endif()
  foreach(target ${ARGN})
    target_compile_options(${target} PRIVATE "$<$<CONFIG:Release,RelWithDebInfo,Sanitize,>:${level}>")
  endforeach()
endfunction()

# chess_spec_precompile(TARGET...) lets targets that use the model share one compiled copy of its headers. Only GCC takes
# a header that was compiled at another level of optimisation. A build that is not unity must show missing includes.
function(chess_spec_precompile)
  if(NOT (PROJECT_IS_TOP_LEVEL AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU") OR DEFINED CMAKE_UNITY_BUILD)
    return()
  endif()
  if(NOT TARGET chess_spec_headers)
    file(CONFIGURE OUTPUT headers.cpp CONTENT "")
    add_library(chess_spec_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
    chess_spec_options(chess_spec_headers)
    set_target_properties(chess_spec_headers PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
    target_link_libraries(chess_spec_headers PRIVATE chess_spec::spec chess_spec::support fmt::fmt)
    set(headers spec/errata spec/implicit/fide spec/additions/play spec/additions/san)
    list(TRANSFORM headers REPLACE ".+" "<chess_spec/\\0.hpp>")
    target_precompile_headers(chess_spec_headers PRIVATE ${headers})
  endif()
  foreach(target ${ARGN})
    target_compile_options(${target} PRIVATE -fPIC)
    target_precompile_headers(${target} REUSE_FROM chess_spec_headers)
  endforeach()
endfunction()

# A fresh include root NAME, in which only the given paths of the source tree can be seen, below chess_spec/.
# Each target gets such a root, so that including a folder which it may not depend on fails to compile.
function(chess_spec_include_root variable name)
  set(root ${PROJECT_BINARY_DIR}/include/${name})
  foreach(path ${ARGN})
    cmake_path(GET path PARENT_PATH parent)
    file(MAKE_DIRECTORY ${root}/chess_spec/${parent})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${path} ${root}/chess_spec/${path} SYMBOLIC)
  endforeach()
  set(${variable} ${root} PARENT_SCOPE)
endfunction()

# Writes the forwarding headers of the library NAME, from moved-headers.txt.
function(chess_spec_forward_headers variable name)
  set(list ${PROJECT_SOURCE_DIR}/cmake/moved-headers.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
  set(root ${PROJECT_BINARY_DIR}/moved/${name})
  file(MAKE_DIRECTORY ${root}/chess_spec)
  file(STRINGS ${list} lines REGEX "^${name}/")
  foreach(line ${lines})
    string(REPLACE " " ";" headers ${line})
    list(POP_FRONT headers old)
    list(TRANSFORM headers REPLACE ".+" "#include \"chess_spec/\\0\"\n")
    string(JOIN "" includes ${headers})
    file(CONFIGURE OUTPUT ${root}/chess_spec/${old} CONTENT "#pragma once\n\n// This header has moved.\n${includes}")
  endforeach()
  set(${variable} ${root} PARENT_SCOPE)
endfunction()

# Compiles every source below FOLDER into TARGET.
function(chess_spec_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  target_sources(${target} PRIVATE ${sources})
  chess_spec_options(${target})
  # One translation unit to a folder, unless the caller says otherwise.
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD_BATCH_SIZE 0)
  # Position-independent code as fast as the other kind. The model is of no use unoptimised, so a project that
  # chooses no build type gets it optimised.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition $<$<CONFIG:>:-O2>)
endfunction()

# chess_spec_library(NAME [PARTS FOLDER...] [PUBLIC LIBRARY...] [PRIVATE LIBRARY...]) makes chess_spec::NAME of the
# current folder. Each of the PARTS is a target chess_spec_NAME_FOLDER, which may include only the parts before it.
function(chess_spec_library name)
  cmake_parse_arguments(PARSE_ARGV 1 "" "" "" "PARTS;PUBLIC;PRIVATE")
  set(target chess_spec_${name})
  add_library(${target} STATIC)
  add_library(chess_spec::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PUBLIC ${_PUBLIC} PRIVATE ${_PRIVATE})
  chess_spec_include_root(root ${name} ${name})
  chess_spec_forward_headers(moved ${name})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
                             INTERFACE $<BUILD_INTERFACE:${moved}>)
  if(NOT _PARTS)
    chess_spec_sources(${target} .)
  endif()
  set(visible "")
  foreach(part ${_PARTS})
    list(APPEND visible ${name}/${part})
    chess_spec_include_root(root ${name}-${part} ${visible})
    add_library(${target}_${part} OBJECT)
    chess_spec_sources(${target}_${part} ${part})
    target_include_directories(${target}_${part} PRIVATE ${root})
    target_link_libraries(${target}_${part} PRIVATE ${_PUBLIC} ${_PRIVATE})
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:${target}_${part}>)
  endforeach()
endfunction()

# Compiles FILE into TARGET as the function `std::string_view chess_spec::detail::NAME()`.
function(chess_spec_embed target name file)
  cmake_path(ABSOLUTE_PATH file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} content)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in ${name}.cpp @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                                                                SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endfunction()
