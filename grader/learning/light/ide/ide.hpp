#pragma once

#include <string>

#include "worker/answer_call.hpp"
#undef main

// These serve the preset `check`, in which an IDE builds and runs a student's header.

namespace bitlab {

/// Writes into `folder` what is compiled with the header of `exercise`, as answer.cpp and the
/// headers that it includes.
void WriteAnswerSources(const std::string& root, const std::string& exercise,
                        const std::string& folder);

/// The main() of an ordinary GoogleTest program whose tests are the groups of `exercise`. It starts
/// itself again as the worker. Under a debugger, it also makes each failing call in this process.
int RunGroupsAsTests(const std::string& exercise, Adapter adapter, int argc, char** argv);

}  // namespace bitlab
