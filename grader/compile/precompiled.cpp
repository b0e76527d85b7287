#include "compile/precompiled.hpp"

#include "support/hash.hpp"
#include "support/text.hpp"

namespace bitlab {

Precompiled::Precompiled(const Workshop& workshop, std::string header,
                         std::vector<std::string> command)
    : workshop_(workshop), header_(std::move(header)), command_(std::move(command)) {
    // An update of GoogleTest changes its headers and leaves the compiler as it is.
    key_ = Fingerprint(
        {header_, Join(command_, " "), FileIdentity(workshop.tools.compiler),
         LibraryHeaderIdentity(header_),
         command_.front() == kScanner ? FileIdentity(workshop.kit.lib / kScanner) : ""});
}

bool Precompiled::LendTo(const Scratch& scratch, const std::string& name) const {
    if (header_.empty() || !HasRoom(scratch.path(), kLargeFileMegabytes)) return false;
    std::optional<Scratch> clean;  // no student's file is ever near
    const auto file = workshop_.cache.LargeFile(key_, [&]() -> std::optional<fs::path> {
        clean.emplace(workshop_.sandbox);
        clean->Write("library.hpp", "#include <" + header_ + ">\n");
        clean->MakeWritable("out");
        LendScanner(workshop_, *clean);
        Launch launch{.command = command_, .writable = "out"};
        launch.command.insert(launch.command.end(), {"library.hpp", "-o", "out/precompiled"});
        if (!ToolRun(*clean, launch).Finish().succeeded) return std::nullopt;
        return *clean / "out/precompiled";
    });
    return file && scratch.TryLend(name, *file);
}

std::string HeaviestHeader(const std::set<std::string>& library_headers) {
    for (const char* header : {"bits/stdc++.h", "iostream", "string", "vector"}) {
        if (library_headers.contains(header)) return header;
    }
    return "";
}

void LendScanner(const Workshop& workshop, const Scratch& scratch) {
    scratch.Lend(kScanner, workshop.kit.lib / kScanner);
}

}  // namespace bitlab
