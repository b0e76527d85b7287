#include "suite/run.hpp"

#include <algorithm>
#include <numeric>

#include "suite/chain_check.hpp"
#include "suite/function_spec.hpp"
#include "suite/shrink.hpp"
#include "suite/suite.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/system.hpp"

namespace bitlab {
namespace {

Records Required(Replies replies) {
    if (replies.error) throw Fault("the reference solution fails. Run bitlab verify.");
    return std::move(replies.answers);
}

enum class Order { kListed, kRandom };

/// One run of a suite. A TEST takes no arguments, so the functions of suite.hpp reach the subject
/// through this, and leave their evidence here. The verdict on each group is GoogleTest's.
class SuiteRun : public testing::EmptyTestEventListener {
public:
    SuiteRun(const std::string& exercise, Subject& subject, Subject& oracle, std::uint64_t seed)
        : exercise_(exercise), subject_(subject), oracle_(oracle), seed_(seed) {}

    /// Sends one batch. Its first `kept` calls go on the group's record.
    testing::AssertionResult Check(const Records& calls, const Acceptance& accepts, Order order,
                                   std::size_t kept) {
        ThrowIfInterrupted();
        if (testing::Test::HasFailure())
            return testing::AssertionFailure() << "an earlier call failed";
        Transcript& group = groups.back();
        subject_.Submit(calls);
        oracle_.Submit(calls);
        const Replies replies = subject_.Collect();
        const Records expected = Required(oracle_.Collect());
        const Records& got = replies.answers;
        group.calls += got.size();
        for (std::size_t i = 0; i < std::min(kept, got.size()); ++i) {
            group.asked.Add(calls[i]);
            group.answered.Add(got[i]);
        }
        if (tried != nullptr && tried->IsInUse()) {
            for (std::size_t i = 0; i < got.size(); ++i) {
                if (IsTheSame(calls[i], expected[i], got[i])) tried->Tick(calls[i]);
            }
        }
        if (got == expected && !replies.error) return testing::AssertionSuccess();

        const Acceptance is_right = accepts ? accepts : std::bind_front(&Spec::Accepts, &spec_);
        std::size_t i = 0;
        while (i < got.size() && is_right(calls[i], expected[i], got[i])) ++i;
        if (i == calls.size() && !replies.error) return testing::AssertionSuccess();

        i = std::min(i, calls.size() - 1);
        Counterexample counterexample{CopyOf(calls[i]), CopyOf(expected[i])};
        if (i < got.size() && !is_right(calls[i], expected[i], got[i])) {
            counterexample.got = CopyOf(got[i]);
            TryAlone(counterexample, is_right);
        } else {
            counterexample.error = replies.error;
        }
        // Only random calls are shrunk, since a simpler form of a listed one may leave its group.
        if (order == Order::kRandom && IsWorthShrinking(counterexample))
            Shrink(counterexample, exercise_, is_right, subject_, oracle_);
        // Whatever went wrong must not reach the next group.
        subject_.Restart();
        evidence_ = counterexample;
        return testing::AssertionFailure() << (explain ? explain(counterexample, groups) : "");
    }

    /// Throws Fault unless the exercise is one function.
    const Signature& signature() const {
        if (FindSignature(exercise_) == nullptr) throw Faulty("it must list or generate its calls");
        return *FindSignature(exercise_);
    }

    void RequireInDomain(const Records& calls) const {
        if (FindSignature(exercise_) == nullptr) return;
        const Box& box = spec_.domain.front();
        for (std::size_t i = 0; i < calls.size(); ++i) {
            if (calls[i].size() != box.size()) throw Faulty("it needs one list for each parameter");
            if (!Holds(box, calls[i]))
                throw Faulty(spec_.show_call(calls[i]) + " is outside the domain");
        }
    }

    std::vector<Transcript> groups;
    Random random{0};
    Extent extent = Extent::kFull;
    Explanation explain;
    Checklist* tried = nullptr;

private:
    Fault Faulty(const std::string& why) const {
        return Fault("the group " + groups.back().name + " is faulty: " + why + ". Fix specs/" +
                     exercise_ + "/suite.cpp.");
    }

    void OnTestStart(const testing::TestInfo& test) override {
        groups.push_back({test.name()});
        evidence_.reset();
        std::uint64_t state = seed_;
        for (const char letter : groups.back().name)
            state = state * 131 + static_cast<Word>(letter);
        random = Random(state);
    }

