#include "formats/rubric.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

#include "course/course_files.hpp"
#include "course/rules.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr int kCourseFormat = 1;

template <typename Record>
using NumberKeys = std::vector<std::pair<std::string, double Record::*>>;

const NumberKeys<Shares> kShareKeys = {{"correctness", &Shares::correctness},
                                       {"coverage", &Shares::coverage},
                                       {"mutants", &Shares::mutants},
                                       {"speed", &Shares::speed}};
const NumberKeys<Limits> kLimitKeys = {
    {"call_seconds", &Limits::call_seconds},
    {"average_call_microseconds", &Limits::average_call_microseconds},
    {"test_seconds", &Limits::test_seconds},
    {"compile_seconds", &Limits::compile_seconds},
    {"memory_megabytes", &Limits::memory_megabytes}};
const NumberKeys<SpeedBand> kBandKeys = {
    {"ratio", &SpeedBand::ratio}, {"spare", &SpeedBand::spare}, {"percent", &SpeedBand::percent}};
const NumberKeys<LatePenalty> kLateKeys = {{"flat", &LatePenalty::flat},
                                           {"per_day", &LatePenalty::per_day}};

/// One rubric file. Its settings replace those of a course, and the rest stay as they are.
class RubricFile {
public:
    explicit RubricFile(const fs::path& path) : name_(path.string()) {
        constexpr std::size_t kMostMegabytes = 1;
        const std::string bytes = ReadGivenFile(path, "rubric", kMostMegabytes);
        try {
            root_ = YAML::Load(DecodeSource(bytes));
        } catch (const YAML::Exception& error) {
            Fail(error.mark, error.msg + ". Check brackets and colons, and indent with spaces.");
        }
    }

    /// `kit` is given for the course's own file, the only one that may introduce exercises.
    void ApplyTo(Course& course, const Kit* kit) {
        const YAML::Node& root = root_;
        // A course that has just been started ends with this key, and has nothing under it.
        if (kit != nullptr && root.IsMap() && root["exercises"] && root["exercises"].IsNull())
            root_.remove("exercises");
        CheckKeys(root, {"format", "seed", "only", "shares", "rules", "limits", "speed_bands",
                         "late", "exercises"});
        if (root["format"] && Number(root["format"]) != kCourseFormat) {
            Fail(root["format"], "this bitlab reads format 1. Write format: 1, or update bitlab.");
        }
        const YAML::Node seed = root["seed"];
        if (seed && !YAML::convert<std::uint64_t>::decode(seed, course.seed)) {
            Fail(seed, "the seed must be a whole number from 0 up, as in seed: 42.");
        }
        if (root["late"]) ReadNumbers(root["late"], kLateKeys, course.late);
        ReadSettings(root, course.defaults);
        for (Exercise& exercise : course.exercises) ReadSettings(root, exercise);
        const YAML::Node listed = root["exercises"];
        if (listed && kit != nullptr) Introduce(listed, *kit, course);
        if (root["only"]) ReadChoice(root["only"], course);
        if (kit == nullptr && IsFromAnOldResult()) ChooseAsTheOldResultDid(course);
        if (listed) ReadExercises(listed, course);
        for (const Exercise& exercise : course.exercises) {
            if (exercise.enabled) CheckComplete(exercise);
        }
    }

    /// Reads the whole file as if it stood under the key `exercises`.
    void TakeAsExercises() {
        YAML::Node whole;
        whole["exercises"] = root_;
        root_.reset(whole);
    }

private:
    [[noreturn]] void Fail(const YAML::Mark& mark, const std::string& message) const {
        throw UserError(Format("{}:{}: {}", name_, std::max(mark.line, 0) + 1, message));
    }
    [[noreturn]] void Fail(const YAML::Node& node, const std::string& message) const {
        Fail(node.Mark(), message);
    }

