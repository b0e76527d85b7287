#include <array>

#include "model/model.hpp"

// The prover compiles this file with a model, so it must need no other .cpp file.

namespace bitlab {

Answer FromText(std::string_view text) {
    Answer answer;
    answer.reserve(text.size());
    for (const char letter : text) answer.push_back(static_cast<unsigned char>(letter));
    return answer;
}

std::string ToText(Words answer) {
    std::string text;
    for (const Word word : answer) text += static_cast<char>(word);
    return text;
}

long long TwoToThe(unsigned n) {
    static constexpr auto kPowers = [] {
        std::array<long long, 63> powers{1};
        for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 2 * powers[i - 1];
        return powers;
    }();
    return kPowers.at(n);
}

long long FloorDivide(long long dividend, long long divisor) {
    return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

std::string BinaryDigits(long long value, unsigned count) {
    std::string digits(count, '0');
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, value /= 2) {
        if (value % 2 != 0) *digit = '1';
    }
    return digits;
}

}  // namespace bitlab
