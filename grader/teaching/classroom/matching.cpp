#include "classroom/matching.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "classroom/layouts.hpp"
#include "classroom/names.hpp"
#include "formats/unicode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

using RowPlaces = std::vector<std::size_t>;

std::string LabelsOf(const GradeTable& table, const RowPlaces& rows) {
    std::vector<std::string> labels;
    labels.reserve(rows.size());
    for (const std::size_t row : rows) labels.push_back(LabelOf(table.rows[row]));
    return Join(labels, " or ");
}

/// Matches by id. Where a file's name has two readings, the gradebook may show which is right.
RowMatch MatchCanvasRow(const GradeTable& table, const Student& student) {
    RowPlaces own = RowsWithId(table, student.id);
    const RowPlaces other = RowsWithId(table, student.other_id);
    if (other.empty()) return {own};

    const bool is_read_as_group = student.name.ends_with("_" + student.other_id);
    const RowPlaces& person = is_read_as_group ? other : own;
    const std::string name =
        student.name.substr(0, is_read_as_group ? student.name.rfind('_') : std::string::npos);
    if (!person.empty() && IsCanvasSpelling(table.rows[person.front()].name, name)) return {person};
    if (is_read_as_group && !own.empty()) return {own};
    if (person.empty()) {
        return {other, RowMatch::kId,
                Format("Taken to be the group {}_{}, which {} handed in for.", student.name,
                       student.id, LabelsOf(table, other))};
    }
    own.insert(own.end(), other.begin(), other.end());
    return {own, RowMatch::kDoubt,
            "The file's name does not show whether it is from " + LabelsOf(table, own) + "."};
}

/// Finds people by what a university knows them by. A platform's own ids mean nothing elsewhere.
class Directory {
public:
    explicit Directory(const GradeTable& table) : table_(table) {
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            const GradeRow& row = table.rows[i];
            std::vector<std::string> keys = row.aliases;
            keys.insert(keys.end(), {row.number, row.login, row.email});
            for (const std::string& key : keys) {
                for (const std::string& form :
                     {Folded(key), Folded(key.substr(0, key.find('@')))}) {
                    by_key_[form].insert(i);
                    by_short_key_[WithoutZeros(form)].insert(i);
                }
            }
            if (!SortedWords(row.name).empty()) by_name_[SortedWords(row.name)].push_back(i);
        }
    }

    RowMatch Find(const std::string& platform, Student student) const {
        const std::string login = platform == kBlackboard ? student.id : "";
        if (platform == kGradescope && student.id != student.email) student.number = student.id;
        std::set<std::size_t> keyed;
        for (const std::string& key :
             {student.number, login, student.email, platform == kPlainFolder ? student.name : ""}) {
            keyed.merge(RowsWithKey(key));
        }
        const auto entry = by_name_.find(SortedWords(student.name));
        const RowPlaces named = entry == by_name_.end() ? RowPlaces{} : entry->second;
        const RowPlaces rows = keyed.empty() ? named : RowPlaces(keyed.begin(), keyed.end());
        if (rows.empty()) return {};
        if (rows.size() > 1)
            return {rows, RowMatch::kDoubt, "Could be " + LabelsOf(table_, rows) + "."};

        const GradeRow& row = table_.rows[rows.front()];
        const auto doubt = [&](const char* what, const std::string& own,
                               const std::string& rows_own) {
            return RowMatch{rows, RowMatch::kDoubt,
                            Format("Could be {}, but that row has the {} {} and not {}.",
                                   LabelOf(row), what, rows_own, own)};
        };
        const auto conflicts = [&](const std::string& own, const std::string& rows_own) {
            return !own.empty() && !rows_own.empty() && !RowsWithKey(own).contains(rows.front());
        };
        if (conflicts(student.number, NumberOf(row)))
            return doubt("student number", student.number, NumberOf(row));
        if (keyed.empty()) {
            if (conflicts(login, row.login)) return doubt("login", login, row.login);
            if (conflicts(student.email, row.email))
                return doubt("address", student.email, row.email);
            return {rows, RowMatch::kName};
        }
        // Students type their own number into Gradescope, and may hit a classmate's.
        const bool is_anothers_name =
            !named.empty() && std::ranges::count(named, rows.front()) == 0;
        const auto by_address = RowsWithKey(student.email.substr(0, student.email.find('@')));
        const bool is_borne_out = platform != kGradescope || row.name.empty() ||
                                  (by_address.empty() ? ShareAWord(student.name, row.name)
                                                      : by_address.contains(rows.front()));
        return is_anothers_name || !is_borne_out ? doubt("name", student.name, row.name)
                                                 : RowMatch{rows};
    }

private:
    static std::string NumberOf(const GradeRow& row) {
        const auto alias = std::find_if(row.aliases.begin(), row.aliases.end(), ParseInteger);
        return row.number.empty() && alias != row.aliases.end() ? *alias : row.number;
    }

    std::set<std::size_t> RowsWithKey(const std::string& written) const {
        const std::string key = Folded(written);
        if (key.empty()) return {};
        if (by_key_.contains(key)) return by_key_.at(key);
        const auto entry = by_short_key_.find(WithoutZeros(key));
        return entry == by_short_key_.end() ? std::set<std::size_t>{} : entry->second;
    }

    const GradeTable& table_;
    std::map<std::string, std::set<std::size_t>> by_key_;
    std::map<std::string, std::set<std::size_t>> by_short_key_;
    std::map<std::vector<std::string>, RowPlaces> by_name_;
};

/// Where two submissions claim one row, each is in doubt unless its match is surer than the other.
void DoubtSharedRows(const GradeTable& table, const std::vector<Student>& students,
                     std::vector<RowMatch>& matches) {
    std::map<std::size_t, std::map<std::size_t, RowMatch::Basis>> claims_by_row;
    for (std::size_t i = 0; i < matches.size(); ++i) {
        if (matches[i].basis == RowMatch::kDoubt) continue;
        for (const std::size_t row : matches[i].rows) claims_by_row[row][i] = matches[i].basis;
    }
    for (const auto& [row, claims] : claims_by_row) {
        for (const auto& [student, basis] : claims) {
            for (const auto& [rival, rivals_basis] : claims) {
                if (rival == student || rivals_basis > basis) continue;
                matches[student].basis = RowMatch::kDoubt;
                matches[student].remark = Format("The work of {} also matches the row of {}.",
                                                 students[rival].Label(), LabelOf(table.rows[row]));
            }
        }
    }
}

}  // namespace

std::vector<RowMatch> MatchRows(const GradeTable& table, const std::string& platform,
                                const std::vector<Student>& students) {
    std::vector<RowMatch> matches;
    if (platform == kMoodle && table.platform == kMoodle) {
        matches = MatchMoodleRows(table, students);
    } else {
        const Directory directory(table);
        const bool is_canvas = platform == kCanvas && table.platform == kCanvas;
        for (const Student& student : students) {
            matches.push_back(is_canvas ? MatchCanvasRow(table, student)
                                        : directory.Find(platform, student));
        }
    }
    DoubtSharedRows(table, students, matches);
    return matches;
}

Student StudentOf(const GradeRow& row) {
    return {row.name.empty() ? row.AnyId() : row.name, row.AnyId()};
}

std::string LabelOf(const GradeRow& row) {
    return StudentOf(row).Label();
}

std::vector<std::size_t> RowsWithId(const GradeTable& table, const std::string& id) {
    RowPlaces found;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        if (table.rows[i].id == id) found.push_back(i);
    }
    return found;
}

}  // namespace bitlab
