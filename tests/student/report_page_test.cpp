#include "reports/reports.hpp"

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "student/made_up_result.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

using Texts = std::vector<std::string>;

/// Ubuntu's chromium-browser only starts a snap, which cannot read our folders.
std::optional<fs::path> FindChrome() {
    for (const std::string& name : Texts{Environment("CHROME_PATH"), "chromium", "google-chrome",
                                         "google-chrome-stable", "chrome", "chromium-browser"}) {
        const auto is_no_snap = [](const fs::path& program) {
            return !IsInside(program, "/snap") &&
                   !Contains(TryReadFile(program, 4096).value_or(""), "/snap/bin");
        };
        if (auto program = FindProgram(name, is_no_snap)) return program;
    }
    return std::nullopt;
}

/// What viewer.html finds when `chrome` shows `folder`'s report.html.
nlohmann::json SeenInBrowser(const fs::path& chrome, const Folder& folder) {
    fs::copy(Sources() / "tests/student/viewer.html", folder.path());
    const Ran ran = RunProgram(
        {chrome, "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
         "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
         "--allow-file-access-from-files", "--user-data-dir=" + (folder / "profile").string(),
         "--dump-dom", "file://" + (folder / "viewer.html").string()});
    const std::size_t start = ran.out.find("<pre id=\"facts\">");
    if (start == std::string::npos) throw std::runtime_error("Chromium failed: " + ran.err);
    pugi::xml_document facts;
    facts.load_string(ran.out.substr(start, ran.out.find("</pre>") + 6 - start).c_str());
    return nlohmann::json::parse(facts.child_value("pre"));
}

TEST(ReportPage, ReadsWellOnAPhoneInLightAndADesktopInDark) {
    const auto chrome = FindChrome();
    if (!chrome) GTEST_SKIP() << "No Chrome was found. Install one, or name it in CHROME_PATH.";
    const std::string markup = "<img src=x></pre><script>{{>head.html}}&lt;" + std::string(90, 'w');
    const Folder out(Files{{"coverage/index.html", ""}});
    WriteFile(out / "report.html", ReportPage({Sources(), {}}, MadeUpResult(markup), out.path()));

    const nlohmann::json views = SeenInBrowser(*chrome, out);
    for (const std::string view : {"phone", "desktop"}) {
        SCOPED_TRACE(view);
        const nlohmann::json& seen = views.at(view);
        EXPECT_EQ(seen.at("dark").get<bool>(), view == "desktop");
        EXPECT_EQ(seen.at("overflow").get<int>(), 0);
        EXPECT_GE(seen.at("least_contrast").get<double>(), 4.5);
        EXPECT_EQ(seen.at("active_elements").get<int>(), 0);
        EXPECT_EQ(seen.at("links").get<Texts>(), Texts{"coverage/index.html"});
        EXPECT_EQ(seen.at("marked_bits").get<Texts>(), (Texts{"0", "0"}));
        const auto bars = seen.at("bar_widths").get<std::vector<double>>();
        EXPECT_NEAR(bars.at(0), 2 * bars.at(1), 1);
        for (const std::string& words : Texts{"7.5 / 100", "Fix Div2(-7, 1).", "not right yet",
                                              "never run", "Test a negative x.", markup}) {
            EXPECT_THAT(seen.at("text").get<std::string>(), HasSubstr(words));
        }
    }
}

TEST(ReportPage, DoesNotLinkToCoveragePagesThatAreNotThere) {
    EXPECT_THAT(ReportPage({Sources(), {}}, MadeUpResult(), Folder().path()),
                Not(HasSubstr("coverage/index.html")));
}

TEST(ReportPage, KeepsTheSeedPrivate) {
    Result result = MadeUpResult();
    result.seed = 48151623;
    result.rubric = "seed: 48151623";
    EXPECT_THAT(ReportPage({Sources(), {}}, result, Folder().path()), Not(HasSubstr("48151623")));
}

}  // namespace
}  // namespace bitlab::test
