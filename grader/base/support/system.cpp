#include "support/system.hpp"

#include <array>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "support/error.hpp"

#ifdef _WIN32

#include <conio.h>
#include <fcntl.h>
#include <io.h>
#include <windows.h>
// This one needs windows.h before it.
#include <shellapi.h>

namespace bitlab {
namespace {

void (*stack_overflow_handler)() = nullptr;

HANDLE AsHandle(std::intptr_t number) {
    return reinterpret_cast<HANDLE>(number);
}

std::wstring Wide(const std::string& utf8) {
    return PathFromUtf8(utf8).wstring();
}

Fault WindowsFault(const std::string& action) {
    return Fault("cannot " + action + ": " +
                 std::system_category().message(static_cast<int>(GetLastError())));
}

HANDLE OpenShared(const fs::path& path, DWORD creation, bool is_inherited) {
    SECURITY_ATTRIBUTES attributes{sizeof attributes, nullptr, is_inherited};
    HANDLE file =
        CreateFileW(path.empty() ? L"NUL" : path.c_str(), GENERIC_READ | GENERIC_WRITE,
                    FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, &attributes,
                    path.empty() ? OPEN_EXISTING : creation, FILE_ATTRIBUTE_TEMPORARY, nullptr);
    if (file == INVALID_HANDLE_VALUE) throw WindowsFault("open " + path.string());
    return file;
}

LONG WINAPI NoteStackOverflow(EXCEPTION_POINTERS* exception) {
    if (exception->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW)
        stack_overflow_handler();
    return EXCEPTION_CONTINUE_SEARCH;
}

/// Ends the program at once, with the kind of crash as its exit status.
LONG WINAPI EndQuietly(EXCEPTION_POINTERS* exception) {
    TerminateProcess(GetCurrentProcess(), exception->ExceptionRecord->ExceptionCode);
    return EXCEPTION_EXECUTE_HANDLER;
}

constexpr DWORD kAborted = 0xC0000409;

}  // namespace

std::vector<std::string> ArgumentsInUtf8(int /*argc*/, char** /*argv*/) {
    std::setlocale(LC_CTYPE, ".UTF-8");
    SetConsoleOutputCP(CP_UTF8);
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 0; i < count; ++i) {
        const std::u8string word = fs::path(words[i]).u8string();
        arguments.emplace_back(word.begin(), word.end());
    }
    LocalFree(words);
    return arguments;
}

void UnsetEnvironment(const char* name) {
    _putenv_s(name, "");
}

void DiscardStandardOutput() {
    std::freopen("NUL", "w", stdout);
}

void CatchStopSignals(void (*handler)(int)) {
    for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, handler);
}

bool IsBeingDebugged() {
    return IsDebuggerPresent() != 0;
}

std::optional<Window> TerminalAt(int descriptor) {
    HANDLE console = AsHandle(_get_osfhandle(descriptor));
    DWORD mode = 0;
    CONSOLE_SCREEN_BUFFER_INFO info{};
    if (!GetConsoleMode(console, &mode) ||
        !SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) ||
        !GetConsoleScreenBufferInfo(console, &info))
        return std::nullopt;
    return Window{static_cast<std::size_t>(info.srWindow.Right - info.srWindow.Left + 1),
                  static_cast<std::size_t>(info.srWindow.Bottom - info.srWindow.Top + 1)};
}

Keyboard::Keyboard() {
    DWORD mode = 0;
    present_ = GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) != 0;
}

Keyboard::~Keyboard() = default;

std::optional<char> Keyboard::Await(std::chrono::milliseconds timeout) const {
    if (present_ && _kbhit() != 0) return static_cast<char>(_getch());
    Sleep(static_cast<DWORD>(timeout.count()));
    return std::nullopt;
}

SharedFile::SharedFile(const fs::path& path)
    : handle_(reinterpret_cast<std::intptr_t>(OpenShared(path, OPEN_ALWAYS, false))) {}

SharedFile::~SharedFile() {
    if (memory_ != nullptr) UnmapViewOfFile(memory_);
    CloseHandle(AsHandle(handle_));
}

