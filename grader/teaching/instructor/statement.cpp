#include "instructor/statement.hpp"

#include "reports/page.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

fs::path StatementOf(const std::string& exercise) {
    return fs::path("exercises") / exercise / "README.md";
}

std::string WithRubricSections(const Kit& kit, const Exercise& exercise, std::string statement) {
    const std::size_t start = statement.find('\n', statement.find(kStartOfRubricSections));
    const std::size_t end = statement.find(kEndOfRubricSections, start);
    if (start == std::string::npos) return statement;
    if (end == std::string::npos) {
        throw UserError(StatementOf(exercise.name).string() +
                        " lacks the comment that ends its rules and points. Put back: " +
                        kEndOfRubricSections + " here. -->");
    }

    // A part that is worth nothing is empty, which leaves its row out.
    const auto worth = [&](double share) -> std::string {
        if (share == 0) return "";
        return exercise.IsBonus() ? FormatPoints(share) + "%"
                                  : FormatPoints(exercise.points * share / 100);
    };
    const Rules& rules = exercise.rules;
    const std::string limit = rules.max_operators ? std::to_string(*rules.max_operators) : "";
    PageData data = {
        {"has_rules", rules.require_bitwise || !rules.forbid.empty() || !limit.empty()},
        {"max_operators", limit},
        {"one_operator", limit == "1"},
        {"require_bitwise", rules.require_bitwise},
        {"forbids", !rules.forbid.empty()},
        {"bonus", exercise.IsBonus()},
        {"points", FormatPoints(exercise.points)},
        {"correctness", worth(exercise.shares.correctness)},
        {"coverage", worth(exercise.shares.coverage)},
        {"mutants", worth(exercise.shares.mutants)},
        {"speed", worth(exercise.shares.speed)}};
    for (const std::string& rule : rules.forbid) data.Add({rule, true});
    std::string sections =
        "\n\n" + RenderPage(kit, "grader/teaching/instructor/templates/rubric_sections.md", data) +
        "\n";
    if (statement[start - 1] == '\r') sections = ReplaceAll(sections, "\n", "\r\n").substr(1);
    return statement.replace(start, end - start, sections);
}

bool StateTheSame(const std::string& a, const std::string& b) {
    // The rubric shows only in the items of lists, in quoted code and in numbers.
    const auto facts = [](const std::string& statement) {
        std::vector<std::string> kept;
        for (const std::string& line : Split(statement, '\n')) {
            if (line.starts_with("- ")) kept.push_back(line);
            for (const std::string& word : Split(line, ' ')) {
                if (word.find_first_of("`0123456789") != std::string::npos) kept.push_back(word);
            }
        }
        return kept;
    };
    return facts(a) == facts(b);
}

}  // namespace bitlab
