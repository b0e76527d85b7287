#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace bitlab {

/// Returns the hash in hex, as sha256sum prints it.
std::string Sha256(std::string_view bytes);

/// Hashes several pieces together. Moving a byte from one piece to the next changes the hash.
std::string Fingerprint(const std::vector<std::string>& pieces);

/// Hashes the paths and the contents of files.
std::string FingerprintOfFiles(const std::map<std::string, std::string>& files);

}  // namespace bitlab
