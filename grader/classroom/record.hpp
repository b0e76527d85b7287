#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "classroom/student.hpp"
#include "formats/rubric.hpp"
#include "result/result.hpp"
#include "support/files.hpp"

namespace bitlab {

inline constexpr const char* kStudentsFolder = "students";

/// What became of one student's submission.
struct Mark {
    enum Outcome {
        kGraded,
        /// Graded, but there is no sign of any exercise in it.
        kEmpty,
        /// No score: the work could not be opened.
        kUnreadable,
        /// No score: the grader or its machine failed.
        kFault,
    };

    /// What the instructor should do before releasing the mark.
    enum Review {
        kNone,
        /// Read the note. The score goes into the gradebook.
        kLook,
        /// Decide by hand. The gradebook's cell is left alone.
        kHold,
    };

    Student student;
    /// The place in the whole class, from 0.
    std::size_t place = 0;
    Outcome outcome = kGraded;
    std::string note;
    double score = 0;
    Review review = kNone;

    /// Adds sentences to the note, and raises `review` to `needed`.
    void Note(const std::string& text, Review needed = kNone);

    bool HasScore() const { return outcome == kGraded || outcome == kEmpty; }

    /// These return the words that grades.csv uses.
    std::string OutcomeName() const;
    std::string ReviewName() const;

    /// Where the student's reports lie, within the output folder.
    fs::path Folder() const { return fs::path(kStudentsFolder) / student.folder; }
};

/// These convert a single mark, so that a job can pass it to its parent process.
std::string ToYaml(const Mark& mark);
Mark MarkFromYaml(const std::string& yaml);

/// The `index`th of `count` parts of a class, from 1.
struct Shard {
    std::size_t index = 1;
    std::size_t count = 1;

    bool Holds(std::size_t place) const { return place % count + 1 == index; }
};

/// A finished run over a class or a shard of it. With the students' folders it is all that the
/// sheets, the class page and a merge need.
struct ClassRecord {
    struct Exercise {
        std::string name;
        /// This is 0 for a bonus exercise.
        double points = 0;
    };

    std::string platform;
    Shard shard;
    std::string seed;
    /// Fingerprints of the rubric without its seed, of the grader, and of the roster.
    std::string rubric;
    std::string grader;
    std::string roster;
    std::vector<Exercise> exercises;
    std::vector<Mark> marks;
    std::vector<std::string> unassigned;
    /// A prover can find a bug that the tests miss, so scores with and without one may differ.
    bool has_prover = false;

    double MaxScore() const;
    bool HasFault() const;
    std::vector<Student> Students() const;
};

/// This file is written last, so its presence shows that a run has finished.
inline constexpr const char* kClassRecordFile = "class.yaml";

std::string ToYaml(const ClassRecord& record);

/// Throws UserError if `folder` has no finished run, or its record is damaged.
ClassRecord ReadClassRecord(const fs::path& folder);
std::optional<ClassRecord> TryReadClassRecord(const fs::path& folder);

/// The result.json of a mark that HasScore, in the output folder `folder`. Throws UserError.
Result ReadResultOf(const Mark& mark, const fs::path& folder);

}  // namespace bitlab
