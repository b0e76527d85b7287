#include "posix/hash.hpp"

#include <openssl/sha.h>

#include <array>

#include "support/text.hpp"

namespace bitlab {

std::string Sha256(std::string_view bytes) {
    std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
    SHA256(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), digest.data());
    std::string hex;
    for (const unsigned char byte : digest) hex += Hex(byte, 2);
    return Lower(hex);
}

std::string Fingerprint(const std::vector<std::string>& pieces) {
    std::string joined;
    for (const std::string& piece : pieces) joined += std::to_string(piece.size()) + ":" + piece;
    return Sha256(joined);
}

std::string FingerprintOfFiles(const std::map<std::string, std::string>& files) {
    std::vector<std::string> pieces;
    for (const auto& [path, bytes] : files) pieces.insert(pieces.end(), {path, bytes});
    return Fingerprint(pieces);
}

}  // namespace bitlab
