#pragma once

#include "worker/prelude.hpp"

// Parsing GoogleTest would take seconds, and this program only has to show that it is there.
#if !__has_include(<gtest/gtest.h>)
#error "GoogleTest is not installed"
#endif

// The coverage of this adapter is known. Called with 0, 1 and 1, it leaves one line unrun and
// takes three of its four branches.
bool bitlab::Serve(const Word* call, Reply& reply) {  // NOLINT(misc-definitions-in-headers)
    if (call[0] == 1) reply.Put(1);
    if (call[0] == 2)  // Braces would add a line with Clang only.
        reply.Put(2);
    return true;
}
