#pragma once

#include <string>

#include "judge/finding.hpp"
#include "judge/reference.hpp"
#include "suite/domain.hpp"

// These run Clang and bitlab-prove in the sandbox. proof.hpp decides what their findings mean.

namespace bitlab {

/// Returns the Clang whose output bitlab-prove reads, or an empty path if either is not installed.
fs::path ProverCompiler(const Kit& kit);

/// The right answers to all calls of a domain, as diagrams that show no code.
struct RightAnswers {
    /// This is empty if they could not be worked out, and then `finding` says why.
    std::string table;
    Finding finding;
};

/// A program that defines bitlab::Serve, compiled for the prover.
class Bitcode {
public:
    /// `text` is a student's code, so each operation gets a check for undefined behaviour.
    static Bitcode OfAnswer(const Build& build, const std::string& text);
    /// Its calls take one more word: see WithLastWord.
    static Bitcode OfModel(const Build& build);

    bool has_compiled() const { return compiled_.succeeded; }

    RightAnswers Tabulate(const Domain& domain) const;
    Finding Compare(const RightAnswers& right, const Domain& domain) const;

private:
    Bitcode(const Build& build, std::string folder, const std::string& text, const Flags& flags,
            const std::string& library_header);
    Finding Run(const Flags& arguments, const Domain& domain, const std::string& writable) const;

    const Build& build_;
    std::string folder_;
    Compiled compiled_;
};

/// Compares the code in `text` with the right answers. For a class that is no proof by itself: the
/// spec's invariant.hpp must hold too.
Finding ProveAnswer(const Build& build, const std::string& text, const RightAnswers& right);

/// Adds a word to each call. For a model, 0 chooses the model itself and 1 its first mutant.
Domain WithLastWord(Domain domain, Word word);

/// Takes them from the reference, or else from the model, and remembers them in the cache.
RightAnswers FindRightAnswers(const Machine& machine, const Exercise& exercise,
                              const Reference& reference);

}  // namespace bitlab