void* SharedFile::Map(std::size_t size) {
    size_ = size;
    HANDLE mapping = CreateFileMappingW(AsHandle(handle_), nullptr, PAGE_READWRITE, 0,
                                        static_cast<DWORD>(size), nullptr);
    if (mapping != nullptr) memory_ = MapViewOfFile(mapping, FILE_MAP_ALL_ACCESS, 0, 0, size);
    if (memory_ == nullptr) throw WindowsFault("share memory with a worker");
    CloseHandle(mapping);
    return memory_;
}

bool SharedFile::TryLock() const {
    return LockFile(AsHandle(handle_), 0, 0, 1, 0) != 0 || GetLastError() != ERROR_LOCK_VIOLATION;
}

ChildProcess::ChildProcess(const Command& command) {
    // No word of ours holds a quote or ends in a backslash, so quotes around each are enough.
    std::wstring line;
    for (const std::string& word : command.words) line += L'"' + Wide(word) + L"\" ";
    for (const auto& [name, value] : command.environment)
        SetEnvironmentVariableW(Wide(name).c_str(), Wide(value).c_str());
    STARTUPINFOW start{};
    start.cb = sizeof start;
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdInput = OpenShared({}, OPEN_EXISTING, true);
    start.hStdOutput = OpenShared(command.output, CREATE_ALWAYS, true);
    const bool is_one_file = command.errors == command.output;
    start.hStdError =
        is_one_file ? start.hStdOutput : OpenShared(command.errors, CREATE_ALWAYS, true);
    // The child inherits this, so that even a crash before its main() opens no dialog box.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    PROCESS_INFORMATION child{};
    if (!CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, CREATE_SUSPENDED, nullptr,
                        command.folder.c_str(), &start, &child))
        throw WindowsFault("start " + command.words.front());
    handle_ = reinterpret_cast<std::intptr_t>(child.hProcess);

    if (command.memory_megabytes > 0) {
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_PROCESS_MEMORY;
        limits.ProcessMemoryLimit = static_cast<SIZE_T>(command.memory_megabytes) << 20U;
        job_ = CreateJobObjectW(nullptr, nullptr);
        SetInformationJobObject(job_, JobObjectExtendedLimitInformation, &limits, sizeof limits);
        AssignProcessToJobObject(job_, child.hProcess);
    }
    ResumeThread(child.hThread);
    for (HANDLE ours : {child.hThread, start.hStdInput, start.hStdOutput}) CloseHandle(ours);
    if (!is_one_file) CloseHandle(start.hStdError);
}

ChildProcess::~ChildProcess() {
    TerminateProcess(AsHandle(handle_), 1);
    WaitForSingleObject(AsHandle(handle_), INFINITE);
    CloseHandle(AsHandle(handle_));
    if (job_ != nullptr) CloseHandle(job_);
}

const std::optional<ChildExit>& ChildProcess::Poll() {
    if (exit_ || WaitForSingleObject(AsHandle(handle_), 0) != WAIT_OBJECT_0) return exit_;
    DWORD code = 0;
    GetExitCodeProcess(AsHandle(handle_), &code);
    switch (code) {
        case EXCEPTION_ACCESS_VIOLATION:
        case EXCEPTION_STACK_OVERFLOW:
            return exit_ = ChildExit{0, SIGSEGV, "Access violation"};
        case EXCEPTION_BREAKPOINT:
        case EXCEPTION_ILLEGAL_INSTRUCTION:
            return exit_ = ChildExit{0, SIGILL, "Illegal instruction"};
        case EXCEPTION_INT_DIVIDE_BY_ZERO:
        case EXCEPTION_INT_OVERFLOW:
            return exit_ = ChildExit{0, SIGFPE, "Impossible division"};
        case kAborted:
            return exit_ = ChildExit{0, SIGABRT, "Aborted"};
        default:
            return exit_ = ChildExit{static_cast<int>(code)};
    }
}

