# Writes a header for each released include path that has moved, which includes what has taken its place.

set(chess_spec_forwarding_dir ${PROJECT_BINARY_DIR}/forwarding)

block()
  set(list ${CMAKE_CURRENT_LIST_DIR}/moved-headers.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
  file(STRINGS ${list} lines REGEX "^[a-z]")
  foreach(line ${lines})
    string(REPLACE " " ";" headers ${line})
    list(POP_FRONT headers old)
    list(TRANSFORM headers REPLACE ".+" "#include \"chess_spec/\\0\"\n")
    string(JOIN "" includes ${headers})
    file(CONFIGURE OUTPUT ${chess_spec_forwarding_dir}/chess_spec/${old}
         CONTENT "#pragma once\n\n// This header has moved.\n${includes}")
  endforeach()
endblock()
