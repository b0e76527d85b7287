// The code of the templates that nearly every test file uses, so that it is compiled only once.

#define BITLAB_PREBUILT
#include "runtime/test_library.hpp"
