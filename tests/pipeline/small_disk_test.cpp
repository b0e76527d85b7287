#include <sys/resource.h>

#include <csignal>

#include "posix/cache.hpp"
#include "posix/hash.hpp"
#include "sandbox/sandbox.hpp"
#include "support/harness.hpp"

namespace bitlab::test {
namespace {

/// Runs `script` in which `grade` grades a reference and its tests, and fails below 15.
Ran WithGrade(std::vector<std::string> command, const std::string& script, const Folder& folder) {
    command.insert(command.end(),
                   {"bash", "-ec",
                    R"(grade() { "$0" grade "$solutions" --only div2 --out out --fail-under 15; })"
                    "\n" +
                        script,
                    Program()});
    return RunProgram(command, {folder.path(), {{"solutions", Sources() / "solutions"}}});
}

TEST(SmallDisk, ForTheCacheOrTheScratchFoldersOnlyCostsTime) {
    const std::vector<std::string> own_mounts = {"unshare", "--map-root-user", "--mount"};
    const Folder folder;
    if (WithGrade(own_mounts, "true", folder).status != 0 || !Isolation::Probe().landlock)
        GTEST_SKIP() << "needs user namespaces and Landlock";
    const Ran ran = WithGrade(own_mounts, R"(
        mkdir small && mount -t tmpfs -o size=50m tmpfs small
        BITLAB_CACHE=$PWD/small grade
        (($(du -sm small | cut -f1) < 10))
        TMPDIR=$PWD/small BITLAB_CACHE=$PWD/roomy grade
        [[ $(ls small) == entries ]])",
                              folder);
    EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
}

// A limit on file sizes is like a quota: the disk seems to have room until a write fails.
TEST(SmallDisk, AFileThatOverrunsOrFillsAQuotaIsRemovedAndNotMadeAgain) {
    constexpr rlim_t kQuota = 50'000;
    for (const std::size_t size : {2 * kQuota, kQuota}) {
        const Folder folder(Files{{"header", std::string(size, 'x')}});
        if (!HasRoom(folder.path(), kLargeFileMegabytes)) GTEST_SKIP() << "needs a roomy disk";
        const Cache cache(folder / "cache");
        int made = 0;
        const auto make = [&] {
            ++made;
            return std::optional(folder / "header");
        };
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit quota{kQuota, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &quota);
        const bool has_file = cache.LargeFile("key", make) || cache.LargeFile("key", make);
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, SIG_DFL);

        EXPECT_FALSE(has_file) << size;
        EXPECT_EQ(made, 1) << size;
        EXPECT_FALSE(fs::exists(folder / "cache/entries/key.large")) << size;
    }
}

TEST(SmallDisk, PruningRemovesWhatAnEarlierRunLeftHalfCopied) {
    const std::string half = "entries/" + Sha256("half") + ".large";
    const std::string whole = "entries/" + Sha256("whole") + ".large";
    const Folder folder({{half, "12"}, {whole, "1234"}, {"entries/diary", "mine"}});
    fs::last_write_time(folder / "entries/diary",
                        fs::file_time_type::clock::now() - std::chrono::days(30));
    const Cache cache(folder.path());
    cache.Store(Sha256("whole"), "4");
    cache.Prune();
    EXPECT_FALSE(fs::exists(folder / half));
    EXPECT_TRUE(fs::exists(folder / whole));
    EXPECT_TRUE(fs::exists(folder / "entries/diary"));
}

}  // namespace
}  // namespace bitlab::test
