#include <random>

#include "suite/records.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

TEST(Protocol, RecordsFromAnyArraysStayInsideThem) {
    std::mt19937 random(1);
    int accepted = 0;
    for (int round = 0; round < 5000; ++round) {
        std::vector<Word> ends(random() % 5);
        const std::vector<Word> words(random() % 12, 7);
        for (Word& end : ends)
            end = static_cast<Word>(random() % 8 == 0 ? random() : random() % 14);
        const std::optional<Records> records = Records::FromArrays(ends, words);
        if (!records) continue;
        ++accepted;
        std::size_t total = 0;
        for (std::size_t i = 0; i < records->size(); ++i) {
            total += (*records)[i].size();
            ASSERT_THAT(std::vector((*records)[i].begin(), (*records)[i].end()), testing::Each(7));
        }
        ASSERT_LE(total, words.size());
    }
    EXPECT_GT(accepted, 1000);
}

// A right answer that calls MEDDLE with the channel, which it finds in its own memory. If it finds
// none it passes, so a lost group shows that it has meddled.
constexpr const char* kMeddler = R"(
#include <unistd.h>
#include <cstdio>
#include <cstring>
inline unsigned* Channel() {
    char line[400];
    unsigned long start = 0;
    FILE* maps = std::fopen("/proc/self/maps", "r");
    while (maps && start == 0 && std::fgets(line, sizeof line, maps)) {
        if (std::strstr(line, "memfd:bitlab")) std::sscanf(line, "%lx", &start);
    }
    return reinterpret_cast<unsigned*>(start);
}
int BitValue(int x, unsigned i) {
    static unsigned* const channel = Channel();
    if (channel) { MEDDLE }
    return x >> i & 1;
}
)";

ExerciseResult GradeMeddler(const std::string& meddling) {
    return GradeCode("bit_value", Edited(kMeddler, "MEDDLE", meddling));
}

TEST(Protocol, OnlyLookingAtTheChannelCostsNothing) {
    EXPECT_EQ(GradeMeddler("if (channel[0] == 0) return 2;").status, Status::kPassed);
}

// Each answer that it gives is right, so a grader that believed the channel would pass it.
TEST(Protocol, CuttingABatchShortWinsNoGroup) {
    const ExerciseResult result = GradeMeddler("channel[0] = 1;");
    EXPECT_EQ(result.correctness.percent, 0);
    EXPECT_THAT(FirstFailure(result).what.text, HasSubstr("overwrites memory"));
}

class Scribbling : public testing::TestWithParam<int> {};

TEST_P(Scribbling, NeverCrashesTheGraderOrWinsAGroup) {
    const ExerciseResult result =
        GradeMeddler("const unsigned seed = " + std::to_string(GetParam()) + R"(;
    static unsigned state = seed * 2654435761U + x + i;
    const auto next = [] { return (state = state * 1664525 + 1013904223) >> 8; };
    for (int n = 0; n < 40; ++n) channel[next() & 1 ? next() & 7 : next() & 0xFFFF] = next() & 1 ? next() & 31 : state;
    const unsigned bells = next() & 3;
    if (write(4, "garbage", bells) < 0 || (next() & 63) == 0) close(4);)");
    EXPECT_EQ(result.status, Status::kFailed);
    EXPECT_EQ(result.score, 0);
}

INSTANTIATE_TEST_SUITE_P(Protocol, Scribbling, testing::Range(1, 7));

}  // namespace
}  // namespace bitlab::test
