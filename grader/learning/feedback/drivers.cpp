#include "feedback/drivers.hpp"

#include <algorithm>
#include <span>

#include "support/text.hpp"

namespace bitlab {
namespace {

/// Puts `ours` out of reach of the student's macros, which come back afterwards.
std::string Shielded(const std::string& ours, const Staged& staged, const Spec& spec) {
    if (staged.macros.contains(spec.symbol)) return ours;  // The answer itself is a macro.
    std::string before;
    std::string after;
    for (const std::string& macro : staged.macros) {
        before += Format("#ifdef {0}\n#pragma push_macro(\"{0}\")\n#undef {0}\n#endif\n", macro);
        after += Format("#pragma pop_macro(\"{}\")\n", macro);
    }
    return before + ours + after;
}

/// Whether a template may take a reference whose type it deduces. Such a template accepts a const
/// set even if its body cannot work with one, and trying that would stop the whole build.
bool MayDeduceConst(const StagedFile& file) {
    std::string code = file.text;
    std::erase_if(code,
                  [](char letter) { return letter == ' ' || letter == '\t' || letter == '\n'; });
    for (const char* sign : {"<class", "<typename", ",class", ",typename"}) {
        if (Contains(code, sign)) return true;
    }
    for (std::size_t at = 0; (at = code.find("auto&", at)) != std::string::npos; ++at) {
        // A variable goes on with one of the other characters.
        const std::size_t end = code.find_first_of(",):=[{", at);
        if (end != std::string::npos && (code[end] == ',' || code[end] == ')')) return true;
    }
    return false;
}

std::string IncludingAdapter(const Staged& staged, const Spec& spec) {
    const auto headers = std::span(staged.files).first(staged.header_files);
    const bool avoids_const =
        spec.set_class && std::any_of(headers.begin(), headers.end(), MayDeduceConst);
    return (avoids_const ? kWithoutConstSets : "") + Including("adapter.hpp");
}

}  // namespace

FileTexts KitHeaders(const Kit& kit, const std::string& exercise) {
    FileTexts headers = {{"adapter.hpp", FindSpec(exercise).adapter},
                         {"stand_in.hpp", FindSpec(exercise).stand_in}};
    for (const fs::path& path : fs::directory_iterator(kit.root / "grader/authoring/worker")) {
        if (path.extension() == ".hpp")
            headers["worker/" + path.filename().string()] = ReadFile(path);
    }
    for (const auto& [path, text] : AllSpecSources(kit, exercise)) {
        if (path.starts_with(exercise + "/") && !path.ends_with(".cpp"))
            headers[path.substr(exercise.size() + 1)] = text;
    }
    return headers;
}

std::string Including(const std::string& name) {
    return "#include \"" + name + "\"\n";
}

std::string HeaderDriver() {
    return Including("worker/prelude.hpp") + Including(Staged::NameOf(0));
}

std::string WorkerDriver(const Staged& staged, const Spec& spec) {
    return HeaderDriver() + Shielded(IncludingAdapter(staged, spec), staged, spec);
}

std::string TestsDriver(const Staged& staged, const Spec& spec, TestTarget target) {
    const std::string tests = Including(Staged::NameOf(staged.header_files));
    std::string source = Including("gtest/gtest.h");
    if (target == TestTarget::kOwnHeader) return source + WorkerDriver(staged, spec) + tests;

    if (target == TestTarget::kStandInWithoutConstexpr) {
        // The library needs its constexpr, so it comes first.
        for (const std::string& name : staged.library_headers_of_tests) {
            source += Format("#if __has_include(<{0}>)\n#include <{0}>\n#endif\n", name);
        }
    }
    // The stand-in of a class derives from it.
    source += spec.has_operations ? "#define final\n" + HeaderDriver() + "#undef final\n"
                                  : HeaderDriver();
    source += Shielded(IncludingAdapter(staged, spec) + Including("stand_in.hpp"), staged, spec);
    if (target == TestTarget::kStandInWithoutConstexpr) source += "#define constexpr const\n";
    return source + tests;
}

}  // namespace bitlab