    void CheckChoice(const YAML::Node& node, const char* kind,
                     const std::vector<std::string>& known) const {
        if (std::find(known.begin(), known.end(), node.Scalar()) != known.end()) return;
        Fail(node, Format("unknown {} \"{}\".{} Choose from: {}.", kind, node.Scalar(),
                          DidYouMean(node.Scalar(), known), Join(known, ", ")));
    }

    void CheckKeys(const YAML::Node& map, const std::vector<std::string>& known,
                   const char* kind = "key") const {
        if (!map.IsMap()) Fail(map, "expected \"key: value\" lines for " + Join(known, ", ") + ".");
        std::set<std::string> seen;
        for (const auto& entry : map) {
            CheckChoice(entry.first, kind, known);
            const std::string& key = entry.first.Scalar();
            if (!seen.insert(key).second) Fail(entry.first, key + " is set twice. Remove one.");
            if (entry.second.IsNull()) Fail(entry.first, key + " has no value. Add one.");
        }
    }

    double Number(const YAML::Node& node) const {
        double value = 0;
        if (!YAML::convert<double>::decode(node, value) || !(value >= 0 && value <= 1e9)) {
            Fail(node, Format("\"{}\" is not a number of 0 or more. Write it as in 10 or 7.5.",
                              node.Scalar()));
        }
        return value;
    }

    bool Flag(const YAML::Node& node) const {
        bool value = false;
        if (!YAML::convert<bool>::decode(node, value)) Fail(node, "write true or false here.");
        return value;
    }

    template <typename Record>
    void ReadNumbers(const YAML::Node& map, const NumberKeys<Record>& keys, Record& record) const {
        std::vector<std::string> names;
        for (const auto& key : keys) names.push_back(key.first);
        CheckKeys(map, names);
        for (const auto& [key, member] : keys) {
            if (map[key]) record.*member = Number(map[key]);
        }
    }

    void ReadShares(const YAML::Node& map, Shares& shares) const {
        ReadNumbers(map, kShareKeys, shares);
        if (std::abs(shares.Sum() - 100) > 1e-6) {
            Fail(map, Format("the shares add up to {}. Give all four, in percent, so that "
                             "they add up to 100.",
                             FormatPoints(shares.Sum())));
        }
    }

    void ReadLimits(const YAML::Node& map, Limits& limits) const {
        ReadNumbers(map, kLimitKeys, limits);
        for (const auto& entry : map) {
            const double least = entry.first.Scalar() == "memory_megabytes" ? 64 : 0.1;
            if (Number(entry.second) < least) {
                Fail(entry.second, Format("right answers would fail this limit. Raise {} to "
                                          "at least {}.",
                                          entry.first.Scalar(), least));
            }
        }
    }

    std::optional<int> OperatorLimit(const YAML::Node& node) const {
        constexpr int kHighest = 1'000'000;
        if (node.Scalar() == "none") return std::nullopt;
        const long long limit = ParseInteger(node.Scalar()).value_or(0);
        if (limit < 1 || limit > kHighest) {
            Fail(node, Format("max_operators must be a whole number from 1 to {}, as in "
                              "max_operators: 12. For no limit, write max_operators: none.",
                              kHighest));
        }
        return static_cast<int>(limit);
    }

    void ReadRules(const YAML::Node& map, Rules& rules) const {
        CheckKeys(map, {"require_bitwise", "forbid", "max_operators"});
        if (map["max_operators"]) rules.max_operators = OperatorLimit(map["max_operators"]);
        if (map["require_bitwise"]) rules.require_bitwise = Flag(map["require_bitwise"]);
        const YAML::Node forbid = map["forbid"];
        if (!forbid) return;
        if (!forbid.IsSequence()) Fail(forbid, "write a list, as in forbid: [division, bitset].");
        std::vector<std::string> known;
        for (const Forbiddable& rule : kForbiddable) known.emplace_back(rule.name);
        rules.forbid.clear();
        for (const auto& rule : forbid) {
            CheckChoice(rule, "rule", known);
            rules.forbid.push_back(rule.Scalar());
        }
    }

