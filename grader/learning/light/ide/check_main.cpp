// The main() of NAME_check. CMake defines BITLAB_EXERCISE as NAME.

#include "light/ide/ide.hpp"

int main(int argc, char** argv) {
    return bitlab::RunGroupsAsTests(BITLAB_EXERCISE, bitlab::Serve, argc, argv);
}
