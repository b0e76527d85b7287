#include "classroom/history.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "posix/hash.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

constexpr int kHistoryFormat = 1;

/// The files' names do not count, since a platform may change them at each upload.
std::string FingerprintOfFiles(const std::vector<GradedFile>& files) {
    std::vector<std::string> hashes;
    hashes.reserve(files.size());
    for (const GradedFile& file : files) hashes.push_back(file.sha256);
    std::ranges::sort(hashes);
    return Fingerprint(hashes).substr(0, 16);
}

std::string HistoryKey(const GradeTable& table, const GradeRow& row) {
    return table.platform + " " + row.AnyId();
}

/// A record knows nothing of the gradebook's rows.
std::string HistoryKey(const Student& student) {
    return "student " + (student.id.empty() ? student.name : student.id);
}

History HistoryOfRecord(const ClassRecord& record, const fs::path& folder) {
    History history;
    for (const Mark& mark : record.marks) {
        History::Cell& cell = history.cells[HistoryKey(mark.student)];
        if (mark.review != Mark::kHold) cell.grade = mark.score;
        cell.out_of = record.MaxScore();
        try {
            cell.work =
                mark.HasResult() ? WorkIn(ReadResultOf(mark, folder)) : UnreadWork(mark, record);
        } catch (const UserError&) {
            // Work that is not known counts as unchanged, which undoes no decision.
        }
    }
    return history;
}

History ParseHistory(const YAML::Node& root) {
    if (root["format"].as<int>() != kHistoryFormat)
        throw YAML::Exception(root["format"].Mark(), "unknown format");
    History history;
    for (const auto& folder : root["adjusted"]) history.adjusted.insert(folder.Scalar());
    for (const auto& entry : root["cells"]) {
        const YAML::Node& node = entry.second;
        History::Cell& cell = history.cells[entry.first.Scalar()];
        cell = {node["work"].as<Work>(), std::nullopt, node["out_of"].as<double>(),
                node["sheet"].as<std::string>(), node["set"].as<std::string>()};
        if (node["grade"]) cell.grade = node["grade"].as<double>();
    }
    return history;
}

}  // namespace

Work WorkIn(const Result& result) {
    Work work;
    for (const ExerciseResult& exercise : result.exercises) {
        if (!exercise.bonus) work[exercise.name] = FingerprintOfFiles(exercise.files);
    }
    return work;
}

Work NoWork(const ClassRecord& record) {
    Work work;
    for (const auto& [name, points] : record.exercises) work[name] = FingerprintOfFiles({});
    return work;
}

Work UnreadWork(const Mark& mark, const ClassRecord& record) {
    return mark.outcome == Mark::kFault ? Work{} : NoWork(record);
}

bool IsSameWork(const Work& first, const Work& second) {
    return std::ranges::all_of(first, [&](const auto& exercise) {
        return !second.contains(exercise.first) || second.at(exercise.first) == exercise.second;
    });
}

bool History::Cell::IsOverruledBy(double found, const std::string& found_in,
                                  const Mark& mark) const {
    const bool is_ours = grade && IsSameGrade(found, *grade);
    // An export that we have filled in before is older than our grade.
    const bool is_older = sheet == found_in;
    const bool is_newly_set = mark.IsSet() && mark.SetScore() != set;
    return !is_ours && !is_older && !is_newly_set;
}

std::optional<History::Cell> History::Recall(const GradeTable& table, const GradeRow& row,
                                             const Student& student) const {
    auto found = cells.find(HistoryKey(table, row));
    if (found == cells.end()) found = cells.find(HistoryKey(student));
    if (found == cells.end()) return std::nullopt;
    Cell cell = found->second;
    if (cell.grade) cell.grade = table.Scaled(*cell.grade, cell.out_of);
    cell.out_of = 0;
    return cell;
}

void History::Remember(const GradeTable& table, const GradeRow& row, const Cell& cell) {
    cells[HistoryKey(table, row)] = cell;
}

History ReadHistory(const fs::path& folder) {
    const auto text = TryReadFile(folder / kHistoryFile);
    if (!text) {
        const auto record = TryReadClassRecord(folder);
        return record ? HistoryOfRecord(*record, folder) : History{};
    }
    try {
        return ParseHistory(YAML::Load(*text));
    } catch (const YAML::Exception& error) {
        throw UserError(fmt::format(
            "{} is damaged or from a newer bitlab ({}). Update bitlab, or delete the file.",
            (folder / kHistoryFile).string(), error.msg));
    }
}

std::string ToYaml(const History& history) {
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << kHistoryFormat << "adjusted" << history.adjusted;
    out << "cells" << YAML::BeginMap;
    for (const auto& [key, cell] : history.cells) {
        out << key << YAML::Flow << YAML::BeginMap;
        if (cell.grade) out << "grade" << fmt::format("{}", *cell.grade);
        out << "out_of" << fmt::format("{}", cell.out_of) << "set" << cell.set;
        out << "sheet" << cell.sheet << "work" << cell.work << YAML::EndMap;
    }
    out << YAML::EndMap << YAML::EndMap;
    return std::string(out.c_str()) + "\n";
}

}  // namespace bitlab
