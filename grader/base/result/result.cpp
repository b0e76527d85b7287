#include "result/result.hpp"

#include <algorithm>

namespace bitlab {

std::string_view StatusName(Status status) {
    return kStatusNames.at(static_cast<std::size_t>(status));
}

std::ptrdiff_t Mutants::Caught() const {
    return std::count_if(mutants.begin(), mutants.end(),
                         [](const MutantResult& mutant) { return !mutant.caught_by.empty(); });
}

bool NeverEnds(Failure::Kind kind) {
    return kind == Failure::kTimeout || kind == Failure::kOutputFlood ||
           kind == Failure::kOutOfMemory;
}

bool CanBeTraced(const Failure& failure) {
    return !failure.call_words.empty() && failure.kind != Failure::kUninitialised &&
           failure.kind != Failure::kKeepsState && failure.kind != Failure::kMissingOperation;
}

Failure* Correctness::FailureToTrace() {
    for (Group& group : groups) {
        if (group.failure && CanBeTraced(*group.failure)) return &*group.failure;
    }
    return nullptr;
}

std::string KindName(Failure::Kind kind) {
    return std::string(kKindNames.at(kind));
}

}  // namespace bitlab
