#include "classroom/record.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <array>

#include "formats/result_json.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr int kClassRecordFormat = 1;
constexpr std::array kOutcomeNames = {"graded", "empty", "unreadable", "error", "absent"};
constexpr std::array kReviewNames = {"", "look", "hold"};

void EmitMark(YAML::Emitter& out, const Mark& mark) {
    const Student& student = mark.student;
    out << YAML::Flow << YAML::BeginMap << "place" << mark.place;
    out << "name" << student.name << "id" << student.id << "email" << student.email;
    out << "late" << student.late << "folder" << student.folder << "status" << mark.OutcomeName();
    out << "score" << Format("{}", mark.score) << "note" << mark.note;
    out << "number" << student.number << "other_id" << student.other_id;
    out << "feedback" << student.feedback_path << "review" << mark.ReviewName();
    if (mark.has_adjusted_reports) out << "adjusted_reports" << true;
    out << YAML::EndMap;
}

Mark ParseMark(const YAML::Node& node) {
    const auto text = [&](const char* key) { return node[key].as<std::string>(); };
    const auto* outcome = std::ranges::find(kOutcomeNames, text("status"));
    const std::string folder = text("folder");
    if (outcome == kOutcomeNames.end() || folder.empty() || folder.starts_with('.') ||
        Contains(folder, "/")) {
        throw YAML::Exception(node.Mark(), "bad status or folder");
    }
    // Version 1.1 and those before it wrote none of these.
    const auto added = [&](const char* key) { return node[key].as<std::string>(""); };
    Mark mark{{text("name"), text("id"), text("email"), node["late"].as<bool>(), folder,
               added("number"), added("other_id"), added("feedback")},
              node["place"].as<std::size_t>(),
              static_cast<Mark::Outcome>(outcome - kOutcomeNames.begin()),
              text("note"),
              node["score"].as<double>()};
    if (added("review") == "look" || mark.outcome == Mark::kEmpty) mark.review = Mark::kLook;
    if (added("review") == "hold" || !mark.HasResult()) mark.review = Mark::kHold;
    mark.has_adjusted_reports = node["adjusted_reports"].as<bool>(false);
    return mark;
}

ClassRecord ParseClassRecord(const YAML::Node& root) {
    const auto text = [&](const char* key) { return root[key].as<std::string>(); };
    const Shard shard{root["shard"].as<std::size_t>(), root["shards"].as<std::size_t>()};
    ClassRecord record{text("platform"), shard,          text("seed"),
                       text("rubric"),   text("grader"), text("roster")};
    for (const auto& entry : root["exercises"]) {
        record.exercises.push_back({entry.first.Scalar(), entry.second.as<double>()});
    }
    for (const auto& node : root["students"]) record.marks.push_back(ParseMark(node));
    for (const auto& node : root["unassigned"]) record.unassigned.push_back(node.Scalar());
    record.has_prover = root["prover"].as<bool>(false);
    record.late = {root["late_flat"].as<double>(0), root["late_per_day"].as<double>(0)};
    record.course = root["course"].as<std::string>("");
    // The format stands last, so that a file cut short is never taken for a smaller class.
    if (root["format"].as<int>() != kClassRecordFormat || shard.index < 1 ||
        shard.index > shard.count) {
        throw YAML::Exception(root["format"].Mark(), "unknown format");
    }
    return record;
}

}  // namespace

std::string Mark::SetScore() const {
    return IsSet() ? FormatPoints(FinalScore()) : "";
}

std::string Mark::OutcomeName() const {
    return kOutcomeNames.at(outcome);
}

std::string Mark::ReviewName() const {
    return kReviewNames.at(review);
}

void Mark::Note(const std::string& text, Review needed) {
    note = Trim(note + " " + PrintableLine(ReplaceAll(text, "\n", " "), 1000));
    review = std::max(review, needed);
}

std::string ToYaml(const Mark& mark) {
    YAML::Emitter out;
    EmitMark(out << YAML::BeginMap << "mark", mark);
    out << "is_unchanged" << mark.is_unchanged << YAML::EndMap;
    return out.c_str();
}

Mark MarkFromYaml(const std::string& yaml) {
    const YAML::Node root = YAML::Load(yaml);
    Mark mark = ParseMark(root["mark"]);
    mark.is_unchanged = root["is_unchanged"].as<bool>();
    return mark;
}

double ClassRecord::MaxScore() const {
    double total = 0;
    for (const Exercise& exercise : exercises) total += exercise.points;
    return total;
}

bool ClassRecord::HasFault() const {
    return std::ranges::count(marks, Mark::kFault, &Mark::outcome) > 0;
}

std::vector<Student> ClassRecord::Students() const {
    std::vector<Student> students;
    students.reserve(marks.size());
    for (const Mark& mark : marks) students.push_back(mark.student);
    return students;
}

std::string ToYaml(const ClassRecord& record) {
    YAML::Emitter out;
    out << YAML::BeginMap << "platform" << record.platform;
    out << "shard" << record.shard.index << "shards" << record.shard.count << "seed" << record.seed;
    out << "rubric" << record.rubric << "grader" << record.grader << "roster" << record.roster;
    out << "exercises" << YAML::Flow << YAML::BeginMap;
    for (const auto& [name, points] : record.exercises) out << name << Format("{}", points);
    out << YAML::EndMap << "students" << YAML::BeginSeq;
    for (const Mark& mark : record.marks) EmitMark(out, mark);
    out << YAML::EndSeq << "unassigned" << record.unassigned;
    out << "prover" << record.has_prover << "course" << record.course;
    out << "late_flat" << Format("{}", record.late.flat);
    out << "late_per_day" << Format("{}", record.late.per_day);
    out << "format" << kClassRecordFormat << YAML::EndMap;
    return std::string(out.c_str()) + "\n";
}

ClassRecord ReadClassRecord(const fs::path& folder) {
    const fs::path path = folder / kClassRecordFile;
    const auto text = TryReadFile(path);
    if (!text) {
        throw UserError(folder.string() +
                        " holds no finished run of bitlab class. Run it again: it resumes.");
    }
    try {
        return ParseClassRecord(YAML::Load(*text));
    } catch (const YAML::Exception& error) {
        throw UserError(
            Format("{} is damaged or from a newer bitlab ({}). Run bitlab class "
                   "again to write it anew.",
                   path.string(), error.msg));
    }
}

std::optional<ClassRecord> TryReadClassRecord(const fs::path& folder) {
    try {
        return ReadClassRecord(folder);
    } catch (const UserError&) {
        return std::nullopt;
    }
}

Result ReadResultOf(const Mark& mark, const fs::path& folder) {
    const fs::path path = folder / kStudentsFolder / mark.GradedAs() / "result.json";
    const auto json = TryReadFile(path);
    if (!json) throw UserError(path.string() + " is missing. Run bitlab class again: it resumes.");
    return ResultFromJson(*json, path);
}

}  // namespace bitlab
