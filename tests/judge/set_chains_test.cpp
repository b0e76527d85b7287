#include "support/text.hpp"
#include "support/verdicts.hpp"

// A set class is graded as a value: see "Sets as values" in docs/scoring.md.

namespace bitlab::test {
namespace {

std::string WithMembers(const std::string& members,
                        const std::string& header = Reference("set_n")) {
    return Edited(header, "private:", members + "\nprivate:");
}

/// Its count is right in new sets, and == relies on it.
std::string CountedSet() {
    std::string header =
        Edited(Reference("set_n"), "code_(code) {}",
               "code_(code) { for (; code != 0; code >>= 1) count_ += code & 1; }");
    header =
        Edited(header, "code_ == other.code_", "count_ == other.count_ && code_ == other.code_");
    return Edited(header, "unsigned code_ = 0;", "unsigned code_ = 0; unsigned char count_ = 0;");
}

std::string WithStaleUnion(const std::string& header, const std::string& when = "true") {
    return Edited(
        header, "return Set_N(code_ | other.code_);",
        "Set_N sum(code_ | other.code_); if (" + when + ") sum.count_ = count_; return sum;");
}

/// Its code lies on the heap, and it lacks a copy constructor and an operator=.
std::string HeapSet() {
    std::string header = ReplaceAll(Reference("set_n"), "code_", "get_n()");
    header = Edited(header, "get_n()(code)", "held_(new unsigned(code))");
    header = Edited(header, "return get_n();", "return *held_;");
    return Edited(header, "unsigned get_n() = 0;",
                  "unsigned* held_ = new unsigned(0); public: ~Set_N() { delete held_; }");
}

/// Returns what the failures' calls give when they are pasted into a program, and what was
/// reported.
std::pair<std::string, std::string> PastedAndReported(const std::string& header,
                                                      const ExerciseResult& result) {
    std::string program = "#include <iostream>\n#include <utility>\n" + header + "int main() {\n";
    std::string reported;
    for (const Group& group : result.correctness.groups) {
        if (!group.failure) continue;
        const std::string& call = group.failure->call;
        const std::size_t question = call.rfind(';') + 1;
        program += "{" + call.substr(0, question) + "std::cout << (" + call.substr(question) +
                   ") << ' '; }\n";
        reported += Format("{} ", group.failure->got_words.at(0));
    }
    const Folder folder(Files{{"pasted.cpp", program + "}\n"}});
    const Ran ran =
        RunProgram({"sh", "-c", "g++ -std=c++20 -w pasted.cpp && ./a.out"}, {folder.path()});
    return {ran.out + ran.err, reported};
}

std::string SaidOf(const std::string& name, const ExerciseResult& result) {
    for (const Group& group : result.correctness.groups) {
        if (group.name == name && group.failure)
            return group.failure->call + "\n" + group.failure->what.text;
    }
    return "it passes";
}

TEST(SetChains, EachWayToUseASetIsChargedToItsOperationAndShownAsCpp) {
    std::string header = Edited(WithStaleUnion(CountedSet()), "code_ & ~other.code_);",
                                "this == &other ? code_ : code_ & ~other.code_);");
    header = Edited(header, "operator*(const Set_N& other) const {",
                    "operator*(const Set_N& other) const& {");
    header = WithMembers(R"(
        Set_N operator*(const Set_N&) && { return *this; }
        Set_N operator-(int k) const { return Set_N(code_ & ~k); }
        bool operator>=(const Set_N& other) { return other <= *this; })",
                         Edited(header, "return other <= *this;", "return code_ >= other.code_;"));
    const ExerciseResult result = GradeCode("set_n", header);
    EXPECT_THAT(FailedGroups(result),
                ElementsAre("removal", "intersection", "union", "difference", "superset"));
    EXPECT_THAT(SaidOf("removal", result), HasSubstr("is an int"));
    EXPECT_THAT(SaidOf("union", result),
                HasSubstr("\"Set_N(0) + Set_N(1)\": with Set_N(1) in its place"));
    EXPECT_THAT(SaidOf("difference", result),
                AllOf(testing::StartsWith("Set_N a = Set_N(1); (a - a).get_n()"),
                      HasSubstr("on both sides")));
    EXPECT_THAT(SaidOf("superset", result), HasSubstr("const Set_N"));
    EXPECT_THAT(FirstFailure(result).trace, Not(IsEmpty()));
    const auto [pasted, reported] = PastedAndReported(header, result);
    EXPECT_EQ(pasted, reported);

