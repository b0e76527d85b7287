#pragma once

#include <cstdint>
#include <vector>

#include "suite/records.hpp"

namespace bitlab {

/// This is the generator SplitMix64. The library's distributions differ between toolchains, and
/// a seed must give the same inputs everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    /// Returns a word in which every bit is as likely to be 0 as 1.
    Word Uniform() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return static_cast<Word>(mixed >> 32U);
    }

    /// Returns a number from 0 to `bound` - 1.
    Word Below(std::size_t bound) {
        return static_cast<Word>((Uniform() * std::uint64_t{bound}) >> 32U);
    }

    /// Returns a word that may be small, sparse, dense or round, as uniform words rarely are.
    Word Varied();

    template <typename T>
    void Shuffle(std::vector<T>& items) {
        for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[Below(i)]);
    }

private:
    std::uint64_t state_;
};

/// Returns the edge cases from `least` to `most`, with both signs. First come small numbers, each
/// power of two and its neighbours, and some bit patterns. Then come the sums and differences of
/// two powers of two, which find one wrong bit in a table of masks. Each part starts near zero.
std::vector<Word> EdgeInts(long long least, long long most);

/// Returns the numbers from `first` to `last`, counting up or down.
std::vector<Word> Range(int first, int last);

/// Lists single values, as in Values(0, INT_MIN).
std::vector<Word> Values(auto... values) {
    return {ToWord(values)...};
}

/// Returns a call for each way to take one word from each list.
Records Combinations(const std::vector<std::vector<Word>>& lists);
inline Records Singles(const std::vector<Word>& words) {
    return Combinations({words});
}
inline Records Pairs(const std::vector<Word>& firsts, const std::vector<Word>& seconds) {
    return Combinations({firsts, seconds});
}

}  // namespace bitlab
