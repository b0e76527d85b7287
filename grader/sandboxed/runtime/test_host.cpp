// What a student's test program needs inside the sandbox.

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

#include "worker/test_events.hpp"

// NOLINTBEGIN(clang-diagnostic-reserved-identifier): the toolchain's names
extern "C" void __gcov_dump();
extern "C" void __gcov_reset();
// NOLINTEND(clang-diagnostic-reserved-identifier)

// Tests capture output in temporary files, and /tmp is outside the sandbox. These take the place of
// the C library's functions in the whole program, also where GoogleTest is a shared library.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" int mkstemp(char* name) {
    if (std::strncmp(name, "/tmp/", 5) == 0) std::copy_n("././/", 5, name);
    return mkostemp(name, 0);
}

extern "C" std::FILE* tmpfile() {
    std::string name = "tmpfile-XXXXXX";
    const int fd = mkostemp(name.data(), 0);
    unlink(name.c_str());
    return fdopen(fd, "w+");
}

// A library that was built for large files calls these names instead.
extern "C" [[gnu::alias("mkstemp")]] int mkstemp64(char* name);
extern "C" [[gnu::alias("tmpfile")]] std::FILE* tmpfile64();
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

std::FILE* bitlab::test_run::OpenEvents() {
    return fdopen(kEventFd, "w");
}

void bitlab::test_run::SaveCoverage() {
    __gcov_dump();
    __gcov_reset();
}
