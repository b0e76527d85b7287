#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "posix/files.hpp"

struct archive;

namespace bitlab {

/// Packs files into a zip in memory. The same files always give the same bytes. Throws Fault.
class ZipWriter {
public:
    ZipWriter();

    /// A file that opens with #! becomes executable.
    void Add(const std::string& path, std::string_view bytes);

    std::string Finish();

private:
    void Check(long status) const;

    Descriptor packed_ = MemoryFile();
    std::unique_ptr<archive, int (*)(archive*)> zip_;
};

/// Whether a ZipWriter packed this file, and nothing in it has been added or replaced since.
bool IsOwnZip(const fs::path& path);

}  // namespace bitlab
