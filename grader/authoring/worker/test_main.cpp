// This is the main() of a student's tests. test_events.hpp describes the protocol.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <utility>

#include "model/model.hpp"
#include "worker/prelude.hpp"
#include "worker/test_events.hpp"
#undef main

namespace bitlab {
namespace {

using namespace test_run;

std::string Setting(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

/// Writes an event for the grader, and returns the size of all events so far in bytes.
long Tell(Event event, std::string fields = "") {
    static std::FILE* const kEvents = OpenEvents();
    std::replace(fields.begin(), fields.end(), '\n', ' ');
    std::fprintf(kEvents, "%c%.600s\n", event, fields.c_str());
    std::fflush(kEvents);
    return std::ftell(kEvents);
}

struct Run {
    std::string subject = Setting(kSubject);
    std::string exercise = Setting(kExercise);
    const Model& model = FindModel(exercise);
    const Mutant* mutant = model.FindMutant(subject);
    bool on_own_code = mutant == nullptr && subject != kModel;
    bool own_choices = !Setting(kOwnChoices).empty();
    bool called = false;
    bool diverged = false;
};

// This is a function because a test file's global variables may call the exercise before main().
Run& ThisRun() {
    static Run run;
    return run;
}

/// Some linkers initialise a test file's global variables before the models, whatever order they
/// are given. Those variables then get the answers of the student's own code.
bool AreModelsReady() {
    static bool are_ready = false;
    return are_ready = are_ready || AllModels().contains(Setting(kExercise));
}

Answer AskOwnCode(const Word* call) {
    static Answer room(1U << 16U);
    Reply reply{room.data(), room.data() + room.size()};
    if (!Serve(call, reply)) throw std::logic_error("the header lacks an operation");
    return {room.data(), reply.next};
}

class Reporter : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& test) override {
        const std::size_t number = next_++;
        skipped_ = number < first_ || (number < skip_.size() && skip_[number] == 'x');
        if (skipped_) GTEST_SKIP();
        failures_ = 0;
        Tell(kStarted, std::to_string(number) + "\t" + test.test_suite_name() + "." + test.name());
    }

    void OnTestPartResult(const testing::TestPartResult& part) override {
        if (!part.failed()) return;
        if (failures_++ == 0)
            Tell(kFailed, std::to_string(part.line_number()) + "\t" + part.summary());
        // One failure catches a mutant, and a loop of failures says nothing new.
        if (ThisRun().diverged || failures_ > 1000) {
            if (ThisRun().on_own_code) SaveCoverage();
            Tell(kEnded);
            std::_Exit(0);
        }
    }

    void OnTestEnd(const testing::TestInfo& /*test*/) override {
        if (skipped_) return;
        if (ThisRun().on_own_code) SaveCoverage();  // The next test may crash.
        constexpr long kRoomForOneTest = 4096;
        if (Tell(kEnded) > kMostFileBytes - kRoomForOneTest) std::_Exit(0);
    }

    static std::string ReadSkipped() {
        std::string marks;
        std::ifstream(Setting(kSkip)) >> marks;
        return marks;
    }

    std::size_t first_ = std::strtoul(Setting(kFirst).c_str(), nullptr, 10);
    std::string skip_ = ReadSkipped();
    std::size_t next_ = 0;
    int failures_ = 0;
    bool skipped_ = false;
};

void MakeGradedCalls() {
    Word size = 0;
    while (std::fread(&size, sizeof size, 1, stdin) == 1) {
        std::vector<Word> call(size);
        if (std::fread(call.data(), sizeof(Word), size, stdin) == size) AskOwnCode(call.data());
    }
    SaveCoverage();
}

Answer AskSubject(Words call) {
    if (!AreModelsReady()) return AskOwnCode(call.data());
    Run& run = ThisRun();
    if (!std::exchange(run.called, true)) Tell(kCalled);
    // Outside the domain there is no right answer but the student's own.
    if (run.on_own_code || !run.model.in_domain(call)) return AskOwnCode(call.data());
    Answer right = run.model.answer(call);
    if (run.mutant != nullptr) {
        Answer answer = run.mutant->answer(call);
        if (answer != right && !run.model.IsOneOfMany(call, answer)) {
            if (!std::exchange(run.diverged, true)) Tell(kDiverged);
            return answer;
        }
    }
    if (run.own_choices && run.model.IsOneOfMany(call, right)) {
        Answer own = AskOwnCode(call.data());
        if (run.model.IsOneOfMany(call, own)) return own;
    }
    return right;
}

}  // namespace

std::vector<Word> Ask(const std::vector<Word>& call) {
    return AskSubject(call);
}

const Word* AskFew(std::initializer_list<Word> call) {
    static Answer last;
    last = AskSubject(call);
    return last.data();
}

bool RunsOwnCode() {
    return !AreModelsReady() || ThisRun().on_own_code;
}

void AskAndPrint(std::initializer_list<Word> call) {
    std::cout << ToText(AskSubject(call));  // The student's own code prints for itself.
}

}  // namespace bitlab

int main(int argc, char** argv) {
    using namespace bitlab;
    if (ThisRun().subject == test_run::kGradedCalls) {
        MakeGradedCalls();
    } else {
        testing::GTEST_FLAG(random_seed) = 1;  // A shared GoogleTest would read the real clock.
        testing::InitGoogleTest(&argc, argv);
        auto& listeners = testing::UnitTest::GetInstance()->listeners();
        delete listeners.Release(listeners.default_result_printer());
        listeners.Append(new Reporter);
        static_cast<void>(RUN_ALL_TESTS() == 0);
    }
    Tell(test_run::kAllDone);
    std::_Exit(0);
}
