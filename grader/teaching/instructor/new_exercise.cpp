#include "instructor/new_exercise.hpp"

#include <unistd.h>

#include <set>

#include "course/course_files.hpp"
#include "course/summary.hpp"
#include "formats/rubric.hpp"
#include "instructor/statement.hpp"
#include "intake/locate.hpp"
#include "model/contract.hpp"
#include "reports/page.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::string_view kSmallLetters = "abcdefghijklmnopqrstuvwxyz_0123456789";

/// Returns each file's template and its path in the course, in the order in which they are filled
/// in.
std::vector<std::pair<std::string, fs::path>> FilesOf(const Kit& kit, const std::string& name) {
    const std::string stem = name + "/" + name;
    const auto spec = [&](const char* file) { return SpecPath(kit, fs::path(name) / file); };
    return {{"statement.md", StatementOf(name)},
            {"stub.hpp", "exercises/" + stem + ".hpp"},
            {"stub_test.cpp", "exercises/" + stem + "_test.cpp"},
            {"reference.hpp", "solutions/" + stem + ".hpp"},
            {"reference_test.cpp", "solutions/" + stem + "_test.cpp"},
            {"model.cpp", spec("model.cpp")},
            {"suite.cpp", spec("suite.cpp")},
            {"prose.md", spec("prose.md")}};
}

/// Refuses the keywords that someone may well choose, because the spec would not compile.
bool IsName(const std::string& word) {
    constexpr std::string_view kKeywords =
        " and or xor not compl bitand bitor and_eq or_eq xor_eq not_eq union class new delete "
        "default case switch register auto const signed unsigned bool char short int long void "
        "main ";
    return !word.empty() && Lower(word).find_first_not_of(kSmallLetters) == std::string::npos &&
           word[0] > '9' && !Contains(kKeywords, " " + word + " ");
}

/// Reads a type and then a name, as in "unsigned int n".
Parameter ReadTypedName(const std::string& text, bool may_be_void) {
    std::vector<std::string> words = Split(ReplaceAll(text, "std::", ""), ' ');
    for (const char* filler : {"", "const", "constexpr", "inline"}) std::erase(words, filler);
    if (words.size() > 1 && IsName(words.back())) {
        Parameter read{words.back()};
        words.pop_back();
        if (words.size() > 1 && words.back() == "int") words.pop_back();
        const std::string written = Join(words, " ");
        read.type = kVoid;
        for (const Type& type : kTypes) {
            if (written == type.name || written == type.alias) read.type = type;
        }
        if (read.type.bits > 0 || (may_be_void && written == kVoid.name)) return read;
    }
    throw UserError(Format(
        "cannot read \"{}\" as a type and a name. Declare a function with one or more parameters, "
        "as in 'int Half(int x)', and use bool or integer types of up to 32 bits. The result may "
        "also be void, if the function prints. For anything else, see docs/adding-an-exercise.md.",
        Trim(text)));
}

Signature ReadDeclaration(std::string text) {
    for (const char* space : {"\t", "\r", "\n", ";"}) text = ReplaceAll(text, space, " ");
    text = Trim(text);
    const std::size_t open = text.find('(');
    if (open == std::string::npos || !text.ends_with(')'))
        throw UserError("give the function's declaration in quotes, as in 'int Half(int x)'.");
    const Parameter head = ReadTypedName(text.substr(0, open), true);
    Signature signature{head.type, head.name};
    std::set<std::string> names;
    for (const std::string& piece :
         Split(text.substr(open + 1, text.size() - open - 2) + " ", ',')) {
        const std::string name =
            signature.parameters.emplace_back(ReadTypedName(piece, false)).name;
        if (!names.insert(name).second)
            throw UserError("two parameters are called " + name + ". Rename one.");
    }
    return signature;
}

