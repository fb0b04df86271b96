include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/chess_spec)
set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/chess_spec)

# Installs the headers below FOLDER, less those whose path matches the regular expression after EXCEPT.
function(chess_spec_install_headers folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCEPT" "")
  file(GLOB_RECURSE headers RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS ${folder}/*.hpp)
  if(arg_EXCEPT)
    list(FILTER headers EXCLUDE REGEX ${arg_EXCEPT})
  endif()
  foreach(header ${headers})
    cmake_path(GET header PARENT_PATH parent)
    install(FILES ${header} DESTINATION ${header_dir}/${parent})
  endforeach()
endfunction()

install(TARGETS chess_spec_contracts chess_spec_support chess_spec_spec chess_spec_fast chess_spec_traces
        EXPORT chess_spec_targets)
install(EXPORT chess_spec_targets NAMESPACE chess_spec:: DESTINATION ${package_dir})
install(FILES chess_spec.hpp DESTINATION ${header_dir})
install(FILES support/text.hpp DESTINATION ${header_dir}/support) # for traces::InputError
install(DIRECTORY ${chess_spec_forwarding_dir}/chess_spec/ DESTINATION ${header_dir})
chess_spec_install_headers(contracts)
chess_spec_install_headers(spec)
chess_spec_install_headers(fast)
chess_spec_install_headers(expressions EXCEPT /evaluator/)
chess_spec_install_headers(traces EXCEPT /detail/)
install(FILES traces/explain/detail/call_record.hpp DESTINATION ${header_dir}/traces/explain/detail) # for CallTree
if(rapidcheck_FOUND)
  install(TARGETS chess_spec_properties EXPORT chess_spec_properties_targets)
  install(EXPORT chess_spec_properties_targets NAMESPACE chess_spec:: DESTINATION ${package_dir})
  chess_spec_install_headers(properties EXCEPT /detail/)
endif()
write_basic_package_version_file(chess_spec-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/chess_spec-config.cmake ${PROJECT_BINARY_DIR}/chess_spec-config-version.cmake
        DESTINATION ${package_dir})

set(data_dir ${CMAKE_INSTALL_DATADIR}/chess-spec)
install(DIRECTORY traces/games traces/witnesses DESTINATION ${data_dir}/traces)
install(FILES traces/vectors.jsonl crosscheck/original/vdmj-recording.jsonl DESTINATION ${data_dir}/traces)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/chess-spec)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/chess-spec)

if(CHESS_SPEC_COMMAND)
  install(TARGETS chess-spec)
  install(TARGETS chess-spec-prover DESTINATION ${CMAKE_INSTALL_LIBEXECDIR})
  install(FILES ${PROJECT_BINARY_DIR}/cli/chess-spec.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/cli/chess-spec.bash RENAME chess-spec
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME chess-spec)
set(CPACK_PACKAGE_CONTACT "The chess-spec project")
set(CPACK_PACKAGE_DESCRIPTION "Replays chess games through a contract-checked model of the rules, tests that model on
random games, and referees move generators. Includes the C++ libraries.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libmsgsl-dev, librapidcheck-dev, libfmt-dev, nlohmann-json3-dev, libarchive-dev, zlib1g-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jre-headless, pgn-extract, stockfish")
include(CPack)
