#pragma once

#include <string>
#include <vector>

#include "formats/rubric.hpp"
#include "judge/prover.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {

/// Many versions of `int F(int x, unsigned n)` in one program, so that it is compiled only once. A
/// call is {x, n, number of the version}.
class Variants {
public:
    explicit Variants(const std::vector<std::string>& versions, const std::string& opening = "") {
        std::string cases;
        source_ = Including("worker/prelude.hpp") + opening;
        for (std::size_t i = 0; i < versions.size(); ++i) {
            source_ += Format("namespace v{} ", i) + "{\n" + versions[i] + "\n}\n";
            cases += Format("case {0}: reply.Put(v{0}::F(call[0], call[1])); break;\n", i);
        }
        source_ += "bool bitlab::Serve(const Word* call, Reply& reply) {\nswitch (call[2]) {\n" +
                   cases + "}\nreturn true;\n}\n";
        bitcode_.emplace(Bitcode::OfAnswer(build_, source_));
    }

    RightAnswers Tabulate(const Domain& domain, Word version) const {
        return bitcode_->Tabulate(WithLastWord(domain, version));
    }

    Finding Compare(const RightAnswers& right, const Domain& domain, Word version) const {
        return bitcode_->Compare(right, WithLastWord(domain, version));
    }

    /// Makes the calls {x, n} for real, in the worker that grading uses.
    Replies Run(const Records& calls, Word version) {
        if (!worker_) {
            build_.scratch().Write("worker.cpp", source_);
            const Compiled compiled = build_.StartWorker(BuildMode::kChecked).Finish();
            if (!compiled.succeeded) throw std::runtime_error(compiled.output);
            worker_.emplace(build_.scratch(),
                            PlainSetup(exercise_, Build::WorkerProgram(BuildMode::kChecked)));
        }
        Records numbered;
        for (std::size_t i = 0; i < calls.size(); ++i)
            numbered.Add({calls[i][0], calls[i][1], version});
        return worker_->Ask(numbered);
    }

private:
    static Exercise Patient(Exercise exercise) {
        exercise.name = kNoExercise;
        exercise.limits.compile_seconds = kTrustedCompileSeconds;
        return exercise;
    }

    Kit kit_{Sources(), Program().parent_path().parent_path() / "lib/bitlab"};
    Machine machine_{kit_, {}};
    Exercise exercise_ = Patient(LoadCourse(kit_).Find("div2"));
    Staged staged_{.files = {{}}, .header_files = 1};
    Build build_{machine_, exercise_, staged_};
    std::string source_;
    std::optional<Bitcode> bitcode_;
    std::optional<Worker> worker_;
};

inline const Domain kAnyIntAndCount = {{{INT_MIN, INT_MAX}, {0, 31}}};

/// One entry of a file in tests/prove/answers.
struct Sample {
    std::string name;
    /// This is "proved", or the call at which the prover must stop and some words of its reason.
    std::string expected;
    std::string code;
};

/// Each entry begins with a line "=== NAME: EXPECTED". The first one gives the right answers.
inline std::vector<Sample> ReadSamples(const std::string& file) {
    std::vector<Sample> samples;
    for (const std::string& line :
         Split(ReadFile(Sources() / "tests/prove/answers" / file), '\n')) {
        const std::size_t colon = line.find(": ");
        if (line.starts_with("=== ")) {
            samples.push_back({line.substr(4, colon - 4), line.substr(colon + 2)});
        } else {
            samples.back().code += line + "\n";
        }
    }
    return samples;
}

}  // namespace bitlab::test
