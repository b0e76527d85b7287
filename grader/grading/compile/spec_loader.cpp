#include "compile/spec_loader.hpp"

#include <cxxabi.h>
#include <dlfcn.h>

#include <cstdlib>
#include <memory>

#include "compile/spec_compiler.hpp"
#include "feedback/drivers.hpp"
#include "posix/hash.hpp"
#include "posix/jobs.hpp"
#include "suite/run.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

struct LoadedSpec {
    std::string key;
    std::string model_object;
    /// This stays open, since dlopen knows a library by its path, and the number is part of that.
    Descriptor library;
};

std::map<std::string, LoadedSpec> loaded_specs;

SpecUnit UnitOf(const Kit& kit, const std::string& exercise, const std::string& file) {
    const std::string path = SpecPath(kit, exercise + "/" + file);
    SpecUnit unit{{exercise + "/" + file},
                  SpecSources(kit, exercise, {file}),
                  Format("the course's {} does not compile. Fix it, and run again:", path)};
    if (unit.sources.empty())
        throw UserError(Format("the course has no {}. Add it, or take {} out of {}.", path,
                               exercise, kCourseFile));
    return unit;
}

/// Returns how many models, Specs and groups are registered under each name.
std::map<std::string, int> CountRegistered() {
    std::map<std::string, int> counts = CountGroups();
    for (const auto& entry : AllModels()) ++counts[entry.first];
    for (const auto& entry : AllSpecs()) ++counts[entry.first];
    return counts;
}

[[noreturn]] void ThrowWhyNotLoaded(const std::string& exercise, const std::string& reason) {
    constexpr std::string_view kLead = "undefined symbol: ";
    if (!Contains(reason, kLead))
        throw Fault("cannot load the spec of " + exercise + ": " + reason);
    const std::string symbol = reason.substr(reason.find(kLead) + kLead.size());
    const std::unique_ptr<char, void (*)(void*)> name(
        abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, nullptr), std::free);
    throw UserError(
        Format("the spec of {} uses {}, which is defined nowhere. Define it in its model.cpp or "
               "suite.cpp.",
               exercise, name ? name.get() : symbol));
}

/// Loads from memory what the cache's checksum has covered. That also works where the cache lies on
/// a disk that runs no programs.
Descriptor OpenLibrary(const std::string& exercise, const std::string& library) {
    Descriptor file = MemoryFile();
    WriteAll(file, library, "a file in memory");
    std::map<std::string, int> before = CountRegistered();
    if (dlopen(Format("/proc/self/fd/{}", file.get()).c_str(), RTLD_NOW) == nullptr)
        ThrowWhyNotLoaded(exercise, dlerror());
    CompleteSpecs();

    const auto require = [&](bool holds, const std::string& problem) {
        if (!holds) throw UserError(Format("the spec of {} {}", exercise, problem));
    };
    // A name that was left in a copied spec would change another exercise's marks.
    for (const auto& [name, count] : CountRegistered()) {
        require(name == exercise || count == before[name],
                Format("has the name {0} in a TEST or a Register call. Write {1} there.", name,
                       exercise));
    }
    require(AllModels().contains(exercise),
            "has no model. Call RegisterFunction or RegisterModel in its model.cpp.");
    require(AllSpecs().contains(exercise), "has no Spec. Call RegisterSpec in its suite.cpp.");
    require(CountGroups().contains(exercise),
            Format("has no group. Add a TEST({}, name) to its suite.cpp.", exercise));
    return file;
}

/// Loads a new library in a process of its own, where a crash can be explained.
void TryLibrary(const std::string& exercise, const std::string& library) {
    const std::string failure = Format(
        "the spec of {} fails while it is loaded. Check how its global variables get their values.",
        exercise);
    const auto load = [&](std::size_t /*job*/) {
        try {
            OpenLibrary(exercise, library);
        } catch (const std::logic_error& error) {
            throw UserError(failure + " It says: " + error.what());
        }
        return std::string();
    };
    RunJobs(1, 1, load, [&](std::size_t /*job*/, const JobOutcome& outcome) {
        if (outcome.kind == JobOutcome::kCrash) throw UserError(failure);
        outcome.Value();
    });
}

}  // namespace

void LoadSpecs(const Machine& machine, const std::vector<std::string>& exercises, unsigned jobs) {
    std::vector<std::string> wanted = exercises;
    std::erase_if(wanted, [](const std::string& name) { return loaded_specs.contains(name); });
    if (wanted.empty()) return;
    std::vector<SpecUnit> units;
    for (const std::string& exercise : wanted) {
        for (const char* file : {"model.cpp", "suite.cpp"})
            units.push_back(UnitOf(machine.kit, exercise, file));
    }
    const SpecCompiler compiler(machine);
    const std::vector<std::string> objects = compiler.Compile(units, jobs);
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const std::size_t model = 2 * i;
        const std::size_t suite = model + 1;
        const std::string key =
            Fingerprint({compiler.KeyOf(units[model]), compiler.KeyOf(units[suite])});
        const std::string library = machine.cache.Remember(key, [&] {
            std::string linked = compiler.Link(wanted[i], objects[model], objects[suite]);
            TryLibrary(wanted[i], linked);
            return linked;
        });
        LoadedSpec spec{key, objects[model], OpenLibrary(wanted[i], library)};
        loaded_specs[wanted[i]] = std::move(spec);
    }
}

std::string SpecIdentity(const Kit& kit, const std::string& exercise) {
    return Fingerprint(
        {loaded_specs.at(exercise).key, FingerprintOfFiles(KitHeaders(kit, exercise))});
}

const std::string& ModelObject(const std::string& exercise) {
    return loaded_specs.at(exercise).model_object;
}

}  // namespace bitlab
