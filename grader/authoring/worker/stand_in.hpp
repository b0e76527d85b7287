#pragma once

#include <gtest/gtest.h>

#include <vector>

#include "worker/prelude.hpp"

// An exercise's stand_in.hpp comes between the student's header and their tests. It has the
// exercise's interface under the name bitlab_NAME, defines NAME as that, and passes every call to
// Ask. So one build of the tests runs against the student's code, the model and every mutant.

namespace bitlab {

/// Passes a call to the subject of this run: the student's code, the model or a mutant.
std::vector<Word> Ask(const std::vector<Word>& call);

/// Works like Ask, but avoids vectors, which are slow to compile and slow to run unoptimised.
/// The answer lasts until the next call.
const Word* AskFew(std::initializer_list<Word> call);

/// Whether the subject is the student's code. A stand-in needs this for calls that Serve lacks.
bool RunsOwnCode();

/// Works like Ask and prints the answer, for an exercise whose function prints.
void AskAndPrint(std::initializer_list<Word> call);

}  // namespace bitlab

// A static_assert cannot call a stand-in, and could never catch a mutant, so it is switched off.
#define static_assert(...) static_assert(true)  // NOLINT(clang-diagnostic-keyword-macro)

// Death tests always pass, because the sandbox allows no child process. They only test checks of
// the arguments, which earn no points.
#undef GTEST_DEATH_TEST_
#define GTEST_DEATH_TEST_(...) GTEST_SUCCEED()