    void ReadBands(const YAML::Node& list, std::vector<SpeedBand>& bands) const {
        if (!list.IsSequence() || list.size() == 0) {
            Fail(list, "write a list, as in speed_bands: [{ratio: 3, spare: 30, percent: 100}].");
        }
        bands.clear();
        for (const auto& node : list) {
            SpeedBand band;
            ReadNumbers(node, kBandKeys, band);
            if (band.ratio < 1 || band.percent == 0 || band.percent > 100) {
                Fail(node, "give each band a ratio of 1 or more and a percent up to 100.");
            }
            if (!bands.empty() && band.percent >= bands.back().percent) {
                Fail(node, "list the bands from the highest percent down.");
            }
            bands.push_back(band);
        }
    }

    void ReadSettings(const YAML::Node& map, Exercise& exercise) const {
        if (map["shares"]) ReadShares(map["shares"], exercise.shares);
        if (map["rules"]) ReadRules(map["rules"], exercise.rules);
        if (map["limits"]) ReadLimits(map["limits"], exercise.limits);
        if (map["speed_bands"]) ReadBands(map["speed_bands"], exercise.speed_bands);
    }

    void Introduce(const YAML::Node& listed, const Kit& kit, Course& course) const {
        if (!listed.IsMap()) Fail(listed, "write one \"name: {points: 10}\" line per exercise.");
        const std::vector<std::string> specs = SpecNames(kit);
        for (const auto& entry : listed) {
            const std::string& name = entry.first.Scalar();
            if (std::ranges::count(specs, name) == 0) {
                Fail(entry.first, Format("unknown exercise \"{}\".{} Each has a folder in specs/, "
                                         "which bitlab new writes.",
                                         name, DidYouMean(name, specs)));
            }
            if (std::ranges::count(course.Names(), name) == 0)
                course.exercises.emplace_back(course.defaults).name = name;
        }
    }

    void ReadChoice(const YAML::Node& list, Course& course) const {
        if (!list.IsSequence() || list.size() == 0)
            Fail(list, "list one or more exercises in brackets, as in only: [first, second].");
        std::set<std::string> chosen;
        for (const auto& name : list) {
            CheckChoice(name, "exercise", course.Names());
            chosen.insert(name.Scalar());
        }
        for (Exercise& exercise : course.exercises)
            exercise.enabled = chosen.contains(exercise.name);
    }

    /// A result from before release 1.7 has no `only`. Its rubric is known by listing at least the
    /// exercises that every release had, each either switched off or with all of its settings.
    bool IsFromAnOldResult() const {
        constexpr std::size_t kStockExercises = 10;
        const YAML::Node listed = root_["exercises"];
        if (root_["only"] || !root_["format"] || !root_["seed"] || !listed || !listed.IsMap())
            return false;
        std::size_t spelt_out = 0;
        for (const auto& entry : listed) {
            const auto has = [&](const char* key) {
                return entry.second.IsMap() && entry.second[key].IsDefined();
            };
            const bool has_all = std::ranges::all_of(
                std::array{"points", "shares", "rules", "limits", "speed_bands"}, has);
            if (!has_all && !(has("enabled") && entry.second["enabled"].Scalar() == "false"))
                return false;
            spelt_out += has_all ? 1 : 0;
        }
        return spelt_out > 0 && listed.size() >= kStockExercises;
    }

    /// What such a rubric switches off may have left the course since, so it is dropped here.
    void ChooseAsTheOldResultDid(Course& course) {
        YAML::Node listed = root_["exercises"];
        for (const auto& entry : YAML::Clone(listed)) {
            if (!entry.second["points"]) listed.remove(entry.first.Scalar());
        }
        for (Exercise& exercise : course.exercises) {
            exercise.enabled = std::as_const(listed)[exercise.name].IsDefined();
            exercise.rules.max_operators.reset();
        }
    }

