// The number in a Moodle folder's name is a participant's, or with teams a group's, and the two
// ranges overlap. The worksheet has no group ids. So a team is found by its name alone, and a
// participant's number counts only where the name beside it confirms it.

#include <algorithm>
#include <map>
#include <set>

#include "classroom/matching.hpp"
#include "classroom/names.hpp"
#include "formats/unicode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns `name` as Moodle cleans it for a folder. Where the worksheet's letters beyond ASCII are
/// a guess, each becomes a question mark.
std::string AsInFolder(const GradeTable& table, const std::string& name) {
    const std::string spaced = ReplaceAll(ReplaceAll(Normalised(name), "_", " "), "\u00A0", " ");
    std::string cleaned;
    for (const char c : ReplaceAll(spaced, "amp;", "")) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte >= 0x80 && table.legacy_encoding) {
            if (byte >= 0xC0) cleaned += '?';
        } else if (!Contains(R"(&<>"`|':\/)", {&c, 1})) {
            cleaned += c;
        }
    }
    return std::string(Trim(cleaned));
}

std::vector<RowMatch> AsParticipants(const GradeTable& table,
                                     const std::vector<Student>& students) {
    std::set<std::string> names;
    for (const GradeRow& row : table.rows) names.insert(AsInFolder(table, row.name));
    std::vector<RowMatch> matches;
    for (const Student& student : students) {
        RowMatch& match = matches.emplace_back(RowMatch{RowsWithId(table, student.id)});
        if (match.rows.empty()) continue;
        const GradeRow& row = table.rows[match.rows.front()];
        const std::string name = AsInFolder(table, student.name);
        const std::string rows_name = AsInFolder(table, row.name);
        // Under blind marking every folder is called "Participant".
        const std::string blind = row.identifier.substr(0, row.identifier.size() - row.id.size());
        if (name == rows_name || name == AsInFolder(table, blind)) continue;
        const bool may_be_renamed =
            ShareAWord(name, rows_name) && !names.contains(name) && !row.HasNoSubmission();
        if (!may_be_renamed) match.basis = RowMatch::kDoubt;
        match.remark =
            Format("The worksheet has this number for {}, and no team of this name.", row.name);
    }
    return matches;
}

/// `cell` is a place in GradeRow::team_cells.
std::vector<RowMatch> AsTeams(const GradeTable& table, const std::vector<Student>& students,
                              std::size_t cell) {
    std::map<std::string, RowMatch> teams;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const std::string& name = table.rows[i].team_cells[cell];
        if (name.empty()) continue;
        RowMatch& team = teams[AsInFolder(table, name)];
        team.rows.push_back(i);
        const std::string& first = table.rows[team.rows.front()].team_cells[cell];
        if (name == first) continue;
        team.basis = RowMatch::kDoubt;
        team.remark = Format("Could be the team \"{}\" or \"{}\".", first, name);
    }
    std::vector<RowMatch> matches;
    matches.reserve(students.size());
    for (const Student& who : students) matches.push_back(teams[AsInFolder(table, who.name)]);
    return matches;
}

std::ptrdiff_t CountWithRows(const std::vector<RowMatch>& matches) {
    return std::ranges::count_if(matches,
                                 [](const RowMatch& match) { return !match.rows.empty(); });
}

}  // namespace

std::vector<RowMatch> MatchMoodleRows(const GradeTable& table,
                                      const std::vector<Student>& students) {
    std::vector<RowMatch> participants = AsParticipants(table, students);
    std::vector<RowMatch> teams;
    for (std::size_t cell = 0; cell < table.rows.front().team_cells.size(); ++cell) {
        std::vector<RowMatch> by_this_column = AsTeams(table, students, cell);
        if (CountWithRows(by_this_column) > CountWithRows(teams)) teams = std::move(by_this_column);
    }
    // An assignment has teams for everyone or for nobody, so the better reading holds for all.
    const auto sure = std::ranges::count_if(participants, [](const RowMatch& match) {
        return !match.rows.empty() && match.basis == RowMatch::kId;
    });
    return !teams.empty() && CountWithRows(teams) >= sure ? teams : participants;
}

}  // namespace bitlab
