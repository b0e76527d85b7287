#include "support/installed_kit.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

// What a proof means for a grade and its reports.

namespace bitlab::test {
namespace {

struct RareBug {
    const char* name;
    const char* exercise;
    /// The reference gets `to` in place of the first `from`.
    const char* from;
    const char* to;
    const char* group;
    const char* call;
    Failure::Kind kind;
};

class OneInput : public testing::TestWithParam<RareBug> {};

TEST_P(OneInput, IsFoundAndCostsOneGroup) {
    const RareBug& bug = GetParam();
    const ExerciseResult result =
        GradeCode(bug.exercise, Edited(Reference(bug.exercise), bug.from, bug.to));
    EXPECT_EQ(result.status, Status::kFailed);
    ASSERT_THAT(FailedGroups(result), ElementsAre(bug.group));
    EXPECT_EQ(FirstFailure(result).call, bug.call);
    EXPECT_EQ(FirstFailure(result).kind, bug.kind);
    EXPECT_EQ(result.correctness.proof.value().status, Proof::kRefuted);
    EXPECT_EQ(result.correctness.proof->reason, std::string(bug.call) + " fails");
}

INSTANTIATE_TEST_SUITE_P(
    Proof, OneInput,
    testing::Values(
        RareBug{"Unset", "bit_value", "    return",
                "int zero; if (x != 1357924680 || i != 9) zero = 0; x ^= zero; return", "sweep",
                "BitValue(1357924680, 9)", Failure::kUninitialised},
        RareBug{"Overflow", "div2", "if (x < 0) {",
                "if (x == 1357924680 && n == 5) { int twice = x + x; x = twice - x; } if (x < 0) {",
                "sweep", "Div2(1357924680, 5)", Failure::kUndefinedBehaviour},
        // Clang 14 works this constant out without a word, so only the real run shows the fault.
        RareBug{"FoldedAway", "div2", "if (x < 0) {",
                "if (x == 1357924680) { constexpr auto mask = [](int w) { return (1U << w) - 1; }; "
                "const unsigned all = mask(32); if (all == 5) return 0; } if (x < 0) {",
                "sweep", "Div2(1357924680, 0)", Failure::kUndefinedBehaviour},
        RareBug{"WrongValue", "numb_of_1", "auto bits", "if (n == -1357924680) return 0; auto bits",
                "sweep", "NumbOf_1(-1357924680)", Failure::kWrongAnswer},
        RareBug{"WrongOperation", "set_n", "code_ | other.code_",
                "code_ == 0x20101102 && other.code_ == 0x41010044 ? 0 : code_ | other.code_",
                "union", "{2, 9, 13, 21, 30} + {3, 7, 17, 25, 31}", Failure::kWrongAnswer}),
    kByName);

TEST(Proof, IsInTheResultAndTheReports) {
    const Folder home(Files{{"work/div2.hpp", Reference("div2")}});
    const Ran ran = Bitlab({"grade", "work", "--only", "div2", "--out", "out"}, {home.path()});
    EXPECT_THAT(ran.out, HasSubstr("proved for all 137,438,953,472 inputs"));
    EXPECT_THAT(ReadFile(home / "out/report.html"),
                HasSubstr("proved for all 137,438,953,472 inputs"));
    const Result result = ResultFromJson(ReadFile(home / "out/result.json"), "result.json");
    EXPECT_THAT(result.prover, HasSubstr("clang"));
    const Correctness& correctness = result.exercises.at(0).correctness;
    EXPECT_EQ(correctness.proof.value().status, Proof::kProved);
    EXPECT_GT(correctness.groups.back().calls, 1'000'000U) << "a proof must not shorten the sweep";
}

std::string Check(const std::string& exercise, const std::string& code,
                  const fs::path& program = Program()) {
    const Folder work(Files{{exercise + ".hpp", code}});
    const Ran ran = RunProgram({program, "check", exercise, "--dir", work.path()});
    EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
    return ReplaceAll(ran.out, "\n        ", " ");
}

TEST(Proof, ADoubtThatNoRunConfirmsCostsNothing) {
    EXPECT_THAT(
        Check("bit_value", "int BitValue(int x, unsigned i) { return int(x * 1.0) >> i & 1; }"),
        testing::ContainsRegex("tested with 1,...,... calls, but not proved: .* floating point"));
}

TEST(Proof, TryingAllOfASmallDomainIsNoProof) {
    EXPECT_THAT(
        Check("power2", "unsigned Power2(unsigned n) { return unsigned(n * 0.0 + 1) << n; }"),
        AllOf(HasSubstr("right on all 32 inputs"), Not(HasSubstr("proved"))));
    EXPECT_THAT(Check("power2",
                      "unsigned Power2(unsigned n) { static int calls = 0; return ++calls == "
                      "5000000 ? 0 : 1U << n; }"),
                HasSubstr("not proved: the code keeps state"));
}

TEST(Proof, AHandoutProvesAClassAgainstTheModel) {
    const InstalledKit kit;
    fs::remove_all(kit / "share/bitlab/solutions");
    EXPECT_THAT(Check("set_n",
                      "#include <iostream>\n" +
                          Edited(Reference("set_n"), "return other <= *this;",
                                 "for (unsigned k = 1; k <= 32; ++k) { if (other.in(k) && !in(k)) "
                                 "return false; } return true;"),
                      kit.program()),
                HasSubstr("proved for all 129,127,209,070,017,642,497 inputs"));
}

TEST(Proof, GradingGoesOnWithoutAProverOrWithOneThatProvesEverything) {
    const InstalledKit kit;
    const fs::path prover = kit / "lib/bitlab/bitlab-prove";
    fs::remove(prover);
    EXPECT_THAT(Check("div2", Reference("div2"), kit.program()),
                HasSubstr("not proved: the prover is not installed"));

    WriteFile(prover, "#!/bin/sh\n[ $1 = compare ] || echo 1 >$3\necho done\n");
    fs::permissions(prover, fs::perms::all);
    EXPECT_THAT(Check("div2", Reference("div2"), kit.program()),
                AllOf(HasSubstr("The prover does not work here"), Not(HasSubstr("proved for"))));
}

TEST(Proof, VerifyFindsAReferenceThatIsWrongOnOneInput) {
    const InstalledKit kit;
    WriteFile(
        kit / "share/bitlab/solutions/numb_of_1/numb_of_1.hpp",
        Edited(Reference("numb_of_1"), "auto bits", "if (n == 1357924680) return 0; auto bits"));
    const Ran ran = RunProgram({kit.program(), "verify", "--only", "numb_of_1"});
    EXPECT_NE(ran.status, 0);
    EXPECT_THAT(ran.out, AllOf(HasSubstr("they differ on NumbOf_1(1357924680)"),
                               HasSubstr("each mutant is proved different")));
}

}  // namespace
}  // namespace bitlab::test
