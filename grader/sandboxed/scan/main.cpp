// bitlab-scan [OPTION...] FLAG... SOURCE   prints the facts of fact_kinds.hpp
// bitlab-scan FLAG... HEADER -o FILE       precompiles a library header for -include-pch
// bitlab-scan --sites FLAG... SOURCE       prints the sites of site.hpp
// The options are --puzzle, --prints and --linked=FILE, which lists offsets: see survey.hpp.
// This is a separate program so that Clang reads student code inside the sandbox.

#include <pthread.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iterator>

#include "scan/sites.hpp"
#include "scan/survey.hpp"

namespace bitlab::scan {
namespace {

/// Clang and the scanner go one level deeper for each operator of an expression, and for each call
/// in a chain of calls. Only the pages that they touch take memory.
constexpr std::size_t kStackBytes = std::size_t{1} << 30U;

struct Request {
    bool finds_sites = false;
    SurveyOptions options;
    std::vector<const char*> flags;
    const char* source = nullptr;
    const char* precompiled = nullptr;
};

Request ReadRequest(std::vector<const char*> words) {
    Request request;
    if (words.size() > 2 && std::string_view(words[words.size() - 2]) == "-o") {
        request.precompiled = words.back();
        words.resize(words.size() - 2);
    }
    request.source = words.back();
    words.pop_back();
    constexpr std::string_view kLinked = "--linked=";
    for (const std::string_view word : words) {
        if (word == "--sites") {
            request.finds_sites = true;
        } else if (word == "--puzzle") {
            request.options.is_puzzle = true;
        } else if (word == "--prints") {
            request.options.prints = true;
        } else if (word.starts_with(kLinked)) {
            std::ifstream file(std::string(word.substr(kLinked.size())));
            request.options.linked.insert(std::istream_iterator<unsigned>(file), {});
        } else {
            request.flags.push_back(word.data());
        }
    }
    return request;
}

int Serve(const Request& request) {
    const unsigned options = request.precompiled != nullptr
                                 ? CXTranslationUnit_ForSerialization |
                                       CXTranslationUnit_Incomplete |
                                       CXTranslationUnit_SkipFunctionBodies
                                 : CXTranslationUnit_KeepGoing;
    CXIndex index = clang_createIndex(/*excludeDeclarationsFromPCH=*/1, /*displayDiagnostics=*/0);
    CXTranslationUnit unit =
        clang_parseTranslationUnit(index, request.source, request.flags.data(),
                                   static_cast<int>(request.flags.size()), nullptr, 0, options);
    if (unit == nullptr) return 1;
    if (request.precompiled != nullptr)
        return clang_saveTranslationUnit(unit, request.precompiled, 0);
    if (request.finds_sites) {
        PrintSites(unit);
    } else {
        std::size_t size = 0;
        const char* text = clang_getFileContents(unit, clang_getFile(unit, request.source), &size);
        PrintFacts(unit, {text, size}, request.options);
    }
    return 0;
}

[[noreturn]] void* ServeAndExit(void* request) {
    const int status = Serve(*static_cast<const Request*>(request));
    std::fflush(stdout);
    std::_Exit(status);  // Freeing Clang's data first would only cost time.
}

/// A standard thread cannot be given a size of stack, so this uses the system's.
[[noreturn]] void ServeOnALargeStack(Request& request) {
    // Otherwise libclang parses in a thread of its own, with a stack of 8 MiB.
    setenv("LIBCLANG_NOTHREADS", "1", 1);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kStackBytes);
    if (pthread_t thread{}; pthread_create(&thread, &attributes, ServeAndExit, &request) == 0)
        pthread_join(thread, nullptr);
    // The machine has refused so much, and the usual stack is enough for almost all code.
    ServeAndExit(&request);
}

}  // namespace
}  // namespace bitlab::scan

int main(int argc, char** argv) {
    using namespace bitlab::scan;
    if (argc < 2) return 2;
    if (std::string_view(argv[1]) == "--version")
        return std::puts(Text(clang_getClangVersion()).c_str()) < 0 ? 1 : 0;
    Request request = ReadRequest({argv + 1, argv + argc});
    ServeOnALargeStack(request);
}
