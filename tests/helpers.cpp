// Compiles the sources in helpers/ as one translation unit.

#include "helpers/positions.cpp"
#include "helpers/shell.cpp"
#include "helpers/verdicts.cpp"
#include "helpers/violated.cpp"
