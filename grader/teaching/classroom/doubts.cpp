
#include <algorithm>
#include <functional>
#include <set>

#include "classroom/marking.hpp"
#include "course/course_files.hpp"
#include "intake/locate.hpp"
#include "posix/hash.hpp"
#include "suite/spec.hpp"
#include "support/decode.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {
namespace {

using Paths = std::vector<std::string>;

std::string Listed(Paths paths) {
    constexpr std::size_t kMost = 6;
    const std::size_t unlisted = paths.size() - std::min(paths.size(), kMost);
    paths.resize(paths.size() - unlisted);
    return Join(paths, ", ") + (unlisted > 0 ? Format(" and {} more.", unlisted) : ".");
}

/// Lists all files handed in. In a copy of the kit, folders other than exercises/ are left out.
Paths OwnFiles(const Tree& work) {
    Paths paths = work.others();
    for (const auto& source : work.sources()) paths.push_back(source.first);
    for (const std::string& file : work.others()) {
        const std::string sign = file.ends_with(kOldCourseFile) ? kOldCourseFile : kCourseFile;
        if (!("/" + file).ends_with("/" + sign)) continue;
        const std::string root = file.substr(0, file.size() - sign.size());
        std::erase_if(paths, [&](const std::string& path) {
            return path.starts_with(root) && !path.starts_with(root + "exercises/") &&
                   path.find('/', root.size()) != std::string::npos;
        });
    }
    return paths;
}

/// An editor on Windows may save x.hpp as x.hpp.txt. The result is empty unless it names a source.
std::string WithoutLastSuffix(const std::string& path) {
    const std::string name = path.substr(0, path.rfind('.'));
    return IsSourceName(name) ? name : "";
}

class IntakeReview {
public:
    IntakeReview(const Course& course, const Tree& work, const Result& result, Mark& mark)
        : names_(course.AllNames()), work_(work), result_(result), mark_(mark) {
        for (const ExerciseResult& exercise : result.exercises) {
            for (const GradedFile& file : exercise.files) graded_.insert(file.sha256);
        }
    }

    void Run() {
        for (const ExerciseResult& exercise : result_.exercises) {
            if (exercise.bonus) continue;
            exercise.status == Status::kMissing ? ReviewMissing(exercise.name)
                                                : ReviewFound(exercise);
        }
        if (!tests_alone_.empty())
            mark_.Note("Tests without their header: " + Listed(tests_alone_), Mark::kHold);
        // A damaged archive or a link may hold what would have earned the rest.
        if (!work_.notes().empty())
            mark_.Note("", result_.score < result_.max_score ? Mark::kHold : Mark::kLook);
        if (!work_.replaced().empty()) {
            mark_.Note("Replaced by a later upload: " +
                       Listed({work_.replaced().begin(), work_.replaced().end()}));
        }
        const bool has_none = absent_.size() == result_.exercises.size();
        if (has_none &&
            std::ranges::none_of(own_, std::bind_front(&IntakeReview::IsOfAnExercise, this))) {
            mark_.outcome = Mark::kEmpty;
            mark_.Note(own_.empty() ? "No file was handed in."
                                    : "No exercise was found in " + Listed(own_),
                       Mark::kLook);
        } else if (!absent_.empty()) {
            mark_.Note("Not handed in: " + Listed(absent_), has_none ? Mark::kLook : Mark::kNone);
        }
        NoteDocuments();
        mark_.Note(Join(result_.notes, " "));
    }

private:
    /// A document may hold the answers, pasted in or as pictures. Untouched stubs are no code.
    void NoteDocuments() {
        Paths documents;
        std::ranges::copy_if(own_, std::back_inserter(documents), IsDocumentName);
        if (documents.empty() || std::ranges::any_of(result_.exercises, IsStarted)) return;
        mark_.Note("The answers may be in a document: " + Listed(documents), Mark::kHold);
    }

    void ReviewMissing(const std::string& exercise) {
        const Paths copies = CopiesOfHeader(work_, exercise);
        if (!copies.empty()) {
            mark_.Note(
                Format("Versions of {} differ, and none was graded: {}", exercise, Listed(copies)),
                Mark::kHold);
            return;
        }
        if (NoteMisnamed(exercise, true)) return;
        const std::size_t before = tests_alone_.size();
        for (const std::string& path : own_) {
            if (work_.sources().contains(path) && IsTestsOf(path, exercise))
                tests_alone_.push_back(path);
        }
        if (tests_alone_.size() == before) absent_.push_back(exercise);
    }

