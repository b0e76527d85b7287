#pragma once

#include <functional>

#include "classroom/record.hpp"
#include "classroom/roster.hpp"
#include "pipeline/grader.hpp"
#include "posix/output_folder.hpp"

namespace bitlab {

struct MarkingRequest {
    Shard shard;
    unsigned jobs = 1;
    /// Called before the first student, and after each.
    std::function<void(std::size_t done, std::size_t total)> on_progress;
};

struct Marking {
    ClassRecord record;
    /// How many results are the same as the last run left them.
    std::size_t unchanged = 0;
};

/// Returns the record of a run over the shard's students, before any of them is graded.
ClassRecord BlankRecord(Course course, const Roster& roster, Shard shard);

/// Grades the shard's students, each in a process of their own, and writes each one's reports as
/// soon as they are known. Whatever goes wrong with one student ends up in that student's mark.
/// What an earlier run left in the output folder is never reused: only the grader's cache is.
Marking MarkClass(const Kit& kit, const Course& course, const Grader& grader, const Roster& roster,
                  const MarkingRequest& request, OutputFolder& out);

/// Notes on `mark` where the score may come from how the files were handed in and not from what is
/// in them, with the files concerned. Calls it empty if nothing in `work` looks like an exercise.
void NoteIntakeDoubts(const Course& course, const Tree& work, const Result& result, Mark& mark);

}  // namespace bitlab
