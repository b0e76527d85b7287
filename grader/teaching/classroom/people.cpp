#include "classroom/people.hpp"

#include <algorithm>
#include <map>

#include "classroom/names.hpp"
#include "formats/unicode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

void AddKeys(const std::vector<std::string>& keys, People::Person& person) {
    for (const std::string& key : keys) {
        if (!key.empty()) person.keys.push_back(Folded(key));
    }
}

void AddRow(const GradeTable& table, std::size_t place, People::Person& person) {
    const GradeRow& row = table.rows[place];
    person.row = place;
    person.label = LabelOf(row);
    AddKeys({person.label, row.name, row.id, row.number, row.login, row.email, row.identifier},
            person);
    AddKeys(row.aliases, person);
}

/// Canvas joins a name with the last name first, which is "leeann" for Ann Lee.
bool IsJoinedName(const std::string& name, const std::string& key) {
    std::vector<std::string> words = Split(ReplaceAll(ReplaceAll(name, ",", ""), "-", ""), ' ');
    for (std::size_t turn = 0; turn < words.size(); ++turn) {
        if (Join(words, "") == key) return true;
        std::rotate(words.begin(), words.begin() + 1, words.end());
    }
    return false;
}

}  // namespace

People::People(const std::vector<MatchedMark>& marks, const GradeTable& table)
    : has_gradebook_(!table.rows.empty()) {
    std::map<std::size_t, std::size_t> mark_of_row;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const auto& [mark, match] = marks[i];
        const Student& student = mark.student;
        Person& person = people_.emplace_back(Person{i, std::nullopt, student.Label()});
        AddKeys({person.label, student.name, student.id, student.number, student.email}, person);
        if (!match.IsSure()) continue;
        for (const std::size_t row : match.rows) mark_of_row[row] = i;
        if (match.rows.size() == 1) AddRow(table, match.rows.front(), person);
    }
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        Person person;
        if (mark_of_row.contains(row)) person.team = mark_of_row[row];
        if (person.team && people_[*person.team].row == row) continue;
        AddRow(table, row, person);
        people_.push_back(person);
    }
}

const People::Person& People::Find(const std::string& typed, const std::string& place) const {
    // Brightspace puts # in front of its ids.
    const std::string wanted = Folded(typed.starts_with('#') ? typed.substr(1) : typed);
    std::vector<const Person*> found;
    const auto search = [&](const auto& fits) {
        for (const Person& person : people_) {
            if (std::ranges::any_of(person.keys, fits)) found.push_back(&person);
        }
    };
    // A spreadsheet may have dropped the zeros in front, so 123 is also the number 00123.
    search([&](const std::string& key) { return key == wanted || WithoutZeros(key) == wanted; });
    if (found.empty()) {
        const std::string number = WithoutZeros(wanted);
        const std::vector<std::string> words = SortedWords(wanted);
        search([&](const std::string& key) {
            return WithoutZeros(key) == number || SortedWords(key) == words ||
                   IsJoinedName(wanted, key);
        });
    }
    if (found.size() == 1) return *found.front();

    std::vector<std::string> labels;
    labels.reserve(found.size());
    for (const Person* person : found) labels.push_back("\"" + person->label + "\"");
    if (!found.empty()) {
        throw UserError(
            Format("{}: \"{}\" could be {}. Write an id or address that only one of them has.",
                   place, typed, Join(labels, " or ")));
    }
    throw UserError(Format(
        "{}: \"{}\" is nobody in {}", place, typed,
        has_gradebook_ ? "the download or the gradebook. Write the name or the id as they have it."
                       : "the download. Write the name or the id as it has them. Someone with no "
                         "submission needs --gradebook."));
}

}  // namespace bitlab
