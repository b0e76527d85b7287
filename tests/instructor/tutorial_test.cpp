#include "support/tutorial.hpp"

namespace bitlab::test {
namespace {

// One test does all that needs a build of its own, because that takes a minute.
TEST(Tutorial, GivesASoundExerciseWhenFollowedWordForWord) {
    const Folder kit;
    CopySources(kit);
    const auto bitlab = [&](std::vector<std::string> words) {
        words.insert(words.begin(), kit / "bitlab");
        return RunProgram(words, {kit.path()});
    };
    // These stay unfinished, which must not keep the kit from building.
    for (const auto& [name, declaration] :
         Files{{"print_it", "void PrintIt(uint8_t b)"}, {"is_it", "bool IsIt(short x, bool y)"}})
        ASSERT_EQ(bitlab({"new", name, declaration}).status, 0);

    const std::vector<Ran> runs =
        FollowTutorial(ReadFile(Sources() / "docs/adding-an-exercise.md"), kit);
    ASSERT_EQ(runs.size(), 2);
    EXPECT_EQ(runs[0].status, 1);
    EXPECT_EQ(runs[1].status, 0) << runs[1].out << runs[1].err;
    EXPECT_THAT(runs[1].out,
                AllOf(HasSubstr("the reference is proved"), HasSubstr("each mutant is proved")));

    kit.Write(
        {{"exercises/clear_bit/clear_bit.hpp",
          "unsigned ClearBit(unsigned x, unsigned i) { return x ^ 1U << i; }"},
         {"exercises/is_it/is_it.hpp", "bool IsIt(short x, bool y) { return (x & 0x8000) && y; }"},
         {"exercises/print_it/print_it.hpp",
          "#include <cstdio>\nvoid PrintIt(unsigned char b) { if (b >> 7) putchar('!'); }"}});
    EXPECT_THAT(bitlab({"check", "clear_bit"}).out,
                AllOf(HasSubstr("ClearBit(0, 0)"), HasSubstr("Exclusive or switches")));
    // Their references are still stubs.
    EXPECT_THAT(bitlab({"check", "is_it"}).out, HasSubstr("IsIt(-1, true)"));
    EXPECT_THAT(bitlab({"check", "print_it"}).out, HasSubstr("PrintIt(128)"));
}

}  // namespace
}  // namespace bitlab::test
