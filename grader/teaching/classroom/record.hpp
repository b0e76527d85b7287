#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "classroom/output_names.hpp"
#include "classroom/student.hpp"
#include "formats/rubric.hpp"
#include "result/result.hpp"
#include "support/files.hpp"

namespace bitlab {

/// How lateness and the instructor have changed a mark.
struct Adjustment {
    /// The score that counts, and the rubric's total.
    double score = 0;
    double out_of = 0;
    std::string reason;
    /// The score is the instructor's, whatever was earned.
    bool is_set = false;
    /// A row of the sheet of adjustments has a part in it.
    bool is_from_sheet = false;
};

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
        /// Nothing was handed in, but the sheet of adjustments names them.
        kAbsent,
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
    /// What the work has earned.
    double score = 0;
    Review review = kNone;
    /// The reports in the student's folder show an adjustment, which a merge may not have.
    bool has_adjusted_reports = false;

    // The record keeps none of the remaining fields.

    /// The result is the same as the last run left it.
    bool is_unchanged = false;
    std::optional<Adjustment> adjustment;
    /// A member of a team who is adjusted alone has a mark of their own, with the team's result.
    std::string team_folder;

    /// Adds sentences to the note, and raises `review` to `needed`.
    void Note(const std::string& text, Review needed = kNone);

    bool HasResult() const { return outcome == kGraded || outcome == kEmpty; }
    bool IsSet() const { return adjustment && adjustment->is_set; }
    bool HasScore() const { return HasResult() || IsSet(); }
    double FinalScore() const { return adjustment ? adjustment->score : score; }

    /// Returns the score as text if it IsSet, and otherwise "".
    std::string SetScore() const;

    /// These return the words that grades.csv uses.
    std::string OutcomeName() const;
    std::string ReviewName() const;

    /// The name of the folder that has the result.
    const std::string& GradedAs() const {
        return team_folder.empty() ? student.folder : team_folder;
    }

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
    LatePenalty late;
    /// This fingerprint covers the specs and the solutions. Up to release 1.6, `grader` did.
    std::string course;

    double MaxScore() const;
    bool HasFault() const;
    std::vector<Student> Students() const;
};

std::string ToYaml(const ClassRecord& record);

/// Throws UserError if `folder` has no finished run, or its record is damaged.
ClassRecord ReadClassRecord(const fs::path& folder);
std::optional<ClassRecord> TryReadClassRecord(const fs::path& folder);

/// The result.json of a mark that HasResult, in the output folder `folder`. Throws UserError.
Result ReadResultOf(const Mark& mark, const fs::path& folder);

}  // namespace bitlab
