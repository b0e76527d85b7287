#include "suite/function_spec.hpp"

#include <algorithm>
#include <cmath>

#include "suite/show.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

bool TakesAnyWord(const Parameter& parameter) {
    return parameter.most - parameter.least == UINT_MAX;
}

std::string Cast(std::string_view type, const std::string& expression) {
    return "static_cast<" + std::string(type) + ">(" + expression + ")";
}

// The adapter and the stand-in are plain code and not templates, because the student's function
// may be a macro, and because a student reads the compiler's errors about them.
std::string AdapterText(const Signature& signature) {
    std::vector<std::string> arguments;
    for (const Parameter& parameter : signature.parameters)
        arguments.push_back(Cast(parameter.type.name, Format("call[{}]", arguments.size())));
    std::string body = Format("{}({});\n", signature.name, Join(arguments, ", "));
    if (!signature.Prints()) {
        body =
            Format("auto returned = {}const {} result = returned;\n", body, signature.result.name) +
            "bitlab::PutResult(result, returned, reply);\n";
    }
    return "#include \"worker/result.hpp\"\n"
           "bool bitlab::Serve(const Word* call, [[maybe_unused]] Reply& reply) {\n" +
           body + "return true;\n}\n";
}

std::string StandInText(const Signature& signature) {
    std::vector<std::string> words;
    for (const Parameter& parameter : signature.parameters)
        words.push_back(Cast("unsigned", parameter.name));
    const std::string call = "({" + Join(words, ", ") + "})";
    const std::string body = signature.Prints()
                                 ? "bitlab::AskAndPrint" + call
                                 : Cast(signature.result.name, "bitlab::AskFew" + call + "[0]");
    const Signature renamed{signature.result, "bitlab_" + signature.name, signature.parameters};
    return "#include \"worker/stand_in.hpp\"\ninline " + renamed.Declaration() + " { return " +
           body + "; }\n#define " + signature.name + " " + renamed.name + "\n";
}

Value ResultValue(const Type& type, Word word) {
    if (type.bits == 1) return BoolValue(word);
    return {std::to_string(type.ValueOf(word)), BinaryDigits(word, type.bits)};
}

std::string CallText(const Signature& signature, Words call) {
    std::vector<std::string> arguments;
    for (const Parameter& parameter : signature.parameters) {
        const Word word = call[arguments.size()];
        arguments.push_back(parameter.type.least < 0 ? IntName(word)
                                                     : ResultValue(parameter.type, word).text);
    }
    return signature.name + "(" + Join(arguments, ", ") + ")";
}

}  // namespace

void CompleteSpec(const Signature& signature, Spec& spec) {
    spec.symbol = signature.name;
    spec.declaration = signature.Declaration();
    spec.adapter = AdapterText(signature);
    spec.stand_in = StandInText(signature);
    spec.show_call = std::bind_front(CallText, signature);
    for (std::size_t i = 0; i < signature.parameters.size(); ++i) spec.free_words.push_back(i);
    spec.domain = {signature.AllCalls()};
    spec.calls_with = [&signature](Words values) {
        return std::vector<Answer>(values.size() == signature.parameters.size() ? 1 : 0,
                                   {values.begin(), values.end()});
    };
    if (!spec.workload) spec.workload = RandomCalls(signature);
    spec.prints = signature.Prints();
    if (spec.prints) {
        spec.show_difference = TextDifference;
        spec.accepts = SameButForLineEnd;
        // Printing takes thousands of instructions, so fewer calls go through valgrind.
        spec.workload_calls = std::min<std::size_t>(spec.workload_calls, 256);
        spec.memcheck_calls = std::min<std::size_t>(spec.memcheck_calls, 256);
        return;
    }
    spec.show_difference = [type = signature.result](Words /*call*/, Words expected, Words got) {
        if (HasTrueValue(got))
            return TrueValueDifference(type.ValueOf(expected[0]), type.name, got);
        return Difference{ResultValue(type, expected[0]), ResultValue(type, WordAt(got, 0))};
    };
    spec.takes_any_word = signature.parameters.size() == 1 && TakesAnyWord(signature.parameters[0]);
}

Generator RandomCalls(const Signature& signature) {
    return [&signature, call = std::vector<Word>()](Random& random, Records& calls) mutable {
        call.clear();
        for (const Parameter& parameter : signature.parameters) {
            const auto size = static_cast<std::size_t>(parameter.most - parameter.least + 1);
            call.push_back(TakesAnyWord(parameter) ? random.Varied()
                                                   : ToWord(parameter.least + random.Below(size)));
        }
        calls.Add(call);
    };
}

Records EdgeCalls(const Signature& signature) {
    // A parameter has up to 2,000 edges, so with several of them only the simplest are combined.
    constexpr double kMostCalls = 100'000;
    const auto most_each = static_cast<std::size_t>(
        std::pow(kMostCalls, 1.0 / static_cast<double>(signature.parameters.size())));
    std::vector<std::vector<Word>> lists;
    for (const Parameter& parameter : signature.parameters) {
        std::vector<Word>& edges = lists.emplace_back(EdgeInts(parameter.least, parameter.most));
        edges.resize(std::min(edges.size(), most_each));
        for (const long long end : {parameter.least, parameter.most}) {
            if (std::count(edges.begin(), edges.end(), ToWord(end)) == 0)
                edges.push_back(ToWord(end));
        }
    }
    return Combinations(lists);
}

}  // namespace bitlab
