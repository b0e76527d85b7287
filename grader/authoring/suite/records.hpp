#pragma once

#include <initializer_list>
#include <optional>
#include <vector>

#include "model/model.hpp"

namespace bitlab {

inline std::vector<Word> CopyOf(Words words) {
    return {words.begin(), words.end()};
}

/// A list of calls or answers in two flat arrays, so that millions cost no allocation each.
class Records {
public:
    /// Copies untrusted arrays. Returns nothing unless `ends` rises and stays inside `words`.
    static std::optional<Records> FromArrays(Words ends, Words words);

    static Records Of(Words only) {
        Records records;
        records.Add(only);
        return records;
    }

    void Add(Words record) {
        for (const Word word : record) words_.push_back(word);
        ends_.push_back(static_cast<Word>(words_.size()));
    }
    void Add(std::initializer_list<Word> record) { Add(Words(record.begin(), record.size())); }
    void Append(const Records& more);

    /// Returns at most `count` records in order: the first ones, then an even spread of the rest.
    Records Sample(std::size_t count) const;

    std::size_t size() const { return ends_.size(); }
    Words operator[](std::size_t i) const {
        return {words_.data() + (i == 0 ? 0 : ends_[i - 1]), words_.data() + ends_[i]};
    }

    const std::vector<Word>& words() const { return words_; }
    const std::vector<Word>& ends() const { return ends_; }
    bool operator==(const Records&) const = default;

private:
    std::vector<Word> words_;
    std::vector<Word> ends_;
};

}  // namespace bitlab