void PrepareToRunStudentCode(void (*on_overflow)()) {
    stack_overflow_handler = on_overflow;
    AddVectoredExceptionHandler(1, NoteStackOverflow);
    SetUnhandledExceptionFilter(EndQuietly);
    _set_error_mode(_OUT_TO_STDERR);
    // Some C libraries end abort() with the exit status 3, which would look like a call of exit(3).
    std::signal(SIGABRT, [](int /*signal*/) {
        std::fflush(stderr);
        TerminateProcess(GetCurrentProcess(), kAborted);
    });
    _setmode(kStandardOutput, _O_BINARY);
}

}  // namespace bitlab

#else

#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>
#ifdef __APPLE__
#include <sys/sysctl.h>
#endif

namespace bitlab {
namespace {

termios modes_before_keyboard{};
void (*stack_overflow_handler)() = nullptr;
std::uintptr_t stack_top = 0;

void NoteStackOverflow(int /*signal*/, siginfo_t* info, void* /*context*/) {
    const auto depth = stack_top - reinterpret_cast<std::uintptr_t>(info->si_addr);
    if (depth < std::uintptr_t{1} << 30U) stack_overflow_handler();
}

bool Redirect(int descriptor, const fs::path& path) {
    const int file = open(path.empty() ? "/dev/null" : path.c_str(),
                          O_RDWR | O_CREAT | O_TRUNC | O_APPEND, 0666);
    return file >= 0 && dup2(file, descriptor) >= 0;
}

/// Turns a process that has just been forked into `command`. It returns only if that fails.
void Become(const Command& command) {
    if (command.memory_megabytes > 0) {
        const auto limit = [](auto resource, rlim_t most) {
            const rlimit both{most, most};
            setrlimit(resource, &both);
        };
        limit(RLIMIT_CORE, 1);   // Unlike 0, this also keeps Linux from starting a crash reporter.
        limit(RLIMIT_CPU, 300);  // This ends an endless loop even if we are killed.
        limit(RLIMIT_FSIZE, rlim_t{256} << 20U);
#ifndef __APPLE__  // There, the system's libraries alone take gigabytes of addresses.
        limit(RLIMIT_AS, static_cast<rlim_t>(command.memory_megabytes) << 20U);
#endif
    }
    for (const auto& [name, value] : command.environment) setenv(name.c_str(), value.c_str(), 1);
    std::vector<char*> words(command.words.size() + 1);
    for (std::size_t i = 0; i < command.words.size(); ++i)
        words[i] = const_cast<char*>(command.words[i].c_str());
    if (Redirect(STDIN_FILENO, {}) && Redirect(STDOUT_FILENO, command.output) &&
        Redirect(STDERR_FILENO, command.errors) && chdir(command.folder.c_str()) == 0)
        execv(words[0], words.data());
}

}  // namespace

std::vector<std::string> ArgumentsInUtf8(int argc, char** argv) {
    return {argv, argv + argc};
}

void UnsetEnvironment(const char* name) {
    unsetenv(name);
}

void DiscardStandardOutput() {
    Redirect(STDOUT_FILENO, {});
}

void CatchStopSignals(void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
        struct sigaction inherited {};
        sigaction(signal, nullptr, &inherited);
        const bool under_nohup = signal == SIGHUP && inherited.sa_handler == SIG_IGN;
        if (!under_nohup) sigaction(signal, &action, nullptr);
    }
    // A write past `ulimit -f` then fails as it does on a full disk, and does not end the grader.
    // SIG_IGN would do that too, but the programs that we start would inherit it.
    std::signal(SIGXFSZ, [](int /*signal*/) {});
}

bool IsBeingDebugged() {
#ifdef __APPLE__
    std::array<int, 4> query = {CTL_KERN, KERN_PROC, KERN_PROC_PID, getpid()};
    kinfo_proc process{};
    std::size_t size = sizeof process;
    return sysctl(query.data(), 4, &process, &size, nullptr, 0) == 0 &&
           (process.kp_proc.p_flag & P_TRACED) != 0;
#else
    const std::string status = TryReadFile("/proc/self/status").value_or("");
    return !status.empty() && status.find("TracerPid:\t0\n") == std::string::npos;
#endif
}

