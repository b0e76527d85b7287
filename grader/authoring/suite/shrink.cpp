#include "suite/shrink.hpp"

namespace bitlab {
namespace {

/// Returns words that are nearer to zero than `word`, or that have lost its sign.
std::vector<Word> SimplerWords(Word word) {
    const bool negative = ToInt(word) < 0;
    const Word magnitude = negative ? 0U - word : word;
    std::vector<Word> simpler;
    const auto add = [&](Word smaller) { simpler.push_back(negative ? 0U - smaller : smaller); };
    if (magnitude != 0) add(magnitude >> 1U);
    for (Word bit = 1U << 31U; bit != 0; bit >>= 1U) {
        if ((magnitude & bit) != 0) add(magnitude & ~bit);
    }
    if (negative) simpler.insert(simpler.end(), {magnitude & ~(1U << 31U), word & ~(1U << 31U)});
    return simpler;
}

}  // namespace

void Shrink(Counterexample& counterexample, const std::string& exercise, const Acceptance& is_right,
            Subject& subject, Subject& oracle) {
    while (true) {
        Records candidates;
        for (const std::size_t place : FindSpec(exercise).free_words) {
            std::vector<Word> call = counterexample.call;
            for (const Word word : SimplerWords(counterexample.call[place])) {
                call[place] = word;
                if (FindModel(exercise).in_domain(call)) candidates.Add(call);
            }
        }
        const Records expected = AskOracle(oracle, candidates);
        const Replies replies = subject.Ask(candidates);
        const Records& got = replies.answers;
        std::size_t i = 0;
        while (i < got.size() &&
               (counterexample.error || is_right(candidates[i], expected[i], got[i])))
            ++i;
        if (i < got.size()) {
            counterexample.got.assign(got[i].begin(), got[i].end());
        } else if (!counterexample.error || !replies.error ||
                   replies.error->kind != counterexample.error->kind) {
            return;
        }
        counterexample.call.assign(candidates[i].begin(), candidates[i].end());
        counterexample.expected.assign(expected[i].begin(), expected[i].end());
        counterexample.error = counterexample.error ? replies.error : std::nullopt;
    }
}

}  // namespace bitlab