    void ReviewFound(const ExerciseResult& exercise) {
        if (exercise.status == Status::kNotStarted) {
            NoteMisnamed(exercise.name, false);
        } else if (exercise.source.empty() && !exercise.problems.empty()) {
            mark_.Note(exercise.file + ": " + exercise.problems.front().text, Mark::kHold);
        } else if (exercise.score < exercise.max_score) {
            NotePassedOver(exercise);
        }
    }

    /// Notes copies elsewhere that the student may have meant, unless they are from an older
    /// upload.
    void NotePassedOver(const ExerciseResult& exercise) {
        Paths rivals;
        for (const std::string& path : own_) {
            const bool is_rival = exercise.status == Status::kPassed
                                      ? MayBeTestsOf(path, exercise.name)
                                      : MayBeHeaderOf(path, exercise.name);
            if (is_rival && work_.UploadOf(path) >= work_.UploadOf(exercise.file))
                rivals.push_back(path);
        }
        if (rivals.empty()) return;
        mark_.Note(Format("{} lost points, and other files were not graded: {}", exercise.file,
                          Listed(rivals)),
                   Mark::kLook);
    }

    /// Looks for the exercise in files that were not graded. Beside a stub only code counts, since
    /// a compiled program often has the exercise's name.
    bool NoteMisnamed(const std::string& exercise, bool also_by_name) {
        Paths found;
        for (const std::string& path : own_) {
            if (WasGraded(path) || IsOfAnExercise(path)) continue;
            if ((also_by_name && NameMentions(path, exercise)) || MayBeHeaderOf(path, exercise))
                found.push_back(path);
        }
        if (found.empty()) return false;
        mark_.Note(Format("{} may be in a misnamed file: {}", exercise, Listed(found)),
                   Mark::kHold);
        return true;
    }

    bool MayBeTestsOf(const std::string& path, const std::string& exercise) const {
        if (!work_.sources().contains(path)) return IsTestsOf(WithoutLastSuffix(path), exercise);
        if (WasGraded(path)) return false;
        if (IsOfAnExercise(path)) return IsTestsOf(path, exercise);
        const std::string text = DecodeSource(work_.sources().at(path));
        return Contains(text, "TEST") && Contains(text, FindSpec(exercise).symbol);
    }

    bool MayBeHeaderOf(const std::string& path, const std::string& exercise) const {
        const auto has_its_name = [&](const std::string& name) {
            return IsHeaderName(name) && IsNamedAfter(name, exercise);
        };
        if (!work_.sources().contains(path)) return has_its_name(WithoutLastSuffix(path));
        if (WasGraded(path)) return false;
        return has_its_name(path) || (!IsOfAnExercise(path) && MayDefine(path, exercise));
    }

    /// A file that includes the exercise's header only uses what is in it.
    bool MayDefine(const std::string& path, const std::string& exercise) const {
        const std::string text = DecodeSource(work_.sources().at(path));
        const std::vector<std::string> lines = Split(text, '\n');
        const auto includes_it = [&](const std::string& line) {
            return Trim(line).starts_with('#') && Contains(line, "include") &&
                   NameMentions(line, exercise);
        };
        return Contains(text, FindSpec(exercise).symbol) &&
               std::ranges::none_of(lines, includes_it);
    }

    /// Whether this is the header or the tests of any exercise, even one that is switched off.
    bool IsOfAnExercise(const std::string& path) const {
        return IsSourceName(path) &&
               std::ranges::any_of(names_, std::bind_front(IsHeaderOrTestsOf, path));
    }

    /// Compares contents, so that a second copy of a graded file counts as graded too.
    bool WasGraded(const std::string& path) const {
        return work_.sources().contains(path) && graded_.contains(Sha256(work_.sources().at(path)));
    }

    std::vector<std::string> names_;
    const Tree& work_;
    const Result& result_;
    Mark& mark_;
    Paths own_ = OwnFiles(work_);
    std::set<std::string> graded_;
    Paths tests_alone_;
    std::vector<std::string> absent_;
};

}  // namespace

void NoteIntakeDoubts(const Course& course, const Tree& work, const Result& result, Mark& mark) {
    IntakeReview(course, work, result, mark).Run();
}

}  // namespace bitlab
