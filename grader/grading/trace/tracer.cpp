#include "trace/tracer.hpp"

#include "judge/judges.hpp"
#include "judge/memcheck.hpp"
#include "suite/show.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "trace/fold.hpp"
#include "trace/traced_copy.hpp"
#include "worker/trace.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kShortTraceSteps = 12;

void FindFirstWrongCharacter(const Answer& expected, const Answer& got, Recording& recording) {
    const auto right =
        static_cast<std::size_t>(std::ranges::mismatch(expected, got).in2 - got.begin());
    std::size_t printed = 0;
    for (const Recording::Row& row : recording.rows) {
        if (printed <= right && right < printed + row.printed) recording.telling_turns = row.turns;
        printed += row.printed;
    }
}

Recording Record(const Build& build, const Failure& outcome, const std::vector<Site>& sites) {
    const Staged& staged = build.staged();
    const Spec& spec = FindSpec(build.exercise().name);
    // The copies lie beside each other, so that they include each other and not the originals.
    for (std::size_t file = 0; file < staged.header_files; ++file)
        build.scratch().Write("copy/" + Staged::NameOf(file), TracedCopy(staged, file, sites));
    const bool never_ends = NeverEnds(outcome.kind);
    build.scratch().Write(
        "copy.cpp",
        Including("worker/trace.hpp") +
            ReplaceAll(WorkerDriver(staged, spec), Staged::NameOf(0), "copy/" + Staged::NameOf(0)) +
            Format("const bool bitlab_is_logging = bitlab_trace::StartLog({});\n", never_ends));
    if (!build.MakeTracedWorker("copy.cpp").succeeded) return {};

    WorkerSetup setup = PlainSetup(build.exercise(), Build::kTracedProgram);
    setup.log_fd = bitlab_trace::kLogFd;
    Worker worker(build.scratch(), setup);
    const Replies replies = worker.Ask(Records::Of(outcome.call_words));
    const bool was_answered = outcome.kind == Failure::kWrongAnswer;
    Recording recording = ReadRecording(worker.Log(), sites, staged, spec.words_are_sets,
                                        was_answered ? std::nullopt : std::optional(outcome.kind));
    if (spec.prints && was_answered)
        FindFirstWrongCharacter(FindModel(build.exercise().name).answer(outcome.call_words),
                                outcome.got_words, recording);
    const bool does_the_same =
        was_answered ? !replies.error && std::ranges::equal(replies.answers[0], outcome.got_words)
        : never_ends ? recording.is_cut
                     : replies.error && !replies.error->before_main;
    return does_the_same ? std::move(recording) : Recording();
}

}  // namespace

void AddTrace(const Build& build, Failure& outcome, std::size_t most_steps) try {
    if (!CanBeTraced(outcome)) return;
    const std::vector<Site> sites = ReadSites(Scanner::FindSites(build), build.staged(),
                                              FindSpec(build.exercise().name).prints);
    if (sites.empty()) return;
    const Recording recording = Record(build, outcome, sites);
    outcome.trace = Fold(recording, most_steps);
    outcome.short_trace = Fold(recording, kShortTraceSteps);
} catch (const Fault&) {
    // The verdict stands without a trace, but it is not kept for the next run.
    build.KeepOutOfCache();
}

Failure TryCall(const Build& build, Words call) {
    const std::string& name = build.exercise().name;
    InProcess model(FindModel(name).answer);
    std::vector<Transcript> groups = {TryCalls(build, Records::Of(call), model)};
    const Answer got = groups[0].answered.words();
    const SourceFacts facts = Scanner(build).Scan();
    if (!facts.Of(fact::kUnset).empty()) Memcheck(build, facts).Repeat(groups);
    const std::optional<Counterexample>& counterexample = groups[0].counterexample;
    if (!counterexample) {
        // show_difference shows the result only if two answers differ, so we make up the second.
        return {.call = FindSpec(name).show_call(call),
                .got = FindSpec(name).show_difference(call, got, Answer{~WordAt(got, 0)}).expected,
                .call_words = groups[0].asked.words(),
                .got_words = got};
    }
    Failure outcome = ExplainFailure(*counterexample, {}, build, facts);
    // One call is too little evidence to name a mistake.
    outcome.misconception.clear();
    outcome.advice.clear();
    return outcome;
}

}  // namespace bitlab
