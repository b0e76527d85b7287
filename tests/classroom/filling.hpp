#pragma once

#include "classroom/gradebook.hpp"
#include "classroom/layouts.hpp"
#include "support/error.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

inline const std::string kUtf8Mark = "\xEF\xBB\xBF";

/// Fills the sheet `bytes` with `marks` out of 100, and a comment that needs escaping.
inline FilledGradebook FilledWith(const std::string& bytes, const std::string& platform,
                                  const std::vector<Mark>& marks, const std::string& column = "") {
    ClassRecord record{platform};
    record.exercises = {{"div2", 100}};
    record.marks = marks;
    const Folder folder(Files{{"export.csv", bytes}});
    const GradebookFile file(folder / "export.csv", column);
    History history;
    return FillGradebook(
        file, record, MatchMarks(record, file.table()),
        {[](const Mark&) { return Work{}; }, [](const Mark&) { return "1 / 2 a<b & \"é\"\n=1"; }},
        history);
}

/// The first student scores 82.5, and each further one 10 less.
inline FilledGradebook Filled(const std::string& bytes, const std::string& platform = kCanvas,
                              const std::vector<Student>& students = {{"leeann", "11"}},
                              const std::string& column = "") {
    std::vector<Mark> marks;
    double score = 92.5;
    marks.reserve(students.size());
    for (const Student& student : students)
        marks.push_back({student, 0, Mark::kGraded, "", score -= 10});
    return FilledWith(bytes, platform, marks, column);
}

/// `sheet` with each "$" replaced by the next of `grades`, or by nothing.
inline std::string With(std::string sheet, const std::vector<std::string>& grades = {}) {
    for (const std::string& grade : grades) sheet.replace(sheet.find('$'), 1, grade);
    return ReplaceAll(sheet, "$", "");
}

/// Expects that the students get just these grades in the cells marked "$". A Moodle worksheet
/// keeps no other row.
inline FilledGradebook ExpectGrades(const std::string& sheet, const std::string& platform,
                                    const std::vector<Student>& students,
                                    const std::vector<std::string>& grades) {
    FilledGradebook filled = Filled(With(sheet), platform, students);
    std::string expected = With(sheet, grades);
    const Folder folder(Files{{"export.csv", With(sheet)}});
    if (GradebookFile(folder / "export.csv", "").table().platform == kMoodle) {
        const std::vector<std::string> before = Split(With(sheet), '\n');
        const std::vector<std::string> after = Split(expected, '\n');
        for (std::size_t i = 1; i < after.size(); ++i) {
            if (after[i] == before[i]) expected = ReplaceAll(expected, after[i] + "\n", "");
        }
    }
    EXPECT_EQ(filled.bytes, expected);
    return filled;
}

/// "hold: NOTE" or "look: NOTE" for each mark that needs a look.
inline std::vector<std::string> Reviews(const FilledGradebook& filled) {
    std::vector<std::string> lines;
    for (const Mark& mark : filled.marks) {
        if (mark.review != Mark::kNone) lines.push_back(mark.ReviewName() + ": " + mark.note);
    }
    return lines;
}

inline auto Held(const std::string& words) {
    return AllOf(testing::StartsWith("hold: "), HasSubstr(words));
}

inline auto Refused(const char* words) {
    return testing::ThrowsMessage<UserError>(HasSubstr(words));
}

}  // namespace bitlab::test
