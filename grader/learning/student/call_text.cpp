#include "student/call_text.hpp"

#include <algorithm>
#include <cctype>

#include "student/commands.hpp"
#include "suite/spec.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// A call's values, and the text around them. "{1} + 3" has the shape "$+#".
struct Pieces {
    std::string shape;
    std::vector<Word> values;

    bool operator==(const Pieces&) const = default;
};

bool IsLetterOrDigit(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '\'';
}

Pieces TakeApart(std::string_view text) {
    Pieces pieces;
    while (!(text = Trim(text)).empty()) {
        const bool is_sign =
            text[0] == '-' && (pieces.shape.ends_with('(') || pieces.shape.ends_with(','));
        std::size_t size = text[0] == '{' ? std::min(text.find('}'), text.size() - 1) + 1 : 1;
        while ((is_sign || IsLetterOrDigit(text[0])) && size < text.size() &&
               IsLetterOrDigit(text[size]))
            ++size;
        const std::string word = Lower(text.substr(0, size));
        text.remove_prefix(size);
        const bool is_number = is_sign || std::isdigit(static_cast<unsigned char>(word[0])) != 0 ||
                               word.ends_with("_min") || word.ends_with("_max");
        if (word == "true" || word == "false") {
            pieces.values.push_back(word == "true" ? 1 : 0);
        } else if (is_number || word[0] == '{') {
            pieces.values.push_back(BitsOfValue(word));
        } else {
            pieces.shape += word;
            continue;
        }
        pieces.shape += word[0] == '{' ? '$' : '#';
    }
    return pieces;
}

}  // namespace

// A spec has no parser. It lists the calls that could have these values, and we pick the one that
// it would write as the student did.
std::optional<std::vector<Word>> ParseCall(const std::string& exercise, const std::string& text) {
    const Spec& spec = FindSpec(exercise);
    if (!spec.calls_with) return std::nullopt;
    const Pieces typed = TakeApart(text);
    for (const std::vector<Word>& call : spec.calls_with(typed.values)) {
        const Pieces shown = TakeApart(spec.show_call(call));
        if (shown.shape != typed.shape) continue;
        if (shown != typed || !FindModel(exercise).in_domain(call)) {
            throw UserError(
                Format("{} has a value that the exercise does not allow. "
                       "exercises/{}/README.md says which are allowed.",
                       PrintableLine(text), exercise));
        }
        return call;
    }
    return std::nullopt;
}

std::string ExampleCall(const std::string& exercise) {
    const Spec& spec = FindSpec(exercise);
    Records calls;
    Random random(0);
    spec.workload(random, calls);
    std::vector<Word> call(calls[0].begin(), calls[0].end());
    for (const std::size_t place : spec.free_words) call[place] = 3;
    return spec.show_call(FindModel(exercise).in_domain(call) ? Words(call) : calls[0]);
}

}  // namespace bitlab
