chess_spec_library(properties PUBLIC chess_spec::traces rapidcheck PRIVATE fmt::fmt)
set_target_properties(chess_spec_properties PROPERTIES UNITY_BUILD_BATCH_SIZE 10)
# The time goes into the model, and full optimisation here would add a minute to the first build.
target_compile_options(chess_spec_properties PRIVATE $<$<CONFIG:Release,>:-O1>)
