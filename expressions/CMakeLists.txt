# A program that links chess_spec::spec can print the model's values and call its functions by name.
foreach(part syntax values catalogue)
  file(GLOB sources CONFIGURE_DEPENDS ${part}/*.cpp)
  chess_spec_part(chess_spec_spec ${part} ${sources})
endforeach()

file(GLOB sources CONFIGURE_DEPENDS evaluator/*.cpp)
chess_spec_part(chess_spec_traces evaluator ${sources})