    void ReadExercises(const YAML::Node& listed, Course& course) const {
        CheckKeys(listed, course.AllNames(), "exercise");
        for (Exercise& exercise : course.exercises) {
            const YAML::Node map = listed[exercise.name];
            if (!map) continue;
            CheckKeys(map, {"points", "enabled", "shares", "rules", "limits", "speed_bands"});
            if (map["points"]) exercise.points = Number(map["points"]);
            if (map["enabled"]) exercise.enabled = Flag(map["enabled"]);
            ReadSettings(map, exercise);
        }
    }

    void CheckComplete(const Exercise& exercise) const {
        const auto require = [&](bool present, const std::string& key) {
            if (!present) Fail(root_, Format("{} has no {}. Add it.", exercise.name, key));
        };
        for (const auto& [key, member] : kLimitKeys) require(exercise.limits.*member > 0, key);
        require(exercise.shares.Sum() > 0, "shares");
        require(!exercise.speed_bands.empty(), "speed_bands");
    }

    std::string name_;
    YAML::Node root_;
};

template <typename Record>
void EmitNumbers(YAML::Emitter& out, const NumberKeys<Record>& keys, const Record& record) {
    out << YAML::Flow << YAML::BeginMap;
    for (const auto& [key, member] : keys) out << key << Format("{}", record.*member);
    out << YAML::EndMap;
}

}  // namespace

Course LoadWholeCourse(const Kit& kit) {
    Course course;
    const fs::path own = CourseFile(kit);
    RubricFile(own).ApplyTo(course, &kit);
    if (const fs::path old = kit.course / kOldCourseFile; old != own && IsThere(old)) {
        RubricFile added_lines(old);
        added_lines.TakeAsExercises();
        added_lines.ApplyTo(course, &kit);
    }
    return course;
}

Course LoadCourse(const Kit& kit, const std::optional<fs::path>& rubric) {
    Course course = LoadWholeCourse(kit);
    if (course.exercises.empty())
        throw UserError(CourseFile(kit).string() +
                        " has no exercise yet. Add one with bitlab new.");
    if (rubric) RubricFile(*rubric).ApplyTo(course, nullptr);
    for (const Exercise& exercise : course.exercises) {
        if (!exercise.enabled) course.disabled.push_back(exercise.name);
    }
    std::erase_if(course.exercises, [](const Exercise& exercise) { return !exercise.enabled; });
    if (course.exercises.empty()) {
        throw UserError(rubric.value_or(CourseFile(kit)).string() +
                        ":1: no exercise is enabled. Enable one.");
    }
    return course;
}

std::string ToYaml(const Course& course) {
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << kCourseFormat << "seed" << course.seed;
    EmitNumbers(out << "late", kLateKeys, course.late);
    out << "only" << YAML::Flow << course.Names() << "exercises" << YAML::BeginMap;
    for (const Exercise& exercise : course.exercises) {
        out << exercise.name << YAML::BeginMap << "points" << Format("{}", exercise.points);
        EmitNumbers(out << "shares", kShareKeys, exercise.shares);
        out << "rules" << YAML::BeginMap << "require_bitwise" << exercise.rules.require_bitwise;
        out << "forbid" << YAML::Flow << exercise.rules.forbid;
        const std::optional<int> limit = exercise.rules.max_operators;
        out << "max_operators" << (limit ? std::to_string(*limit) : "none") << YAML::EndMap;
        EmitNumbers(out << "limits", kLimitKeys, exercise.limits);
        out << "speed_bands" << YAML::BeginSeq;
        for (const SpeedBand& band : exercise.speed_bands) EmitNumbers(out, kBandKeys, band);
        out << YAML::EndSeq << YAML::EndMap;
    }
    out << YAML::EndMap << YAML::EndMap;
    return std::string(out.c_str()) + "\n";
}

}  // namespace bitlab