std::optional<Window> TerminalAt(int descriptor) {
    if (isatty(descriptor) != 1) return std::nullopt;
    winsize size{};
    ioctl(descriptor, TIOCGWINSZ, &size);
    return Window{size.ws_col, size.ws_row};
}

// A background job must leave the terminal alone, or the system would stop it.
Keyboard::Keyboard()
    : present_(tcgetpgrp(STDIN_FILENO) == getpgrp() &&
               tcgetattr(STDIN_FILENO, &modes_before_keyboard) == 0) {
    termios modes = modes_before_keyboard;
    modes.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    if (present_) tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

Keyboard::~Keyboard() {
    if (present_) tcsetattr(STDIN_FILENO, TCSANOW, &modes_before_keyboard);
}

std::optional<char> Keyboard::Await(std::chrono::milliseconds timeout) const {
    pollfd input{present_ ? STDIN_FILENO : -1, POLLIN, 0};
    if (poll(&input, 1, static_cast<int>(timeout.count())) <= 0) return std::nullopt;
    char key = 0;
    return read(STDIN_FILENO, &key, 1) == 1 ? key : kEndOfInput;
}

SharedFile::SharedFile(const fs::path& path)
    : handle_(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
    if (handle_ < 0) throw SystemFault("open " + path.string());
}

SharedFile::~SharedFile() {
    if (memory_ != nullptr) munmap(memory_, size_);
    close(static_cast<int>(handle_));
}

void* SharedFile::Map(std::size_t size) {
    const int file = static_cast<int>(handle_);
    void* memory = ftruncate(file, static_cast<off_t>(size)) != 0
                       ? MAP_FAILED
                       : mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (memory == MAP_FAILED) throw SystemFault("share memory with a worker");
    size_ = size;
    return memory_ = memory;
}

bool SharedFile::TryLock() const {
    // Some network drives have no locks, and there we go without.
    return flock(static_cast<int>(handle_), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

ChildProcess::ChildProcess(const Command& command) {
    // The child sends its errno through this pipe, unless starting the program has closed it.
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw SystemFault("create a pipe");
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    handle_ = fork();
    if (handle_ == 0) Become(command);
    int error = errno;
    if (handle_ == 0) _exit(write(ends[1], &error, sizeof error) > 0 ? 126 : 127);
    close(ends[1]);
    const bool has_started = handle_ > 0 && read(ends[0], &error, sizeof error) <= 0;
    close(ends[0]);
    errno = error;
    if (!has_started) throw SystemFault("start " + command.words.front());
}

ChildProcess::~ChildProcess() {
    static_cast<void>(job_);  // Only Windows has one.
    if (exit_) return;
    kill(static_cast<pid_t>(handle_), SIGKILL);
    waitpid(static_cast<pid_t>(handle_), nullptr, 0);
}

const std::optional<ChildExit>& ChildProcess::Poll() {
    int status = 0;
    if (exit_ || waitpid(static_cast<pid_t>(handle_), &status, WNOHANG) <= 0) return exit_;
    if (WIFEXITED(status)) return exit_ = ChildExit{WEXITSTATUS(status)};
    const int signal = WTERMSIG(status);
    return exit_ = ChildExit{0,
                             signal == SIGTRAP  ? SIGILL
                             : signal == SIGBUS ? SIGSEGV
                                                : signal,
                             strsignal(signal)};
}

void PrepareToRunStudentCode(void (*on_overflow)()) {
    static std::array<char, 1U << 17U> spare_stack;
    stack_overflow_handler = on_overflow;
    stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    stack_t stack{};
    stack.ss_sp = spare_stack.data();
    stack.ss_size = spare_stack.size();
    sigaltstack(&stack, nullptr);
    struct sigaction action {};
    action.sa_sigaction = NoteStackOverflow;
    // The handler returns to the faulting instruction, which then ends the process.
    action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
    for (const int signal : {SIGSEGV, SIGBUS}) sigaction(signal, &action, nullptr);
}

}  // namespace bitlab

#endif
