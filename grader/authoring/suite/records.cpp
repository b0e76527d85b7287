#include "suite/records.hpp"

#include <algorithm>

namespace bitlab {

std::optional<Records> Records::FromArrays(Words ends, Words words) {
    Records records;
    // The copy is checked and not the original, because student code may still change that.
    records.ends_.assign(ends.begin(), ends.end());
    const std::size_t used = ends.empty() ? 0 : records.ends_.back();
    if (used > words.size() || !std::is_sorted(records.ends_.begin(), records.ends_.end())) {
        return std::nullopt;
    }
    records.words_.assign(words.data(), words.data() + used);
    return records;
}

void Records::Append(const Records& more) {
    for (std::size_t i = 0; i < more.size(); ++i) Add(more[i]);
}

Records Records::Sample(std::size_t count) const {
    if (size() <= count) return *this;
    Records sample;
    const std::size_t head = count / 2;
    for (std::size_t i = 0; i < head; ++i) sample.Add((*this)[i]);
    const std::size_t spread = count - head;
    for (std::size_t i = 1; i <= spread; ++i) {
        sample.Add((*this)[head - 1 + i * (size() - head) / spread]);
    }
    return sample;
}

}  // namespace bitlab
