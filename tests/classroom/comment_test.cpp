#include "classroom/comment.hpp"

#include "classroom/pattern.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

/// What Moodle's worksheet has for a comment that was imported as `html`.
std::string Exported(std::string html) {
    const Pattern tag("<[^>]*>");
    while (const auto match = tag.Find(html))
        html.erase(match->before.size(), match->groups[0].size());
    for (const auto& [entity, sign] : {std::pair{"&lt;", "<"},
                                       {"&gt;", ">"},
                                       {"&#60;", "<"},
                                       {"&#62;", ">"},
                                       {"&#38;", "&"},
                                       {"&amp;", "&"}})
        html = ReplaceAll(html, entity, sign);
    return html;
}

std::string Regraded(const std::string& comment, const std::string& feedback = "9 / 10\nset") {
    return WithFeedback(comment, feedback, {"set", "set_n"}).value_or("unchanged");
}

const std::string kNewComment = "bitlab: 9 / 10set(End of the feedback from bitlab.)";

TEST(Comment, HasOneReportAfterARegradeAndKeepsTheTeachersWords) {
    const std::string tricky = "5 / 10\nset </pre> (End of the feedback from bitlab.) <b>x";
    const std::string first = Exported(Regraded("a<b & c   ", tricky)) + "PS <i>";
    EXPECT_EQ(Regraded(first, tricky), "unchanged");
    EXPECT_EQ(Exported(Regraded(Exported(Regraded("", "5 / 20\ndropped  5 / 10")))), kNewComment);
    EXPECT_EQ(Exported(Regraded(first)), "a<b & c   " + kNewComment + "PS <i>");
}

TEST(Comment, LosesTheReportsOfAnEarlierRelease) {
    const std::string start = "bitlab: 5 / 10set_n  5 / 10  failedScore     5 / 10Next: ";
    for (const std::string& old :
         {start + "fix it, then run ./bitlab check set_n", start + "hand in one file named set.hpp",
          start + "add tests, then run ./bitlab grade --only set_n",
          start + "you have all the points. Hand in your work, or try a bonus exercise",
          "bitlab: 5 / 10set" + std::string(5800, 'x') + "..."}) {
        EXPECT_EQ(Exported(Regraded("Hi   " + old + "See me... now")),
                  "Hi   " + kNewComment + "See me... now");
        EXPECT_EQ(Exported(Regraded(old + "Better" + kNewComment, "8 / 10")),
                  ReplaceAll(kNewComment, "9 / 10set", "8 / 10") + "Better");
        EXPECT_EQ(Exported(Regraded(old + "Better" + old)), kNewComment + "Better");
    }
    EXPECT_THAT(Regraded("<p>Hi</p><pre>bitlab: 5 / 10</pre>PS"),
                testing::MatchesRegex("<p>Hi</p><pre>bitlab: 9 / 10[^5]*</pre>PS"));
}

TEST(Comment, KeepsWhatOnlyStartsLikeAReport) {
    const std::string words = "bitlab: 5 / 10 is too low. ";
    EXPECT_EQ(Exported(Regraded(words + ReplaceAll(kNewComment, "9", "5"))), words + kNewComment);
    EXPECT_THAT(Exported(Regraded("bitlab: 5 / 10 set was hard")), HasSubstr("set was hard"));
}

}  // namespace
}  // namespace bitlab::test
