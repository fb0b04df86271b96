# A program that links chess_spec::spec can print the model's values and call its functions by name.
foreach(part syntax catalogue)
  file(GLOB sources CONFIGURE_DEPENDS ${part}/*.cpp)
  chess_spec_part(chess_spec_spec ${part} ${sources})
endforeach()

if(CHESS_SPEC_COMMAND)
  file(GLOB sources CONFIGURE_DEPENDS evaluator/*.cpp)
  chess_spec_library(evaluator ${sources})
  target_link_libraries(chess_spec_evaluator PUBLIC chess_spec::spec PRIVATE chess_spec::support fmt::fmt)
endif()
