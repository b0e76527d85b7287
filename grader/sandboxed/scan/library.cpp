#include "scan/library.hpp"

#include <cctype>

#include "course/rules.hpp"
#include "feedback/fact_kinds.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kMathFunctionsThatGiveIntegers =
    "ilogb ilogbf ilogbl lrint lrintf lrintl llrint llrintf llrintl lround lroundf lroundl llround "
    "llroundf llroundl";

bool Breaks(std::string_view rule, const std::string& name) {
    return IsAmong(name, RuleCalled(rule).library_names);
}

/// Names such as __lg and _Find_first belong to the compiler and its library.
bool IsReserved(const std::string& name) {
    return name.size() > 1 && name[0] == '_' &&
           (name[1] == '_' || std::isupper(static_cast<unsigned char>(name[1])) != 0);
}

bool IsMathFunction(CXCursor function, const std::string& name) {
    if (IsOwn(function)) {
        const CXTypeKind result = clang_getCanonicalType(clang_getCursorResultType(function)).kind;
        return result == CXType_Float || result == CXType_Double || result == CXType_LongDouble ||
               result == CXType_Complex || IsAmong(name, kMathFunctionsThatGiveIntegers);
    }
    const std::string header = HeaderOf(function);
    if (header == "complex" || header.starts_with("valarray")) return Breaks("cmath", name);
    return (IsAmong(header, "cmath specfun.h cmathcalls.h") || header.starts_with("mathcalls")) &&
           name != "abs";
}

/// A static function with no body and with an attribute such as weakref stands for another one.
bool IsAlias(CXCursor function) {
    return clang_getCursorLinkage(function) == CXLinkage_Internal &&
           clang_Cursor_hasAttrs(function) != 0;
}

/// Returns whether the code calls `function` by a name that standard C++ does not have.
bool IsNotStandard(CXCursor function, const std::string& name) {
    if (Breaks("builtins", name) || name.starts_with("stdc_")) return true;
    if (IsOwn(function)) return IsReserved(name) || IsAlias(function);

    const std::string space = NamespaceOf(function);
    const bool is_plain_call = function.kind != CXCursor_Constructor &&
                               function.kind != CXCursor_Destructor &&
                               !name.starts_with("operator");
    if (space == "std") return is_plain_call && IsReserved(name);
    // The iterators of the standard containers come from this namespace.
    if (space == "__gnu_cxx") return is_plain_call && !IsClass(OwnerOf(function));
    if (!space.empty()) return !IsAmong(space, "__cxxabiv1 __gnu_debug __pstl");
    // No other library is linked, so its functions can be called only if its header has their
    // bodies.
    return is_plain_call && !IsReserved(name) && !IsClass(OwnerOf(function)) &&
           clang_getCursorLinkage(function) == CXLinkage_Internal;
}

Fact ClassifyFunction(CXCursor function) {
    const std::string name = NameOf(function);
    if (name.starts_with("__builtin_")) return {"builtins", 0, name};
    // A function that is declared by hand and defined nowhere still comes from a library.
    const bool is_by_hand = function.kind == CXCursor_FunctionDecl &&
                            IsNull(clang_getCursorDefinition(function)) &&
                            IsNull(clang_getSpecializedCursorTemplate(function));
    if (IsOwn(DefinitionOf(function)) && !is_by_hand) return {};

    const std::string header = HeaderOf(function);
    if (header.ends_with("intrin.h")) return {"builtins", 0, name};
    if (header == "bit") return {"bit_header", 0, "std::" + name};
    if (Breaks("div_functions", name)) return {"div_functions", 0, name};
    if (Breaks("to_chars", name)) return {"to_chars", 0, "std::to_chars"};
    if (IsMathFunction(function, name)) return {"cmath", 0, name};
    if (!IsNotStandard(function, name)) return {};
    const std::string space = NamespaceOf(function);
    return {"builtins", 0, (space.empty() ? name : space + "::" + name) + fact::kNotStandard};
}

}  // namespace

Fact ClassifyLibrary(CXCursor target) {
    if (IsFunction(target)) {
        if (Fact fact = ClassifyFunction(target); !fact.kind.empty()) return fact;
    }
    if (IsOwn(target)) return {};
    const CXCursor owner = IsClass(target) ? target : OwnerOf(target);
    const std::string name = IsClass(owner) ? NameOf(owner) : "";
    if (Breaks("bitset", name)) return {"bitset", 0, "std::bitset"};
    if (Breaks("containers", name)) return {"containers", 0, "std::" + name};
    if (Breaks("division", name)) return {"division", 0, "std::" + name};
    if (IsAmong(name, "bit_and bit_or bit_xor bit_not")) return {fact::kBitwise};
    return {};
}

}  // namespace bitlab::scan
