chess_spec_library(contracts PUBLIC Microsoft.GSL::GSL)
