#include <pugixml.hpp>
#include <sstream>

#include "reports/checks.hpp"
#include "reports/reports.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {
namespace {

void SetAttribute(pugi::xml_node node, const char* name, const std::string& value) {
    node.append_attribute(name).set_value(Printable(value).c_str());
}

void AddTestCase(pugi::xml_node suite, const std::string& exercise, Check check,
                 const fs::path& submission) {
    pugi::xml_node test = suite.append_child("testcase");
    SetAttribute(test, "classname", exercise);
    SetAttribute(test, "name", check.name);
    if (check.verdict == Check::kPassed) return;
    if (const std::string path = PathInRepository(check.why.file, submission); !path.empty())
        check.why.file = path;
    if (!check.why.file.empty()) SetAttribute(test, "file", check.why.file);
    pugi::xml_node verdict =
        test.append_child(check.verdict == Check::kSkipped ? "skipped" : "failure");
    SetAttribute(verdict, "message", check.why.text);
    // GitLab shows the element's text and ignores its message.
    const std::string place = check.why.line == 0 ? "" : PlacePhrase(check.why) + ": ";
    verdict.text().set(Printable(place + check.why.text + "\n" + check.why.detail).c_str());
}

void SetTestCounts(pugi::xml_node node) {
    for (const auto& [name, path] : {std::pair{"tests", ".//testcase"},
                                     {"failures", ".//failure"},
                                     {"errors", ".//error"},
                                     {"skipped", ".//skipped"}}) {
        SetAttribute(node, name, std::to_string(node.select_nodes(path).size()));
    }
}

}  // namespace

std::string JUnitReport(const Result& result, const fs::path& submission) {
    pugi::xml_document document;
    pugi::xml_node suites = document.append_child("testsuites");
    SetAttribute(suites, "name", "bitlab: " + TotalPhrase(result));
    for (const ExerciseResult& exercise : result.exercises) {
        const pugi::xml_node suite = suites.append_child("testsuite");
        SetAttribute(suite, "name", exercise.name);
        for (const Check& check : ChecksOf(exercise))
            AddTestCase(suite, exercise.name, check, submission);
        SetTestCounts(suite);
    }
    SetTestCounts(suites);
    std::ostringstream text;
    document.save(text, "  ");
    return text.str();
}

}  // namespace bitlab
