#include "prove/variants.hpp"

// What the prover makes of each part of C++, and of each kind of fault.

namespace bitlab::test {
namespace {

void ExpectFindings(const std::string& file, const Domain& domain,
                    const std::string& opening = "") {
    const std::vector<Sample> samples = ReadSamples(file);
    std::vector<std::string> versions;
    versions.reserve(samples.size());
    for (const Sample& sample : samples) versions.push_back(sample.code);
    const Variants program(versions, opening);
    const RightAnswers right = program.Tabulate(domain, 0);
    ASSERT_EQ(right.finding.doubt, "");
    for (Word i = 0; i < samples.size(); ++i) {
        SCOPED_TRACE(samples[i].name);
        const Finding finding = program.Compare(right, domain, i);
        if (samples[i].expected == "proved") {
            EXPECT_EQ(finding.doubt, "");
            continue;
        }
        const std::string call = finding.call.empty()
                                     ? "none"
                                     : Format("{} {} ", ToInt(finding.call[0]), finding.call[1]);
        EXPECT_THAT(samples[i].expected, testing::StartsWith(call));
        EXPECT_THAT(finding.doubt, HasSubstr(samples[i].expected.substr(call.size())));
    }
}

TEST(Prover, ProvesWaysToCountOnes) {
    ExpectFindings("counting.txt", {{{INT_MIN, INT_MAX}, {0, 0}}});
}

TEST(Prover, ProvesWaysToDivide) {
    ExpectFindings("dividing.txt", kAnyIntAndCount);
}

TEST(Prover, FollowsTheLanguageAndNamesAnInputForEachFault) {
    std::string includes;
    for (const char* header :
         {"array", "cassert", "cstdio", "cstdlib", "cstring", "iostream", "string", "vector"})
        includes += Format("#include <{}>\n", header);
    ExpectFindings("language.txt", kAnyIntAndCount, includes);
}

TEST(Prover, KeepsToRangesThatAreNoPowerOfTwo) {
    const Variants program(
        {"int F(int x, unsigned n) { return x + n; }",
         "int F(int x, unsigned n) { return x < -5 || x > 900 || n < 3 || n > 9 ? 0 : x + n; }"});
    const auto first_difference = [&](const Box& box) {
        return program.Compare(program.Tabulate({box}, 0), {box}, 1).call;
    };
    EXPECT_THAT(first_difference({{-5, 900}, {3, 9}}), testing::IsEmpty());
    EXPECT_THAT(first_difference({{-6, 900}, {3, 9}}), testing::ElementsAre(ToWord(-6), 3, 1));
    EXPECT_THAT(first_difference({{-5, 901}, {3, 9}}), testing::ElementsAre(901, 3, 1));
    EXPECT_THAT(first_difference({{-5, 900}, {3, 10}}), testing::ElementsAre(0, 10, 1));
}

TEST(Prover, DoesNotChooseAnOrderOfEvaluation) {
    const Variants program({"int F(int x, unsigned n) { return (n += 1) & n & x; }"});
    EXPECT_THAT(program.Tabulate(kAnyIntAndCount, 0).finding.doubt,
                testing::EndsWith("says: unsequenced modification and access to 'n'"));
}

TEST(Domain, CountsMoreCallsThanAnyIntegerHolds) {
    const Bounds word = {0, UINT_MAX};
    EXPECT_EQ(CountCalls(kAnyIntAndCount), "137438953472");
    EXPECT_EQ(CountCalls({{word, word, word, word}, {{7, 9}}}),
              "340282366920938463463374607431768211459");
}

}  // namespace
}  // namespace bitlab::test
