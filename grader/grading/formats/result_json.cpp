#include "formats/result_json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <type_traits>

#include "support/error.hpp"

namespace bitlab {
namespace {

using Json = nlohmann::ordered_json;

/// Moves fields between a record and a JSON object in either direction, so that each record lists
/// its fields once. A field that the JSON lacks keeps its default: results stored by an earlier
/// release still open.
class Binder {
public:
    Binder(Json& json, bool reading) : json_(json), reading_(reading) {}

    template <typename T>
    Binder& operator()(const char* key, T& value) {
        if (!reading_ || json_.contains(key)) Binder(json_[key], reading_).Bind(value);
        return *this;
    }

    template <typename T>
    Binder& operator()(const char* key, std::optional<T>& value) {
        if (reading_ && json_.contains(key)) value.emplace();
        return value ? (*this)(key, *value) : *this;
    }

    Binder Object(const char* key) { return {json_[key], reading_}; }

    template <typename T>
    void Bind(T& value) {
        if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
            if (reading_) json_.get_to(value);
            json_ = value;
        } else {
            Fields(value);
        }
    }

private:
    template <typename T>
    void Fields(std::vector<T>& values) {
        if (!reading_) json_ = Json::array();
        if (reading_) values.resize(json_.size());
        for (std::size_t i = 0; i < values.size(); ++i) Binder(json_[i], reading_).Bind(values[i]);
    }

    template <typename Enum>
    void BindByName(Enum& value, const auto& names) {
        std::string name(names.at(static_cast<std::size_t>(value)));
        Bind(name);
        const auto found = std::find(names.begin(), names.end(), name);
        if (found == names.end()) throw std::invalid_argument("unknown value " + name);
        value = static_cast<Enum>(found - names.begin());
    }
    void Fields(Status& status) { BindByName(status, kStatusNames); }
    void Fields(Failure::Kind& kind) { BindByName(kind, kKindNames); }
    void Fields(Proof::Status& status) { BindByName(status, kProofNames); }

    void Fields(Message& m) {
        (*this)("text", m.text)("file", m.file)("line", m.line)("detail", m.detail);
    }
    void Fields(Value& v) { (*this)("text", v.text)("bits", v.bits); }
    void Fields(Failure& f) {
        (*this)("kind", f.kind)("call", f.call)("subject", f.subject);
        (*this)("expected", f.expected)("got", f.got)("what", f.what);
        (*this)("misconception", f.misconception)("advice", f.advice);
        (*this)("call_words", f.call_words)("got_words", f.got_words);
        (*this)("trace", f.trace)("short_trace", f.short_trace);
    }
    void Fields(TraceStep& s) {
        (*this)("line", s.line)("expression", s.expression)("value", s.value)("bits", s.bits);
        (*this)("file", s.file)("note", s.note)("skipped", s.skipped);
    }
    void Fields(Group& g) {
        bool passed = !g.failure;
        (*this)("name", g.name)("passed", passed)("score", g.score)("max_score", g.max_score);
        (*this)("calls", g.calls)("failure", g.failure)("file", g.file)("line", g.line);
    }
    void Fields(Proof& p) {
        (*this)("status", p.status)("reason", p.reason)("inputs", p.inputs)("all_tried",
                                                                            p.all_tried);
    }
    void Fields(CoveredLine& l) {
        (*this)("line", l.line)("hits", l.hits);
        (*this)("branches", l.branches)("branches_taken", l.branches_taken);
    }
    void Fields(MutantResult& m) {
        (*this)("name", m.name)("advice", m.advice)("caught_by", m.caught_by);
    }
    void Fields(StudentTest& t) { (*this)("name", t.name)("problem", t.problem); }
    void Fields(GradedFile& f) { (*this)("path", f.path)("sha256", f.sha256); }

    Binder& PartFields(Part& p) {
        (*this)("score", p.score)("max_score", p.max_score)("percent", p.percent);
        return (*this)("measured", p.measured)("note", p.note);
    }
    void Fields(Correctness& c) { PartFields(c)("groups", c.groups)("proof", c.proof); }
    void Fields(Coverage& c) { PartFields(c)("lines", c.lines); }
    void Fields(Mutants& m) { PartFields(m)("mutants", m.mutants)("tests", m.tests); }
    void Fields(Speed& s) {
        PartFields(s)("instructions", s.instructions)("nanoseconds", s.nanoseconds);
        (*this)("reference_instructions", s.reference_instructions);
        (*this)("reference_nanoseconds", s.reference_nanoseconds);
        (*this)("top_band_instructions", s.top_band_instructions)("estimate", s.estimate);
    }

    void Fields(ExerciseResult& e) {
        (*this)("name", e.name)("status", e.status)("score", e.score)("max_score", e.max_score);
        (*this)("percent", e.percent)("bonus", e.bonus)("file", e.file);
        (*this)("problems", e.problems)("notes", e.notes)("rules_doubt", e.rules_doubt);
        Object("parts")("correctness", e.correctness)("coverage", e.coverage);
        Object("parts")("mutants", e.mutants)("speed", e.speed);
        (*this)("files", e.files)("source", e.source);
    }

    void Fields(Result& r) {
        (*this)("format", r.format)("seed", r.seed)("score", r.score)("max_score", r.max_score);
        (*this)("next_step", r.next_step)("notes", r.notes)("exercises", r.exercises);
        (*this)("kit_version", r.kit_version)("compiler", r.compiler)("oracle", r.oracle);
        (*this)("isolation", r.isolation)("rubric", r.rubric)("prover", r.prover);
    }

    Json& json_;
    bool reading_;
};

template <typename Record>
std::string Serialise(Record record) {
    Json json;
    Binder(json, false).Bind(record);
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

template <typename Record>
Record Deserialise(Json json) {
    Record record;
    Binder(json, true).Bind(record);
    return record;
}

}  // namespace

std::string ToJson(const Result& result) {
    return Serialise(result);
}

std::string ToJson(const ExerciseResult& exercise) {
    return Serialise(exercise);
}

Result ResultFromJson(const std::string& json, const std::string& source) {
    try {
        Json parsed = Json::parse(json);
        if (parsed.at("format").get<int>() <= Result{}.format) {
            return Deserialise<Result>(std::move(parsed));
        }
    } catch (const std::exception& error) {
        throw UserError(source + " is not a result of bitlab (" + error.what() + "). Grade again.");
    }
    throw UserError(source + " was written by a newer bitlab. Update bitlab to read it.");
}

ExerciseResult ExerciseFromJson(const std::string& json) {
    return Deserialise<ExerciseResult>(Json::parse(json));
}

std::string ToJson(const Failure& failure) {
    return Serialise(failure);
}

Failure FailureFromJson(const std::string& json) {
    return Deserialise<Failure>(Json::parse(json));
}

}  // namespace bitlab