    const Folder work(Files{{"set_n.hpp", header}});
    EXPECT_THAT(Bitlab({"trace", "Set_N a = Set_N(1); (a-a).get_n()", "--dir", work.path()}).out,
                HasSubstr("this == &other"));
}

struct Construction {
    const char* name;
    std::string (*header)();
    const char* says;
    Failure::Kind kind = Failure::kWrongAnswer;
};

class WayToMakeASet : public testing::TestWithParam<Construction> {};

TEST_P(WayToMakeASet, CostsConstructionOnly) {
    const ExerciseResult result = GradeCode("set_n", GetParam().header());
    EXPECT_THAT(FailedGroups(result), ElementsAre("construction"));
    EXPECT_THAT(SaidOf("construction", result), HasSubstr(GetParam().says));
    EXPECT_EQ(FirstFailure(result).kind, GetParam().kind);
}

const std::vector<Construction> kConstructions = {
    {"SharedMemory", HeapSet, "Set_N b = a", Failure::kUndefinedBehaviour},
    {"SelfAssignment",
     [] {
         return WithMembers(
             "void operator=(const Set_N& other) { code_ = 0; code_ |= other.code_; }");
     },
     "a = a;"},
    {"NoAssignment", [] { return WithMembers("void operator=(const Set_N&) = delete;"); },
     "must compile", Failure::kMissingOperation},
    // The worker moves a temporary into a parameter, which must not be charged to the comparison.
    {"Move",
     [] {
         return WithMembers(
             "Set_N(const Set_N&) = default; Set_N(Set_N&&) {} Set_N& operator=(const Set_N&) = "
             "default;",
             Edited(Reference("set_n"), "operator!=(const Set_N& other)",
                    "operator!=(Set_N other)"));
     },
     "move constructor"},
    // Any value of this member gives the right answer, so only memcheck sees it.
    {"UnsetMember",
     [] {
         const std::string header =
             Edited(Reference("set_n"), "code_(code) {}", "code_(code), spare_(0) {}");
         return Edited(Edited(header, "unsigned code_ = 0;", "unsigned code_ = 0; int spare_;"),
                       "bool in(unsigned k) const {",
                       "bool in(unsigned k) const { if (spare_ == 7) return code_ & Bit(k);");
     },
     "Set_N a; a.in(1)", Failure::kUninitialised},
    {"AssignmentReturnsTheOldSet",
     [] {
         return WithMembers(
             "Set_N operator=(const Set_N& other) { Set_N old(code_); code_ = other.code_; return "
             "old; }");
     },
     "must return *this"},
    {"AssignmentAfterAMove",
     [] {
         return WithMembers(R"(
        Set_N(const Set_N& other) : held_(new unsigned(other.get_n())) {}
        void operator=(Set_N&& other) { delete held_; held_ = other.held_; other.held_ = nullptr; }
        void operator=(const Set_N& other) { *held_ = other.get_n(); })",
                            HeapSet());
     },
     "moved from", Failure::kUndefinedBehaviour},
    {"CodeAsAnInt",
     [] { return WithMembers("explicit Set_N(int code) : code_(code & 0xFFFF) {}"); },
     "another constructor"},
    {"TableFilledByTheOtherConstructor",
     [] {
         const std::string header =
             Edited(Reference("set_n"), "code_(code) {}", "code_(code) { one = 1; }");
         return "inline unsigned one = 0;\n" + Edited(header, "1U << (k", "one << (k");
     },
     "constructor without parameters"},
    {"WideCode",
     [] {
         return Edited(Reference("set_n"), "unsigned get_n() const { return code_;",
                       "long long get_n() const { return int(code_);");
     },
     "Set_N(2147483648).get_n()"},
};

