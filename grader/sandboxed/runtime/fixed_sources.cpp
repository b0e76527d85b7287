// What student code seeds its random numbers from is the same in every run, so that the same files
// get the same score. The linker's --wrap=NAME sends each call of NAME to __wrap_NAME.

#include <sys/time.h>
#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <ctime>
#include <random>

namespace {

using std::chrono::nanoseconds;
using std::chrono::seconds;

constexpr seconds kStart{1'700'000'000};
/// Each reading moves the clock on. At first that is little, so that a test that times its calls
/// finds them quick. Then it is more, so that a loop that runs "for a second" ends soon.
constexpr int kEarlyReadings = 50'000;
constexpr std::chrono::microseconds kEarlyTick{1};
constexpr std::chrono::microseconds kLateTick{50};
/// No process has so high a number, so a signal to it reaches nobody.
constexpr pid_t kProcessNumber = 5'000'000;

constinit nanoseconds elapsed{0};

nanoseconds Now() {
    static std::int64_t readings = 0;
    elapsed += ++readings <= kEarlyReadings ? kEarlyTick : kLateTick;
    return kStart + elapsed;
}

timespec NowAsTimespec() {
    const nanoseconds now = Now();
    return {now / seconds(1), (now % seconds(1)).count()};
}

std::uint32_t RandomWord() {
    static std::mt19937 generator;
    return static_cast<std::uint32_t>(generator());
}

}  // namespace

// NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names
extern "C" {

int __real_nanosleep(const timespec* wait, timespec* left);

// std::this_thread::sleep_until sleeps again and again until the clock has caught up.
int __wrap_nanosleep(const timespec* wait, timespec* left) {
    elapsed += seconds(wait->tv_sec) + nanoseconds(wait->tv_nsec);
    return __real_nanosleep(wait, left);
}

int __wrap_usleep(unsigned microseconds) {
    const timespec wait{microseconds / 1'000'000, microseconds % 1'000'000 * 1000L};
    return __wrap_nanosleep(&wait, nullptr);
}

unsigned __wrap_sleep(unsigned whole_seconds) {
    const timespec wait{whole_seconds, 0};
    __wrap_nanosleep(&wait, nullptr);
    return 0;
}

std::time_t __wrap_time(std::time_t* copy) {
    const std::time_t now = NowAsTimespec().tv_sec;
    if (copy != nullptr) *copy = now;
    return now;
}

std::clock_t __wrap_clock() {
    return (Now() - kStart) / (nanoseconds(seconds(1)) / CLOCKS_PER_SEC);
}

int __wrap_clock_gettime(clockid_t /*clock*/, timespec* now) {
    *now = NowAsTimespec();
    return 0;
}

int __wrap_timespec_get(timespec* now, int base) {
    *now = NowAsTimespec();
    return base;
}

int __wrap_gettimeofday(timeval* now, void* /*zone*/) {
    const timespec exact = NowAsTimespec();
    if (now != nullptr) *now = {exact.tv_sec, exact.tv_nsec / 1000};
    return 0;
}

// These two are steady_clock::now and system_clock::now.
std::int64_t __wrap__ZNSt6chrono3_V212steady_clock3nowEv() {
    return Now().count();
}

std::int64_t __wrap__ZNSt6chrono3_V212system_clock3nowEv() {
    return Now().count();
}

pid_t __wrap_getpid() {
    return kProcessNumber;
}

// This one is behind std::random_device.
std::uint32_t __wrap__ZNSt13random_device9_M_getvalEv() {
    return RandomWord();
}

std::uint32_t __wrap_arc4random() {
    return RandomWord();
}

std::uint32_t __wrap_arc4random_uniform(std::uint32_t bound) {
    return bound == 0 ? 0 : RandomWord() % bound;
}

int __wrap_getentropy(unsigned char* bytes, std::size_t size) {
    for (std::size_t i = 0; i < size; ++i) bytes[i] = static_cast<unsigned char>(RandomWord());
    return 0;
}

ssize_t __wrap_getrandom(unsigned char* bytes, std::size_t size, unsigned /*flags*/) {
    __wrap_getentropy(bytes, size);
    return static_cast<ssize_t>(size);
}
}
// NOLINTEND(clang-diagnostic-reserved-identifier)
