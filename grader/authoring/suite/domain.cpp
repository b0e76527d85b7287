#include "suite/domain.hpp"

#include <algorithm>

namespace bitlab {
namespace {

constexpr long long kMostCallsOnAChecklist = 1 << 20;

/// A large number as its decimal digits, lowest first.
using Digits = std::vector<long long>;

/// Returns `a * factor + b`.
Digits MultiplyAndAdd(const Digits& a, long long factor, const Digits& b) {
    Digits result;
    long long carry = 0;
    for (std::size_t i = 0; i < std::max(a.size(), b.size()) || carry != 0; ++i, carry /= 10) {
        carry += (i < a.size() ? a[i] * factor : 0) + (i < b.size() ? b[i] : 0);
        result.push_back(carry % 10);
    }
    return result;
}

}  // namespace

std::string CountCalls(const Domain& domain) {
    Digits total;
    for (const Box& box : domain) {
        Digits calls = {1};
        for (const Bounds& bounds : box) calls = MultiplyAndAdd(calls, bounds.Size(), {});
        total = MultiplyAndAdd(calls, 1, total);
    }
    std::string text;
    for (const long long digit : total) text.insert(0, std::to_string(digit));
    return text;
}

Checklist::Checklist(const Domain& domain) {
    if (domain.size() != 1) return;
    box_ = domain.front();
    long long calls = 1;
    for (const Bounds& bounds : box_) {
        if ((calls *= bounds.Size()) > kMostCallsOnAChecklist) return;
    }
    is_ticked_.resize(static_cast<std::size_t>(calls));
}

void Checklist::Tick(Words call) {
    if (!IsInUse() || !Holds(box_, call)) return;
    long long number = 0;
    for (std::size_t i = 0; i < box_.size(); ++i)
        number = number * box_[i].Size() + box_[i].PlaceOf(call[i]);
    is_ticked_[static_cast<std::size_t>(number)] = true;
}

bool Checklist::IsComplete() const {
    return IsInUse() && std::find(is_ticked_.begin(), is_ticked_.end(), false) == is_ticked_.end();
}

}  // namespace bitlab