INSTANTIATE_TEST_SUITE_P(SetChains, WayToMakeASet, testing::ValuesIn(kConstructions), kByName);

TEST(SetChains, ATraceShowsACountAsANumber) {
    const Failure failure = FirstFailure(GradeCode("set_n", WithStaleUnion(CountedSet())));
    EXPECT_THAT(failure.trace, testing::Contains(AllOf(
                                   testing::Field(&TraceStep::expression, "count_ += code & 1"),
                                   testing::Field(&TraceStep::value, "1"))));
}

TEST(SetChains, AHalfWrittenClassKeepsWhatItHasEarned) {
    std::string header = Edited(WithStaleUnion(CountedSet()), "bool in(", "bool has(");
    header = Edited(header, "return other <= *this;", "return *this >= other;");
    header = Edited(header, "Set_N(code_ & other.code_)", "Set_N()");
    EXPECT_THAT(FailedGroups(GradeCode("set_n", header)),
                ElementsAre("membership", "intersection", "union", "superset"));
}

TEST(SetChains, AnAnswerThatIsRememberedMustBeForgottenInTime) {
    std::string header = Edited(Reference("set_n"), "unsigned code_ = 0;",
                                "unsigned code_ = 0; mutable unsigned absent_ = 0;");
    header = Edited(header, "return (code_ & Bit(k)) != 0;",
                    "if ((code_ & Bit(k)) == 0) absent_ = k; return k != absent_;");
    header = Edited(header, "return Set_N(code_ | Bit(k));",
                    "Set_N more = *this; more.code_ |= Bit(k); return more;");
    EXPECT_THAT(FailedGroups(GradeCode("set_n", header)),
                ElementsAre("insertion", "left_insertion"));
}

TEST(SetChains, AResultMustBeASetOfItsOwn) {
    std::string header = Edited(Reference("set_n"), "explicit Set_N", "Set_N");
    header = Edited(header, "Set_N operator-(unsigned k) const { return Set_N(",
                    "unsigned operator-(unsigned k) const { return (");
    header =
        Edited(header, "Set_N operator*(const Set_N& other) const { return ",
               "Set_N& operator*(const Set_N& other) const { static Set_N last; return last = ");
    const ExerciseResult result = GradeCode("set_n", header);
    EXPECT_THAT(FailedGroups(result), ElementsAre("removal", "intersection"));
    EXPECT_THAT(SaidOf("removal", result), HasSubstr("its result must be a Set_N"));
}

TEST(SetChains, ATemplateThatCannotTakeAConstSetIsStillRight) {
    for (const char* declaration :
         {"bool operator>=(auto& other) { return other <= *this; }",
          "template <class T> bool operator>=(T& other) { return other <= *this; }"}) {
        std::string header = Edited(
            Reference("set_n"),
            "bool operator>=(const Set_N& other) const { return other <= *this; }", declaration);
        header = Edited(header, "operator<=(const Set_N& other) const",
                        "operator<=(const Set_N& other)");
        const ExerciseResult result = GradeCode("set_n", header);
        EXPECT_EQ(result.status, Status::kPassed);
        EXPECT_THAT(result.correctness.proof.value().reason, HasSubstr("but not chains"));
    }
}

TEST(SetChains, TheProverFindsAnAssignmentThatIsWrongForOneSource) {
    const std::string header = WithMembers(
        "void operator=(const Set_N& other) { if (other.code_ != 0x1234567) code_ = other.code_; "
        "}");
    EXPECT_THAT(FailedGroups(GradeCode("set_n", header)), ElementsAre("construction"));
}

