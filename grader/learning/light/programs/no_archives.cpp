// The full grader opens archives with libarchive, which the light route does not have.

#include "intake/archive.hpp"
#include "support/error.hpp"

void bitlab::VisitArchive(std::string_view /*bytes*/, const std::string& name,
                          const ArchiveVisitor& /*visit*/) {
    throw UserError("the light check cannot open " + name + ". Unpack it first.");
}
