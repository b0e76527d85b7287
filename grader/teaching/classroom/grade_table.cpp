#include "classroom/grade_table.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "classroom/layouts.hpp"
#include "formats/unicode.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

std::string HeadedSheet::Cell(std::size_t row, std::optional<std::size_t> column) const {
    if (!column) return "";
    return PrintableLine(Trim(ReplaceAll(Decode(sheet.At(row, *column)).text, "\u00A0", " ")));
}

std::optional<std::size_t> HeadedSheet::Find(const std::string& heading) const {
    for (std::size_t column = 0; column < Columns(); ++column) {
        if (Lower(Heading(column)) == Lower(heading)) return column;
    }
    return std::nullopt;
}

std::vector<std::size_t> HeadedSheet::ColumnsWith(std::size_t grade,
                                                  const std::vector<std::string>& headings) const {
    std::set<std::size_t> columns = {grade};
    for (const std::string& heading : headings) columns.insert(Find(heading).value_or(grade));
    return {columns.begin(), columns.end()};
}

std::vector<HeadedSheet::Candidate> HeadedSheet::Candidates(const Pattern& additions) const {
    std::vector<Candidate> found;
    for (std::size_t column = 0; column < Columns(); ++column) {
        const auto match = additions.Find(Lower(Heading(column)));
        if (match) found.push_back({column, match->before});
    }
    return found;
}

GradeTable HeadedSheet::Choose(const std::string& platform,
                               const std::vector<Candidate>& candidates,
                               const std::string& how_to_get_one) const {
    if (candidates.empty()) {
        throw UserError(file + " has no column for the grade. " + how_to_get_one);
    }
    std::vector<std::string> headings;
    std::vector<std::size_t> chosen;
    for (const auto& [column, title] : candidates) {
        headings.push_back("\"" + Heading(column) + "\"");
        if (wanted.empty() || Lower(wanted) == Lower(title) ||
            Lower(wanted) == Lower(Heading(column))) {
            chosen.push_back(column);
        }
    }
    if (chosen.size() == 1) return {platform, chosen.front(), Heading(chosen.front())};
    const std::string problem = chosen.empty() ? "has no grade column \"" + wanted + "\""
                                               : "has several columns that could take the grade";
    throw UserError(
        Format("{} {}. Name one with --column: {}.", file, problem, Join(headings, ", ")));
}

void HeadedSheet::ReadMaximum(const std::string& written, GradeTable& table) const {
    static const Pattern kRoundThousands("[.,][0-9]00$");
    const auto maximum = ParseGrade(written, table.platform);
    const bool is_unclear = table.platform == kBrightspace && kRoundThousands.Find(written);
    if (is_unclear || (!written.empty() && !(maximum && *maximum >= 0))) {
        throw UserError(
            Format("{}: cannot read \"{}\" as the maximum points for {}. Write it as "
                   "in 100 or 12.5.",
                   file, written, table.title));
    }
    table.maximum = maximum.value_or(0);
    table.decimal_comma |= Contains(written, ",");
}

GradeRow& HeadedSheet::AddRow(std::size_t row, GradeTable& table) const {
    GradeRow& added = table.rows.emplace_back(GradeRow{row});
    added.grade = Cell(row, table.column);
    for (std::size_t column = 0; column < Columns(); ++column) {
        const std::string cell = Cell(row, column);
        if (column >= table.column) {
            table.decimal_comma |= Contains(cell, ",") && ParseGrade(cell, table.platform);
        } else if (Contains(cell, "@") && !Contains(cell, " ")) {
            added.email = cell;
        }
    }
    return added;
}

std::optional<double> ParseGrade(const std::string& written, const std::string& platform) {
    static const Pattern kNumber("^-?[0-9]{1,9}([.,]([0-9]{1,20}))?$");
    const auto match = kNumber.Find(written);
    const bool groups_thousands = platform == kCanvas || platform == kBlackboard;
    if (!match || (groups_thousands && match->groups[2].size() == 3)) return std::nullopt;
    return std::stod(ReplaceAll(written, ",", "."));
}

bool SaysNo(const std::string& cell) {
    static constexpr std::array kWordsForNo = {
        "no",  "nein", "non",   "nee", "não", "nej", "nei", "ei",     "nie",   "ne",
        "nem", "nu",   "hayır", "нет", "ні",  "όχι", "否",  "いいえ", "아니오"};
    return std::ranges::count(kWordsForNo, Folded(cell)) > 0;
}

bool IsSameGrade(double first, double second) {
    return FormatPoints(first) == FormatPoints(second);
}

}  // namespace bitlab
