#include "scan/library.hpp"

#include <cctype>

#include "feedback/fact_kinds.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kContainers =
    "array vector deque list forward_list set multiset map multimap unordered_set "
    "unordered_multiset unordered_map unordered_multimap stack queue priority_queue valarray";
constexpr std::string_view kMathFunctions =
    "pow sqrt exp log log10 sin cos tan sinh cosh tanh asin acos atan atan2 polar";
constexpr std::string_view kMathFunctionsThatGiveIntegers =
    "ilogb ilogbf ilogbl lrint lrintf lrintl llrint llrintf llrintl lround lroundf lroundl llround "
    "llroundf llroundl";
/// Most of what POSIX and GNU add to the C library is harmless, as write and usleep are. These few
/// work on bits, or find any other function by its name.
constexpr std::string_view kForbiddenExtensions = "ffs ffsl ffsll dlopen dlmopen dlsym dlvsym";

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
    if (header == "complex" || header.starts_with("valarray")) return IsAmong(name, kMathFunctions);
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
    if (IsAmong(name, kForbiddenExtensions) || name.starts_with("stdc_")) return true;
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
    if (IsAmong(name, "div ldiv lldiv imaxdiv")) return {"div_functions", 0, name};
    if (name == "to_chars") return {"to_chars", 0, "std::to_chars"};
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
    if (IsAmong(name, "bitset dynamic_bitset")) return {"bitset", 0, "std::bitset"};
    if (IsAmong(name, kContainers)) return {"containers", 0, "std::" + name};
    if (IsAmong(name, "divides modulus")) return {"division", 0, "std::" + name};
    if (IsAmong(name, "bit_and bit_or bit_xor bit_not")) return {fact::kBitwise};
    return {};
}

}  // namespace bitlab::scan
