#include "judge/loader_symbols.hpp"

#include <fmt/format.h>
#include <link.h>
#include <sys/auxv.h>

#include <span>

namespace bitlab {
namespace {

/// In hex; empty if `notes` hold none.
std::string BuildIdIn(std::span<const unsigned char> notes) {
    const auto padded = [](std::size_t size) { return (size + 3) / 4 * 4; };
    for (std::size_t at = 0; at + sizeof(ElfW(Nhdr)) <= notes.size();) {
        const auto& note = *reinterpret_cast<const ElfW(Nhdr)*>(&notes[at]);
        const std::size_t start = at + sizeof note + padded(note.n_namesz);
        at = start + padded(note.n_descsz);
        if (note.n_type != NT_GNU_BUILD_ID || at > notes.size()) continue;
        std::string hex;
        for (const unsigned char byte : notes.subspan(start, note.n_descsz))
            hex += fmt::format("{:02x}", byte);
        return hex;
    }
    return "";
}

int CollectLoaderId(dl_phdr_info* object, std::size_t /*size*/, void* id) {
    if (object->dlpi_addr != getauxval(AT_BASE)) return 0;
    for (const ElfW(Phdr) & segment : std::span(object->dlpi_phdr, object->dlpi_phnum)) {
        if (segment.p_type != PT_NOTE) continue;
        const auto* notes =
            reinterpret_cast<const unsigned char*>(object->dlpi_addr + segment.p_vaddr);
        *static_cast<std::string*>(id) += BuildIdIn({notes, segment.p_memsz});
    }
    return 1;
}

}  // namespace

fs::path LoaderSymbols() {
    std::string id;
    dl_iterate_phdr(CollectLoaderId, &id);
    if (id.size() < 3) return {};
    const fs::path file =
        kSymbolsFolder / ".build-id" / id.substr(0, 2) / (id.substr(2) + ".debug");
    return fs::exists(file) ? file : fs::path();
}

}  // namespace bitlab
