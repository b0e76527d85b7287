#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace bitlab {

/// A call is a row of words, and so is its answer. Each exercise chooses what they mean.
using Word = unsigned;
using Words = std::span<const Word>;
using Answer = std::vector<Word>;

using Implementation = std::function<Answer(Words call)>;

/// A realistic bug.
struct Mutant {
    std::string name;
    /// An exercise may give these two sentences here, in place of the Lesson and the Advice of its
    /// prose.md.
    std::string lesson;
    std::string test_for;
    Implementation answer;
};

/// An exercise's right answers in ordinary arithmetic, so that no bitwise solution is given away.
struct Model {
    Implementation answer;
    std::function<bool(Words call)> in_domain = [](Words) { return true; };
    /// Set this only if a call may have many right answers. It checks an untrusted `answer`.
    std::function<bool(Words call, Words answer)> is_one_of_many;
    std::vector<Mutant> mutants;
    /// These bugs only serve to explain a student's wrong answers, so adding one changes no score.
    std::vector<Mutant> unplanted;

    bool IsOneOfMany(Words call, Words given) const {
        return is_one_of_many && is_one_of_many(call, given);
    }

    /// Returns the mutants and then the unplanted bugs.
    std::vector<const Mutant*> KnownBugs() const;
    /// Returns null if no mutant has this name.
    const Mutant* FindMutant(const std::string& name) const;
};

/// The model.cpp of a class or a grid calls this to initialise a global variable. For one function,
/// contract.hpp has a shorter way.
bool RegisterModel(const std::string& exercise, Model model);

/// A canary is built and run under this name, so that trying a tool needs no spec.
inline constexpr const char* kNoExercise = "";

const std::map<std::string, Model>& AllModels();

/// Throws std::out_of_range if the exercise has no model.
const Model& FindModel(const std::string& exercise);

/// These wrap a signed value into a word of 32 bits, and read it back.
inline Word ToWord(long long value) {
    return static_cast<Word>(value);
}
inline int ToInt(Word word) {
    return static_cast<int>(word);
}

/// These turn printed text into an answer with one word for each character, and back.
Answer FromText(std::string_view text);
std::string ToText(Words answer);

/// Returns 2 to the power `n`, for `n` up to 62.
long long TwoToThe(unsigned n);

/// Returns the quotient rounded down, whereas `/` rounds toward zero. `divisor` must be positive.
long long FloorDivide(long long dividend, long long divisor);

/// Returns the lowest `count` binary digits of a value that is not negative, highest first.
std::string BinaryDigits(long long value, unsigned count);

}  // namespace bitlab
