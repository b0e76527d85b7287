#pragma once

#include <string>
#include <vector>

#include "prove/evaluator.hpp"

namespace bitlab::prove {

/// All the calls whose words lie in given ranges, as one call whose bits are variables.
class Box {
public:
    /// `text` has the least and the most value of each word. The variables start at `first`.
    Box(const std::string& text, int first);

    const Values& call() const { return call_; }
    /// A range may hold fewer numbers than its bits can spell, so these are the inputs that count.
    const Inputs& inputs() const { return inputs_; }

    /// Returns the words of the call among `chosen` that lies nearest to 0.
    std::string SimplestCall(const Inputs& chosen) const;

private:
    struct Range {
        long long least = 0;
        long long most = 0;
        /// This many bits are variables. If `least` is negative, the highest of them is the sign.
        unsigned bits = 0;
    };
    struct Variable {
        std::size_t word;
        unsigned place;
    };

    std::vector<Range> ranges_;
    int first_;
    /// These are in the order in which a diagram asks for them.
    std::vector<Variable> variables_;
    Values call_;
    Inputs inputs_ = bddtrue;
};

}  // namespace bitlab::prove