    /// GoogleTest's own report cannot wait for the other groups, which may not even be chosen. So
    /// the chains find out by themselves which of the other operations they cannot use.
    void ShowChainsOf(const testing::TestInfo& test) {
        if (spec_.set_class && chained_.empty()) {
            for (const auto& [action, name] : spec_.set_class->groups) chained_.push_back({name});
            CheckChains(spec_, subject_, {seed_}, chained_);
        }
        for (const Transcript& group : chained_) {
            if (group.name != test.name() || !group.counterexample) continue;
            evidence_ = group.counterexample;
            ADD_FAILURE() << explain(*evidence_, groups);
        }
    }

    void OnTestEnd(const testing::TestInfo& test) override {
        if (explain && !test.result()->Failed()) ShowChainsOf(test);
        if (test.result()->Failed()) {
            // A suite may also assert on its own inputs, and that is never the student's doing.
            if (!evidence_) throw Faulty("it fails although no call did");
            groups.back().counterexample = evidence_;
        } else if (evidence_) {
            throw Faulty("a check stands outside EXPECT_TRUE");
        }
    }

    /// Shrinking an error costs a new worker for each step, so only the first one is shrunk. A hang
    /// never is, because each step would take the whole time limit.
    bool IsWorthShrinking(const Counterexample& counterexample) const {
        if (!counterexample.error) return !counterexample.right_alone;
        const CallError::Kind kind = counterexample.error->kind;
        return (kind == CallError::kExit || kind == CallError::kSignal ||
                kind == CallError::kTrap || kind == CallError::kOutputFlood ||
                kind == CallError::kException) &&
               AllPass(groups);
    }

    void TryAlone(Counterexample& counterexample, const Acceptance& is_right) {
        subject_.Restart();
        const Replies again = subject_.Ask(Records::Of(counterexample.call));
        counterexample.right_alone =
            !again.error &&
            is_right(counterexample.call, counterexample.expected, again.answers[0]);
    }

