#include "classroom/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "classroom/layouts.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

using MatchKeys = std::set<std::string>;

/// The words of a name or login in a fixed order, so that "Lee, Ann" and "ann_lee" are one.
std::string SortedWords(const std::string& text) {
    std::string spaced = Lower(text);
    std::replace_if(
        spaced.begin(), spaced.end(),
        [](char c) {
            return Contains(",._-", {&c, 1});
        },
        ' ');
    std::vector<std::string> words = Split(spaced, ' ');
    std::erase(words, "");
    std::sort(words.begin(), words.end());
    return Join(words, " ");
}

/// Ways to find one person in both lists, the surest first.
enum class MatchBy { kTeam, kPlatformId, kAlias, kName };

MatchKeys KeysOf(const GradebookFile::Row& row, MatchBy by) {
    if (by == MatchBy::kTeam) return {SortedWords(row.group)};
    if (by == MatchBy::kPlatformId) return {row.id};
    if (by == MatchBy::kName) return {SortedWords(row.name)};
    MatchKeys keys;
    for (const std::string& alias : row.aliases) {
        keys.insert({Lower(alias), Lower(alias.substr(0, alias.find('@')))});
    }
    return keys;
}

MatchKeys KeysOf(const Student& student, MatchBy by) {
    if (by == MatchBy::kPlatformId) return {student.id};
    if (by != MatchBy::kAlias) return {SortedWords(student.name)};
    return {Lower(student.name), Lower(student.id), Lower(student.email)};
}

/// The students by their rows, as indices into both lists. Where two could be meant, neither is.
class Matching {
public:
    Matching(const GradebookFile& file, const std::string& platform,
             const std::vector<Student>& students)
        : rows_(file.rows()), students_(students) {
        // With a platform's own numbers at hand, a like name is somebody else.
        const bool same_platform = platform == file.platform();
        Match(same_platform ? MatchBy::kTeam : MatchBy::kAlias);
        Match(same_platform ? MatchBy::kPlatformId : MatchBy::kName);
    }

    const std::map<std::size_t, std::size_t>& student_of_row() const { return student_of_row_; }
    bool HasRow(std::size_t student) const { return placed_.contains(student); }

private:
    void Match(MatchBy by) {
        std::map<std::string, std::set<std::size_t>> students_by_key;
        for (std::size_t i = 0; i < students_.size(); ++i) {
            if (HasRow(i)) continue;
            for (const std::string& key : KeysOf(students_[i], by)) students_by_key[key].insert(i);
        }
        students_by_key.erase("");
        std::map<std::size_t, std::set<std::size_t>> rows_of_student;
        std::set<std::size_t> in_doubt;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (student_of_row_.contains(row)) continue;
            std::set<std::size_t> found;
            for (const std::string& key : KeysOf(rows_[row], by)) {
                found.insert(students_by_key[key].begin(), students_by_key[key].end());
            }
            for (const std::size_t student : found) rows_of_student[student].insert(row);
            if (found.size() > 1) in_doubt.insert(found.begin(), found.end());
        }
        const bool may_share = by == MatchBy::kTeam || by == MatchBy::kPlatformId;
        for (const auto& [student, rows] : rows_of_student) {
            if (in_doubt.contains(student) || (rows.size() > 1 && !may_share)) continue;
            placed_.insert(student);
            for (const std::size_t row : rows) student_of_row_[row] = student;
        }
    }

    const std::vector<GradebookFile::Row>& rows_;
    const std::vector<Student>& students_;
    std::map<std::size_t, std::size_t> student_of_row_;
    std::set<std::size_t> placed_;
};

std::string FillingSummary(const GradebookFile& file, std::size_t filled, double max_score) {
    std::string text = fmt::format("Filled in {} of {} rows of the column \"{}\".", filled,
                                   file.rows().size(), file.ColumnTitle());
    if (file.maximum() == 0) {
        text += " The file names no maximum, so scores are out of " + FormatPoints(max_score) + ".";
    } else if (file.maximum() != max_score) {
        text += fmt::format(" Scores are scaled from {} to its {} points.", FormatPoints(max_score),
                            FormatPoints(file.maximum()));
    }
    return std::string(Trim(text + " " + file.ImportAdvice()));
}

}  // namespace

void RequireSomeMatch(const GradebookFile& file, const std::string& platform,
                      const std::vector<Student>& students) {
    if (!Matching(file, platform, students).student_of_row().empty()) return;
    throw UserError(
        "no student of the submissions is in the gradebook. Export both from the same assignment, "
        "with anonymous grading off, or name each student's folder by their login.");
}

FilledGradebook FillGradebook(GradebookFile file, const ClassRecord& record) {
    const std::vector<Student> students = record.Students();
    const Matching matching(file, record.platform, students);
    const bool scaled = file.maximum() > 0 && record.MaxScore() > 0;

    FilledGradebook filled{"", file.platform()};
    std::size_t count = 0;
    for (std::size_t i = 0; i < file.rows().size(); ++i) {
        const GradebookFile::Row& row = file.rows()[i];
        const std::string label = Student{row.name, row.id}.Label();
        if (!matching.student_of_row().contains(i)) {
            filled.without_submission.push_back(label);
            continue;
        }
        const Mark& mark = record.marks[matching.student_of_row().at(i)];
        if (!mark.HasScore()) continue;
        const double grade = scaled ? mark.score * file.maximum() / record.MaxScore() : mark.score;
        const auto earlier = ParseGrade(row.grade);
        if (!earlier && !row.grade.empty() && row.grade != "-") {  // such as EX, for excused
            filled.earlier_grades.push_back(
                fmt::format("{}: kept {}, scored {}", label, row.grade, FormatPoints(grade)));
            continue;
        }
        if (earlier && FormatPoints(*earlier) != FormatPoints(grade)) {
            filled.earlier_grades.push_back(
                fmt::format("{}: replaced {} with {}", label, row.grade, FormatPoints(grade)));
        }
        file.SetGrade(row, grade);
        ++count;
    }
    for (std::size_t i = 0; i < students.size(); ++i) {
        if (!matching.HasRow(i)) filled.without_row.push_back(students[i].Label());
    }
    filled.bytes = file.Bytes();
    filled.summary = FillingSummary(file, count, record.MaxScore());
    return filled;
}

}  // namespace bitlab
