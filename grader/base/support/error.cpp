#include "support/error.hpp"

#include <cerrno>
#include <system_error>

namespace bitlab {

Fault SystemFault(const std::string& action) {
    const int code = errno;
    std::string message = "cannot " + action + ": " + std::generic_category().message(code) + ".";
    if (code == ENOSPC || message.find("quota") != std::string::npos)
        message += " Free some disk space and run again.";
    return Fault{message};
}

}  // namespace bitlab