TEST(SetChains, AProofCoversFurtherMembersAndPadding) {
    EXPECT_EQ(GradeCode("set_n", CountedSet()).correctness.proof.value().status, Proof::kProved);
}

TEST(SetChains, TheProverFindsAMemberThatIsStaleForOneInput) {
    const ExerciseResult result = GradeCode(
        "set_n", WithStaleUnion(CountedSet(), "code_ == 0x1234567 && other.code_ == 0x7654321"));
    EXPECT_THAT(FailedGroups(result), ElementsAre("union"));
    EXPECT_THAT(FirstFailure(result).call, HasSubstr("Set_N(0x1234567) + Set_N(0x7654321)"));
}

TEST(SetChains, WhatOnlyALongChainShowsIsNotCalledProved) {
    std::string header =
        Edited(Reference("set_n"), "unsigned code_ = 0;", "unsigned code_ = 0; int age_ = 0;");
    header =
        Edited(header, "return Set_N(code_ | Bit(k));",
               "Set_N more(age_ < 50 ? code_ | Bit(k) : 0); more.age_ = age_ + 1; return more;");
    const Proof proof = GradeCode("set_n", header).correctness.proof.value();
    EXPECT_EQ(proof.status, Proof::kUndecided);
    EXPECT_THAT(proof.reason, HasSubstr("but not chains of operations"));
}

TEST(SetChains, ARightClassOnTheHeapLosesNothingForWhatItsTestsLeaveOut) {
    const std::string header = WithMembers(R"(
        Set_N(const Set_N& other) : held_(new unsigned(other.get_n())) {}
        Set_N& operator=(const Set_N& other) {
            if (this == &other) return *this;
            *held_ = other.get_n();
            return *this;
        })",
                                           HeapSet());
    const ExerciseResult result =
        GradeFiles("set_n", {{"set_n.hpp", header}, {"set_n_test.cpp", ReferenceTests("set_n")}});
    EXPECT_EQ(result.status, Status::kPassed);
    EXPECT_EQ(result.coverage.percent, 100);
    EXPECT_EQ(result.correctness.proof.value().status, Proof::kProved);
}

TEST(SetChains, AWideSetIsAValueToo) {
    std::string header = Edited(Reference("wide_set"), "result.words_[i] &= ~other.words_[i];",
                                "if (this != &other) result.words_[i] &= ~other.words_[i];");
    header = Edited(header, "operator*(const WideSet& other) const {",
                    "operator*(const WideSet& other) const& {");
    header = WithMembers(R"(
        WideSet operator-(int k) const { return *this - unsigned(k < 500 ? k : 1); }
        WideSet operator*(const WideSet&) && { return *this; })",
                         header);
    const ExerciseResult result = GradeCode("wide_set", header);
    EXPECT_THAT(FailedGroups(result), ElementsAre("removal", "intersection", "difference"));
    const auto [pasted, reported] = PastedAndReported(header, result);
    EXPECT_EQ(pasted, reported);
}

TEST(SetChains, AWideSetIsAssignedAndCountedAtEverySize) {
    std::string header =
        Edited(Reference("wide_set"), "unsigned size() const {", "long long size() const {");
    header = Edited(header, "static_cast<unsigned>(count);", "count + (M == 64 ? 1LL << 32 : 0);");
    header = WithMembers(R"(
        WideSet(const WideSet&) = default;
        WideSet& operator=(const WideSet&) = default;
        void operator=(WideSet&& other) {
            for (unsigned i = 0; i < kWords; ++i) if (i != 20) words_[i] = other.words_[i];
        })",
                         header);
    const ExerciseResult result = GradeCode("wide_set", header);
    EXPECT_THAT(FailedGroups(result), ElementsAre("construction", "size", "spare_bits"));
    EXPECT_THAT(FirstFailure(result).call, HasSubstr("a = std::move(b); a.in(658)"));
}

}  // namespace
}  // namespace bitlab::test