PageData FieldsOf(const std::string& name, const Signature& signature) {
    std::vector<std::string> types;
    std::vector<std::string> names;
    for (const Parameter& parameter : signature.parameters) {
        types.emplace_back(parameter.type.name);
        names.push_back("{\"" + parameter.name + "\"}");
    }
    const std::string declaration = signature.Declaration();
    return {{"name", name},
            {"function", signature.name},
            {"prints", signature.Prints()},
            {"declaration", declaration},
            {"stub_declaration", signature.Declaration("[[maybe_unused]] ")},
            {"prototype", Format("{}({})", signature.result.name, Join(types, ", "))},
            {"parameters", declaration.substr(declaration.find('('))},
            {"parameter_names", "{" + Join(names, ", ") + "}"},
            {"zero", std::string(signature.Prints()           ? "\"\""
                                 : signature.result.bits == 1 ? "false"
                                                              : "0")}};
}

void RequireRoomForExercise(const Kit& kit, const std::string& name) {
    kit.RequireInstructorsCopy("new");
    if (kit.course == kit.root && kit.IsInstalled())
        throw UserError(
            "the stock course is part of this installation. Start your own with bitlab init DIR, "
            "and add --course DIR.");
    if (access(kit.course.c_str(), W_OK) != 0)
        throw UserError("cannot write to " + kit.course.string() + ". Work in a copy of your own.");
    if (!IsName(name) || name != Lower(name) || name.ends_with("_test"))
        throw UserError("\"" + name +
                        "\" cannot name an exercise. Use lower-case letters, digits and _, as in "
                        "swap_bits, and no C++ keyword.");
    for (const std::string& other : LoadWholeCourse(kit).Names()) {
        if (Simplified(other) == Simplified(name))
            throw UserError("there is an exercise " + other + " already. Choose another name.");
    }
    for (const auto& [source, path] : FilesOf(kit, name)) {
        if (IsThere(kit.course / path))
            throw UserError(path.string() + " is there already. Move it, or choose another name.");
    }
}

}  // namespace

void WriteNewExercise(const Kit& kit, const std::string& name, const std::string& declaration) {
    RequireRoomForExercise(kit, name);
    const PageData fields = FieldsOf(name, ReadDeclaration(declaration));
    const auto render = [&](const std::string& source) {
        return RenderPage(kit, "grader/teaching/instructor/templates/" + source + ".in", fields);
    };
    for (const auto& [source, path] : FilesOf(kit, name))
        WriteFile(kit.course / path, render(source));

    const fs::path rubric = fs::canonical(CourseFile(kit));
    const std::string before = ReadFile(rubric);
    WriteFile(rubric, before + (before.ends_with('\n') ? "" : "\n") + render("rubric_entry.yaml"));
    try {
        const fs::path statement = kit.course / StatementOf(name);
        WriteFile(statement,
                  WithRubricSections(kit, LoadWholeCourse(kit).Find(name), ReadFile(statement)));
    } catch (const UserError&) {
        WriteFile(rubric, before);
        for (const auto& [source, path] : FilesOf(kit, name)) {
            std::error_code is_not_empty;
            fs::remove(kit.course / path);
            fs::remove(kit.course / path.parent_path(), is_not_empty);
        }
        throw UserError("cannot add a line to " + rubric.string() +
                        ". Make sure that it ends with the exercises, "
                        "each indented by two spaces, and run again.");
    }
    if (NeedsSummary(kit)) WriteFile(kit.course / kCourseSummary, Summarise(LoadCourse(kit)));
}

std::vector<fs::path> RequiredFiles(const std::string& name) {
    const fs::path folder = StatementOf(name).parent_path();
    return {StatementOf(name), folder / (name + ".hpp"), folder / (name + "_test.cpp")};
}

void RequireStudentFiles(const Kit& kit, const std::string& name) {
    for (const fs::path& path : RequiredFiles(name)) {
        if (!fs::is_regular_file(kit.course / path))
            throw UserError("the course has no " + path.string() + ". Add it.");
    }
}

std::vector<std::string> LeftToFillIn(const Kit& kit, const std::string& name) {
    constexpr std::string_view kMark = "FILL IN:";
    std::vector<std::string> left;
    for (const auto& [source, path] : FilesOf(kit, name)) {
        int number = 0;
        for (const std::string& line : Split(TryReadFile(kit.course / path).value_or(""), '\n')) {
            ++number;
            if (!Contains(line, kMark)) continue;
            left.push_back(
                Format("{}:{}: {}", path.string(), number,
                       PrintableLine(Trim(line.substr(line.find(kMark) + kMark.size())))));
        }
    }
    return left;
}

}  // namespace bitlab
