#pragma once

#include <optional>
#include <string>
#include <vector>

#include "classroom/matched_mark.hpp"

namespace bitlab {

/// Everyone whom an instructor can name: a submission, a row of the gradebook, or both.
class People {
public:
    struct Person {
        /// Places among the marks and in GradeTable::rows. A team has a mark and no row. Its
        /// members, and those with no submission, have a row and no mark.
        std::optional<std::size_t> mark;
        std::optional<std::size_t> row;
        /// For messages. It is also one of `keys`.
        std::string label;
        /// Their names and ids, as Folded gives them.
        std::vector<std::string> keys;
        /// The place of their team's mark.
        std::optional<std::size_t> team;
    };

    People(const std::vector<MatchedMark>& marks, const GradeTable& table);

    /// Throws UserError, which starts with `place`, unless just one person goes by `typed`.
    const Person& Find(const std::string& typed, const std::string& place) const;

private:
    std::vector<Person> people_;
    bool has_gradebook_;
};

}  // namespace bitlab
