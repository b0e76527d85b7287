// A format can be put together while the program runs, where no scanner can read it. So the checked
// worker looks at each format on its way to the library, and notes where a %b came from.

#include "runtime/binary_formats.hpp"

#include <link.h>
#include <unistd.h>

#include <cstdarg>
#include <cstdio>
#include <cwchar>

#include "feedback/binary_conversion.hpp"

namespace {

enum class Target { kStandardError, kOutput, kString };

Target TargetOf(int descriptor) {
    return descriptor == STDERR_FILENO ? Target::kStandardError : Target::kOutput;
}

/// A stream with no descriptor writes to memory.
Target TargetOf(std::FILE* file) {
    return fileno(file) < 0 ? Target::kString : TargetOf(fileno(file));
}

/// The program is the first object that the loader lists.
std::uintptr_t LoadAddress() {
    std::uintptr_t address = 0;
    const auto take_first = [](dl_phdr_info* object, std::size_t /*size*/, void* result) {
        *static_cast<std::uintptr_t*>(result) = object->dlpi_addr;
        return 1;
    };
    dl_iterate_phdr(take_first, &address);
    return address;
}

template <typename Char>
void Inspect(const Char* format, Target target, const void* return_address) {
    if (format == nullptr || target == Target::kStandardError ||
        !bitlab::HasBinaryConversion(std::basic_string_view(format)))
        return;
    std::uint64_t& first = target == Target::kString ? bitlab::binary_formats->into_string
                                                     : bitlab::binary_formats->printed;
    // The byte before the return address belongs to the call.
    if (first == 0) first = reinterpret_cast<std::uintptr_t>(return_address) - 1 - LoadAddress();
}

}  // namespace

// This defines the wrappers of NAME and vNAME. The parameters before the format are in parentheses,
// and so are their names. Only a macro can write functions with C's variable arguments.
#define BITLAB_LIST(...) __VA_ARGS__
#define BITLAB_WRAP(name, Char, target, parameters, arguments)                           \
    int __real_v##name(BITLAB_LIST parameters const Char* format, std::va_list values);  \
    int __wrap_v##name(BITLAB_LIST parameters const Char* format, std::va_list values) { \
        Inspect(format, target, __builtin_return_address(0));                            \
        return __real_v##name(BITLAB_LIST arguments format, values);                     \
    }                                                                                    \
    int __wrap_##name(BITLAB_LIST parameters const Char* format, ...) {                  \
        Inspect(format, target, __builtin_return_address(0));                            \
        std::va_list values;                                                             \
        va_start(values, format);                                                        \
        const int length = __real_v##name(BITLAB_LIST arguments format, values);         \
        va_end(values);                                                                  \
        return length;                                                                   \
    }

// NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names
extern "C" {
BITLAB_WRAP(printf, char, TargetOf(stdout), (), ())
BITLAB_WRAP(fprintf, char, TargetOf(file), (std::FILE * file, ), (file, ))
BITLAB_WRAP(dprintf, char, TargetOf(descriptor), (int descriptor, ), (descriptor, ))
BITLAB_WRAP(sprintf, char, Target::kString, (char* text, ), (text, ))
BITLAB_WRAP(snprintf, char, Target::kString, (char* text, std::size_t size, ), (text, size, ))
BITLAB_WRAP(asprintf, char, Target::kString, (char** text, ), (text, ))
BITLAB_WRAP(wprintf, wchar_t, TargetOf(stdout), (), ())
BITLAB_WRAP(fwprintf, wchar_t, TargetOf(file), (std::FILE * file, ), (file, ))
BITLAB_WRAP(swprintf, wchar_t, Target::kString, (wchar_t * text, std::size_t size, ),
            (text, size, ))
}
// NOLINTEND(clang-diagnostic-reserved-identifier)
