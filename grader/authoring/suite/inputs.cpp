#include "suite/inputs.hpp"

#include <set>

namespace bitlab {

Word Random::Varied() {
    const Word word = Uniform();
    const Word choice = Uniform();
    const Word shift = choice >> 27U;
    switch (choice % 8) {
        case 0:
            return word >> shift;
        case 1:
            return ~(word >> shift);
        case 2:
            return word << shift;
        case 3:
            return word & Uniform() & Uniform();
        case 4:
            return word | Uniform() | Uniform();
        default:
            return word;
    }
}

std::vector<Word> EdgeInts(long long least, long long most) {
    std::set<long long> simple = {0x55555555, 0x2AAAAAAA, 0x33333333, 0x0F0F0F0F, 0x00FF00FF};
    for (long long small = 0; small <= 41; ++small) simple.insert(small);
    std::set<long long> two_powers;
    for (unsigned high = 0; high < 32; ++high) {
        simple.insert({TwoToThe(high) - 1, TwoToThe(high), TwoToThe(high) + 1});
        for (unsigned low = 0; low < high; ++low)
            two_powers.insert({TwoToThe(high) - TwoToThe(low), TwoToThe(high) + TwoToThe(low)});
    }
    std::erase_if(two_powers, [&](long long magnitude) { return simple.contains(magnitude); });

    std::vector<Word> edges;
    for (const auto* magnitudes : {&simple, &two_powers}) {
        for (const long long magnitude : *magnitudes) {
            if (least <= magnitude && magnitude <= most) edges.push_back(ToWord(magnitude));
            if (magnitude != 0 && least <= -magnitude && -magnitude <= most)
                edges.push_back(ToWord(-magnitude));
        }
    }
    return edges;
}

std::vector<Word> Range(int first, int last) {
    std::vector<Word> words = {ToWord(first)};
    while (first != last) words.push_back(ToWord(first += first < last ? 1 : -1));
    return words;
}

Records Combinations(const std::vector<std::vector<Word>>& lists) {
    std::size_t count = 1;
    for (const std::vector<Word>& list : lists) count *= list.size();
    Records calls;
    std::vector<Word> call(lists.size());
    for (std::size_t number = 0; number < count; ++number) {
        // The digits of `number` choose a word from each list, and the last digit changes fastest.
        for (std::size_t rest = number, i = lists.size(); i-- > 0; rest /= lists[i].size())
            call[i] = lists[i][rest % lists[i].size()];
        calls.Add(call);
    }
    return calls;
}

}  // namespace bitlab