    const std::string& exercise_;
    const Spec& spec_ = FindSpec(exercise_);
    Subject& subject_;
    Subject& oracle_;
    std::uint64_t seed_;
    std::optional<Counterexample> evidence_;
    std::vector<Transcript> chained_;
};

SuiteRun* running_suite = nullptr;

void PrepareGoogleTest(const std::string& exercise, Extent extent) {
    // Nothing in our environment may choose, repeat or reorder the groups.
    for (const char* name : {"GTEST_TOTAL_SHARDS", "GTEST_SHARD_INDEX"}) UnsetEnvironment(name);
    testing::GTEST_FLAG(output) = "";
    testing::GTEST_FLAG(stream_result_to) = "";
    testing::InitGoogleTest();
    testing::GTEST_FLAG(filter) = exercise + ".*";
    testing::GTEST_FLAG(repeat) = 1;
    testing::GTEST_FLAG(shuffle) = false;
    testing::GTEST_FLAG(fail_fast) = extent == Extent::kBrief;
    testing::GTEST_FLAG(break_on_failure) = false;
    testing::GTEST_FLAG(throw_on_failure) = false;
    auto& listeners = testing::UnitTest::GetInstance()->listeners();
    delete listeners.Release(listeners.default_result_printer());
}

/// Returns whether all groups that GoogleTest's filter chooses pass.
bool RunChosenGroups(SuiteRun& running) {
    testing::GTEST_FLAG(catch_exceptions) = false;  // A Fault must never turn into a failed group.
    auto& listeners = testing::UnitTest::GetInstance()->listeners();
    const auto leave = [&](SuiteRun* listener) {
        listeners.Release(listener);
        running_suite = nullptr;
    };
    const std::unique_ptr<SuiteRun, decltype(leave)> listening(running_suite = &running, leave);
    listeners.Append(running_suite);
    return RUN_ALL_TESTS() == 0;
}

/// The calls go on the group's record if `are_kept`.
testing::AssertionResult AgreesInOrder(const Records& calls, const Acceptance& accepts,
                                       bool are_kept) {
    for (const Records& batch : InBatches(calls)) {
        auto result =
            running_suite->Check(batch, accepts, Order::kListed, are_kept ? batch.size() : 0);
        if (!result) return result;
    }
    return testing::AssertionSuccess();
}

}  // namespace

testing::AssertionResult AgreesOn(const Records& calls, const Acceptance& accepts) {
    running_suite->RequireInDomain(calls);
    if (auto result = AgreesInOrder(calls, accepts, true); !result || calls.size() == 0)
        return result;
    std::vector<std::size_t> order(calls.size());
    std::iota(order.begin(), order.end(), 0);
    running_suite->random.Shuffle(order);
    // The last call is repeated at once, which finds code that remembers its previous input.
    order.insert(order.end(), 2, order.back());
    Records mixed;
    for (const std::size_t i : order) mixed.Add(calls[i]);
    return AgreesInOrder(mixed, accepts, false);
}

testing::AssertionResult AgreesOnEdges() {
    return AgreesOn(EdgeCalls(running_suite->signature()));
}

testing::AssertionResult AgreesOnRandom(std::size_t count, const Generator& generate,
                                        const Acceptance& accepts) {
    if (!generate) return AgreesOnRandom(count, RandomCalls(running_suite->signature()), accepts);
    constexpr std::size_t kKept = 256;
    if (running_suite->extent == Extent::kBrief) count = std::min(count, kKept);
    for (std::size_t made = 0; made < count;) {
        const bool is_first = made == 0;
        Records batch;
        for (; made < count && !IsFullBatch(batch); ++made) generate(running_suite->random, batch);
        Records repeats;
        while (repeats.size() < batch.size() / 32)
            repeats.Add(batch[running_suite->random.Below(batch.size())]);
        batch.Append(repeats);
        auto result = running_suite->Check(batch, accepts, Order::kRandom, is_first ? kKept : 0);
        if (!result) return result;
    }
    return testing::AssertionSuccess();
}

testing::AssertionResult AgreesOnMany(const Records& calls) {
    std::size_t next = 0;
    return AgreesOnRandom(calls.size(),
                          [&](Random& /*random*/, Records& batch) { batch.Add(calls[next++]); });
}

testing::AssertionResult HasNoLineEndOn(const Records& calls) {
    const auto has_none = [](Words call, Words expected, Words got) {
        return IsTheSame(call, expected, got) || !SameButForLineEnd(call, expected, got);
    };
    return AgreesInOrder(calls, has_none, true);
}

void Weigh(double weight) {
    running_suite->groups.back().weight = weight;
}

Random& GroupRandom() {
    return running_suite->random;
}

std::vector<Transcript> RunGroups(const std::string& exercise, Subject& subject, Subject& oracle,
                                  std::uint64_t seed, Extent extent, Checklist* tried) {
    PrepareGoogleTest(exercise, extent);
    SuiteRun running(exercise, subject, oracle, seed);
    running.extent = extent;
    running.tried = tried;
    const bool has_passed = RunChosenGroups(running);
    if (running.groups.empty()) throw Fault("the suite of " + exercise + " has no TEST.");
    if (has_passed != AllPass(running.groups))
        throw Fault("the suite of " + exercise + " fails outside any TEST.");
    if (extent == Extent::kFull) CheckChains(FindSpec(exercise), subject, {seed}, running.groups);
    return std::move(running.groups);
}

bool ShowGroups(const std::string& exercise, Subject& subject, Subject& oracle, std::uint64_t seed,
                const Explanation& explain) {
    // The suites of all exercises are in the program, but `subject` has answers for this one only.
    std::string& filter = testing::GTEST_FLAG(filter);
    filter += filter.find('-') == std::string::npos ? "-" : ":";
    for (const auto& [suite, count] : CountGroups()) {
        if (suite != exercise) filter += suite + ".*:";
    }
    SuiteRun running(exercise, subject, oracle, seed);
    running.explain = explain;
    return RunChosenGroups(running);
}

std::map<std::string, int> CountGroups() {
    const testing::UnitTest& all = *testing::UnitTest::GetInstance();
    std::map<std::string, int> counts;
    for (int i = 0; i < all.total_test_suite_count(); ++i)
        counts[all.GetTestSuite(i)->name()] = all.GetTestSuite(i)->total_test_count();
    return counts;
}

bool AllPass(const std::vector<Transcript>& groups) {
    return std::none_of(groups.begin(), groups.end(),
                        [](const Transcript& group) { return group.counterexample.has_value(); });
}

Records AskOracle(Subject& oracle, const Records& calls) {
    return Required(oracle.Ask(calls));
}

}  // namespace bitlab
