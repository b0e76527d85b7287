#include "classroom/history.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <utility>

#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr int kHistoryFormat = 1;

/// The files' names do not count, since a platform may change them at each upload.
std::string FingerprintOfGraded(const std::vector<GradedFile>& files) {
    std::vector<std::string> hashes;
    hashes.reserve(files.size());
    for (const GradedFile& file : files) hashes.push_back(file.sha256);
    std::ranges::sort(hashes);
    return Fingerprint(hashes).substr(0, 16);
}

History HistoryOfRecord(const ClassRecord& record, const fs::path& folder) {
    History history{.older_maximum = record.MaxScore()};
    for (const Mark& mark : record.marks) {
        CellHistory& cell = history.older_cells[mark.student.folder];
        if (mark.review != Mark::kHold) cell.grade = mark.score;
        try {
            cell.work =
                mark.HasResult() ? WorkIn(ReadResultOf(mark, folder)) : UnreadWork(mark, record);
        } catch (const UserError&) {
            // Work that is not known counts as unchanged, which undoes no decision.
        }
    }
    return history;
}

std::map<std::string, CellHistory> ParseCells(const YAML::Node& map) {
    std::map<std::string, CellHistory> cells;
    for (const auto& entry : map) {
        const YAML::Node& node = entry.second;
        const auto number = [&](const char* key) {
            return node[key] ? std::optional(node[key].as<double>()) : std::nullopt;
        };
        cells[entry.first.Scalar()] = {
            node["work"].as<Work>(),       number("grade"),
            node["set"].as<std::string>(), node["set_for_older_work"].as<bool>(),
            node["pending"].as<bool>(),    number("outdated"),
            node["foreign"].as<bool>(),    node["overruled"].as<bool>()};
    }
    return cells;
}

void EmitCells(YAML::Emitter& out, const std::map<std::string, CellHistory>& cells) {
    out << YAML::BeginMap;
    for (const auto& [key, cell] : cells) {
        out << key << YAML::Flow << YAML::BeginMap;
        if (cell.grade) out << "grade" << Format("{}", *cell.grade);
        if (cell.outdated) out << "outdated" << Format("{}", *cell.outdated);
        out << "pending" << cell.is_pending << "foreign" << cell.was_foreign;
        out << "overruled" << cell.was_overruled;
        out << "set" << cell.set << "set_for_older_work" << cell.is_set_for_older_work;
        out << "work" << cell.work << YAML::EndMap;
    }
    out << YAML::EndMap;
}

History ParseHistory(const YAML::Node& root) {
    if (root["format"].as<int>() != kHistoryFormat)
        throw YAML::Exception(root["format"].Mark(), "unknown format");
    History history{ParseCells(root["cells"]), ParseCells(root["older_cells"]),
                    root["older_maximum"].as<double>()};
    for (const auto& key : root["adjusted"]) history.adjusted.insert(key.Scalar());
    return history;
}

/// Two empty cells are the same too.
bool IsSameNumber(std::optional<double> first, std::optional<double> second) {
    return first && second ? IsSameGrade(*first, *second) : first == second;
}

/// An exercise that only one of the two has does not count, since the rubric has changed there.
bool IsSameWork(const Work& first, const Work& second) {
    return std::ranges::all_of(first, [&](const auto& exercise) {
        return !second.contains(exercise.first) || second.at(exercise.first) == exercise.second;
    });
}

}  // namespace

Work WorkIn(const Result& result) {
    Work work;
    for (const ExerciseResult& exercise : result.exercises) {
        if (!exercise.bonus) work[exercise.name] = FingerprintOfGraded(exercise.files);
    }
    return work;
}

Work NoWork(const ClassRecord& record) {
    Work work;
    for (const auto& [name, points] : record.exercises) work[name] = FingerprintOfGraded({});
    return work;
}

Work UnreadWork(const Mark& mark, const ClassRecord& record) {
    return mark.outcome == Mark::kFault ? Work{} : NoWork(record);
}

void CellHistory::Observe(const Work& present, std::optional<double> found) {
    if (!IsSameWork(work, present)) {
        if (!IsSameNumber(found, outdated)) was_foreign = !IsSameNumber(found, grade);
        was_foreign |= std::exchange(was_overruled, false);
        outdated = found;
        is_set_for_older_work = !set.empty();
    }
    if (!IsSameNumber(found, outdated)) outdated.reset();
    work = present;
}

bool CellHistory::IsDecision(double found) const {
    return !IsSameNumber(found, grade) && (was_overruled || !IsSameNumber(found, outdated));
}

bool CellHistory::IsOverruled(double found, const Mark& mark) const {
    return mark.IsSet() && (mark.SetScore() != set || IsSameNumber(found, outdated));
}

void CellHistory::Replace(std::optional<double> found, double written, const Mark& mark) {
    is_pending = !IsSameNumber(found, written);
    was_foreign = was_foreign && IsSameNumber(found, outdated);
    was_overruled = is_pending && found && IsDecision(*found);
    outdated = is_pending ? found : std::nullopt;
    grade = written;
    is_set_for_older_work = is_set_for_older_work && mark.SetScore() == set;
    set = mark.SetScore();
}

std::string History::KeyOf(const GradeTable& table, const GradeRow& row) {
    return table.platform + " " + row.AnyId();
}

std::size_t History::NoteImport(const GradeTable& table) {
    std::vector<CellHistory*> pending;
    bool is_imported = false;
    for (const GradeRow& row : table.rows) {
        const auto entry = cells.find(KeyOf(table, row));
        if (entry == cells.end() || !std::exchange(entry->second.is_pending, false)) continue;
        CellHistory& cell = *pending.emplace_back(&entry->second);
        cell.is_as_before = IsSameNumber(ParseGrade(row.grade, table.platform), cell.outdated);
        is_imported |= !cell.is_as_before;
    }
    for (CellHistory* cell : pending) {
        if (is_imported) cell->outdated.reset();
    }
    return pending.size();
}

CellHistory& History::Of(const GradeTable& table, const GradeRow& row, const Mark& mark,
                         const CellHistory& blank) {
    CellHistory first = blank;
    if (const auto older = older_cells.find(mark.GradedAs()); older != older_cells.end()) {
        first = older->second;
        if (first.grade) first.grade = table.Scaled(*first.grade, older_maximum);
    }
    return cells.try_emplace(KeyOf(table, row), first).first->second;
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
        throw UserError(
            Format("{} is damaged or from a newer bitlab ({}). Update bitlab, or delete the file.",
                   (folder / kHistoryFile).string(), error.msg));
    }
}

std::string ToYaml(const History& history) {
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << kHistoryFormat << "adjusted" << history.adjusted;
    EmitCells(out << "cells", history.cells);
    EmitCells(out << "older_cells", history.older_cells);
    out << "older_maximum" << Format("{}", history.older_maximum) << YAML::EndMap;
    return std::string(out.c_str()) + "\n";
}

}  // namespace bitlab
