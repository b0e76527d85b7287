#include "pipeline/student_tests.hpp"

#include <algorithm>

#include "feedback/compile_errors.hpp"
#include "feedback/mutants.hpp"
#include "feedback/test_advice.hpp"
#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "suite/misconception.hpp"

namespace bitlab {
namespace {

bool AnyPasses(const std::vector<Transcript>& groups) {
    return std::ranges::any_of(
        groups, [](const Transcript& group) { return !group.counterexample && group.weight > 0; });
}

}  // namespace

StudentTests::StudentTests(const Build& build, const SourceFacts& facts,
                           const std::vector<Transcript>& groups, const std::string& why_missing,
                           ExerciseResult& result)
    : build_(build), facts_(facts), groups_(groups), result_(result) {
    const Staged& staged = build_.staged();
    const std::vector<Message> unreadable =
        UnreadableFiles(staged, staged.header_files, staged.files.size());
    if (!AnyPasses(groups_) && AnswersAreConstant(build_.exercise().name, groups_)) {
        result_.coverage.note.text = result_.mutants.note.text =
            "You earn this only after your code does more than give one fixed answer.";
    } else if (!staged.HasTests()) {
        GiveUp({why_missing});
    } else if (!unreadable.empty()) {
        GiveUp(unreadable.front());
    } else {
        TryToolOnce(Tool::kGoogleTest, build_.machine(), build_.exercise());
        compilation_.reset(
            new Compilation(build_.StartTests(TestTarget::kStandIn, FileWithTheWork(facts_))));
    }
}

void StudentTests::Finish() {
    if (!compilation_) return;
    const ChosenTests chosen = ChooseTestTarget([&](TestTarget target) { return Compile(target); });
    if (!chosen.target) return GiveUp(chosen.problem);
    TestRun on_own_code;
    if (AnyPasses(groups_)) {
        on_own_code = RunStudentTests(build_, {test_run::kOwnCode});
        result_.coverage = JudgeCoverage(build_, on_own_code, facts_, groups_);
    } else {
        result_.coverage.note.text = "You earn this only after one group passes.";
    }
    if (!chosen.RunOnMutants()) {
        result_.mutants.note = chosen.problem;
        return;
    }
    result_.mutants = JudgeMutants(build_);
    const Message advice =
        AdviceOnDisagreement(build_, on_own_code, result_.mutants.tests, AllPass(groups_));
    if (!advice.text.empty()) result_.notes.push_back(advice);
}

TestsBuilt StudentTests::Compile(TestTarget target) {
    // The constructor has started the first build.
    const Compiled compiled = target == TestTarget::kStandIn
                                  ? compilation_->Finish()
                                  : build_.StartTests(target, FileWithTheWork(facts_)).Finish();
    return {compiled.succeeded, compiled.timed_out,
            [this, compiled] { return build_.ExplainTestsFailure(compiled); }};
}

void StudentTests::GiveUp(const Message& why) {
    result_.coverage.note = why;
    result_.mutants.note.text = "Your tests must compile first.";
}

}  // namespace bitlab
