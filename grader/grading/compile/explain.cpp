
#include "compile/build.hpp"
#include "feedback/compile_errors.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns nothing unless the compiler was stopped by a limit.
std::string ExplainLimit(const Compiled& compiled, const std::string& what, double seconds) {
    const char* advice =
        "Look for a macro, template, #include or constexpr computation that never ends or is huge.";
    if (compiled.timed_out) {
        return Format("Compiling {} took more than {} s and was stopped. {}", what,
                      FormatPoints(seconds), advice);
    }
    for (const char* sign :
         {"out of memory", "memory exhausted", "size limit exceeded", "File too large"}) {
        if (Contains(compiled.output, sign)) {
            return Format("Compiling {} needed too much memory or disk and was stopped. {}", what,
                          advice);
        }
    }
    return "";
}

}  // namespace

Message Build::ExplainWorkerFailure(const Compiled& compiled) const {
    const double seconds = exercise().limits.compile_seconds;
    const std::string limit = ExplainLimit(compiled, "this header", seconds);
    if (!limit.empty()) return staged().At(0, 0, limit);
    MakeCanary();
    // With none of our code after the header, every error is the student's.
    scratch_.Write("alone.cpp", HeaderDriver());
    const Compiled alone = Compile({"alone", seconds, {"-fsyntax-only", "alone.cpp"}});
    return ExplainHeaderErrors(*this, compiled.output,
                               alone.succeeded ? std::nullopt : std::optional(alone.output));
}

Message Build::ExplainTestsFailure(const Compiled& compiled) const {
    const std::string limit = ExplainLimit(compiled, "your tests", TestsSeconds());
    if (!limit.empty()) return staged().At(staged().header_files, 0, limit);
    MakeCanaryTests();
    return ExplainTestErrors(staged(), compiled.output);
}

}  // namespace bitlab
