#include "support/tutorial.hpp"
#include "support/own_course.hpp"

namespace bitlab::test {
namespace {

TEST(Tutorial, GivesASoundExerciseWhenFollowedWordForWord) {
    const OwnCourse course;
    // These stay unfinished, which must not keep the others from working.
    for (const auto& [name, declaration] :
         Files{{"print_it", "void PrintIt(uint8_t b)"}, {"is_it", "bool IsIt(short x, bool y)"}})
        ASSERT_EQ(course.Run({"new", name, declaration}).status, 0);

    const std::vector<Ran> runs =
        FollowTutorial(ReadFile(Sources() / "docs/adding-an-exercise.md"), course);
    ASSERT_EQ(runs.size(), 2);
    EXPECT_EQ(runs[0].status, 1);
    EXPECT_EQ(runs[1].status, 0) << runs[1].out << runs[1].err;
    EXPECT_THAT(runs[1].out,
                AllOf(HasSubstr("the reference is proved"), HasSubstr("each mutant is proved")));

    course.Write(
        {{"exercises/clear_bit/clear_bit.hpp",
          "unsigned ClearBit(unsigned x, unsigned i) { return x ^ 1U << i; }"},
         {"exercises/is_it/is_it.hpp", "bool IsIt(short x, bool y) { return (x & 0x8000) && y; }"},
         {"exercises/print_it/print_it.hpp",
          "#include <cstdio>\nvoid PrintIt(unsigned char b) { if (b >> 7) putchar('!'); }"}});
    EXPECT_THAT(course.Run({"check", "clear_bit"}).out,
                AllOf(HasSubstr("ClearBit(0, 0)"), HasSubstr("Exclusive or switches")));
    // Their references are still stubs.
    EXPECT_THAT(course.Run({"check", "is_it"}).out, HasSubstr("IsIt(-1, true)"));
    EXPECT_THAT(course.Run({"check", "print_it"}).out, HasSubstr("PrintIt(128)"));
}

}  // namespace
}  // namespace bitlab::test
