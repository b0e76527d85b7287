#include "formats/result_json.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

ExerciseResult GradeEditedSet(const std::string& from, const std::string& to) {
    return GradeCode("set_n", Edited(Reference("set_n"), from, to));
}

TEST(SetN, MembersNeedNotBeConstAndInequalityMayBeDerived) {
    const ExerciseResult result = GradeFiles(
        "set_n",
        {{"set_n_test.cpp", ReferenceTests("set_n") +
                                "TEST(Int, K) { EXPECT_TRUE((5 + Set_N(Set(0, 1)) - 1).in(5)); }"},
         {"set_n.hpp", R"(
#define Set(x, k) ((x) | 1U << ((k) - 1))
class Set_N final {
    unsigned n;
public:
    Set_N(unsigned code = 0) { n = code; }
    int get_n() { return n; }
    Set_N operator*(Set_N& s) { return n & s.n; }
    Set_N operator+(Set_N s) { return n | s.n; }
    Set_N operator+(int k) { return n | 1U << (k - 1); }
    friend Set_N operator+(int k, Set_N s) { return s + k; }
    Set_N operator-(int k) { return n & ~(1U << (k - 1)); }
    friend Set_N operator-(const Set_N& a, const Set_N& b) { return a.n & ~b.n; }
    bool operator>=(const Set_N& s) { return (n | s.n) == n; }
    bool operator<=(const Set_N& s) { return (n & s.n) == n; }
    bool operator==(const Set_N& s) { return n == s.n; }
    int in(int k) { return n & 1U << (k - 1); }
};
inline void Read(Set_N&) {})"}});
    EXPECT_GT(result.coverage.percent, 90);  // all but Read
    EXPECT_NEAR(result.score - result.coverage.score, 31.5, 1e-9) << ToJson(result);
}

TEST(SetN, AMissingOperationCostsItsGroupOnly) {
    const ExerciseResult result = GradeEditedSet("bool in(", "bool contains(");
    EXPECT_THAT(FailedGroups(result), ElementsAre("membership"));
    EXPECT_EQ(FirstFailure(result).kind, Failure::kMissingOperation);
    EXPECT_DOUBLE_EQ(result.score, 22.46);
}

TEST(SetN, WithoutGetNResultsAreReadThroughIn) {
    EXPECT_THAT(FailedGroups(GradeEditedSet("unsigned get_n()", "unsigned code()")),
                ElementsAre("construction"));
}

TEST(SetN, WithoutACodeConstructorSetsAreBuiltByInsertion) {
    const std::string constructor = "explicit Set_N(unsigned code) : code_(code) {}";
    EXPECT_THAT(FailedGroups(GradeEditedSet(constructor, "private: " + constructor + " public:")),
                ElementsAre("construction"));
}

TEST(SetN, OperationsUnderOtherNamesBreakNoRule) {
    const ExerciseResult result = GradeCode("set_n",
                                            "struct Set_N { unsigned n; Set_N(unsigned c = 0) : "
                                            "n(c) {} unsigned get_n() { return n; }\n"
                                            "Set_N Union(Set_N s) { return n | s.n; } };");
    EXPECT_EQ(result.status, Status::kFailed);
    EXPECT_EQ(FailedGroups(result).size(), 11);
}

TEST(SetN, AnUnsetMemberCannotPassByLuck) {
    const ExerciseResult result = GradeEditedSet("unsigned code_ = 0;", "unsigned code_;");
    EXPECT_THAT(FailedGroups(result), ElementsAre("construction"));
    EXPECT_EQ(FirstFailure(result).kind, Failure::kUninitialised);
    EXPECT_THAT(FirstFailure(result).what.text, HasSubstr("code_"));
}

TEST(SetN, AChangedOperandIsShownAsASet) {
    const ExerciseResult result =
        GradeEditedSet("operator+(const Set_N& other) const { return Set_N(code_ | other",
                       "operator+(const Set_N& other) { return Set_N(code_ |= other");
    const Failure failure = FirstFailure(result);
    EXPECT_THAT(FailedGroups(result), ElementsAre("union"));
    EXPECT_EQ(failure.call, "{} + {1}");
    EXPECT_EQ(failure.subject, "the left operand afterwards");
    EXPECT_EQ(failure.got.value_or(Value()).text, "{1}");
    EXPECT_EQ(failure.misconception, "union_changes_operand");
}

TEST(SetN, TestsMayUseMembersOfTheStudentsOwn) {
    const ExerciseResult result = GradeFiles(
        "set_n",
        {{"set_n.hpp",
          Edited(Reference("set_n"), "public:",
                 "public:\nSet_N& operator+=(unsigned k) { return *this = *this + k; }")},
         {"set_n_test.cpp",
          ReferenceTests("set_n") + "TEST(Own, Adds) { Set_N a; a += 3; EXPECT_TRUE(a.in(3)); }"}});
    EXPECT_EQ(result.score, 35) << ToJson(result);
    EXPECT_EQ(result.mutants.tests.back().problem, "");
}

TEST(SetN, TheFirstStepBreaksNoRuleAndLeadsOnToIn) {
    const Folder work(Files{{"set_n.hpp", Edited(ReadFile(Sources() / "exercises/set_n/set_n.hpp"),
                                                 "// TODO: store", "code_ = code;  //")}});
    const Result result = Grade(work.path(), {"--only", "set_n"});
    EXPECT_EQ(result.exercises.at(0).status, Status::kFailed);
    EXPECT_EQ(FailedGroups(result.exercises.at(0)).size(), 11);
    EXPECT_THAT(result.next_step, HasSubstr("{1}.in(1)"));
}

TEST(SetN, EveryRunOfElementsIsAnEdge) {
    const ExerciseResult result = GradeEditedSet(
        "bool in(unsigned k) const {",
        "bool in(unsigned k) const { if (code_ == 0x7FFF800 && k == 27) return false;");
    EXPECT_EQ(FirstFailure(result).call, "{12..27}.in(27)");
}

}  // namespace
}  // namespace bitlab::test
