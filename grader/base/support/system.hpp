#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/files.hpp"

// This is all that the portable folders need beyond ISO C++. system.cpp has it once for Windows,
// and once for Linux and macOS.

namespace bitlab {

inline constexpr int kStandardOutput = 1;
inline constexpr int kStandardError = 2;

/// Makes file names and the console use UTF-8, and returns the arguments in UTF-8 too.
std::vector<std::string> ArgumentsInUtf8(int argc, char** argv);

void UnsetEnvironment(const char* name);

void DiscardStandardOutput();

/// From now on, a signal that asks this program to stop only calls `handler`.
void CatchStopSignals(void (*handler)(int signal));

bool IsBeingDebugged();

/// The size of a terminal, or zeros if it is unknown.
struct Window {
    std::size_t columns = 0;
    std::size_t rows = 0;
};

/// Returns nothing unless the output goes to a terminal that understands escape codes.
std::optional<Window> TerminalAt(int descriptor);

/// While this object exists, keys arrive one by one without echo, if standard input is a terminal.
class Keyboard {
public:
    /// Await returns this for Ctrl-D, and when the terminal has closed.
    static constexpr char kEndOfInput = 4;

    Keyboard();
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;
    ~Keyboard();

    bool present() const { return present_; }

    /// Returns the next key, or nothing after `timeout` or a signal.
    std::optional<char> Await(std::chrono::milliseconds timeout) const;

private:
    bool present_ = false;
};

/// An open file, which is created if need be. The constructor and Map throw Fault.
class SharedFile {
public:
    explicit SharedFile(const fs::path& path);
    SharedFile(const SharedFile&) = delete;
    SharedFile& operator=(const SharedFile&) = delete;
    ~SharedFile();

    /// Gives the file this size, and returns its bytes as memory that other processes see too.
    void* Map(std::size_t size);

    /// Returns false while another process holds the lock. It lasts as long as this object.
    bool TryLock() const;

private:
    std::intptr_t handle_;
    void* memory_ = nullptr;
    std::size_t size_ = 0;
};

struct Command {
    /// The program, by its path, and its arguments.
    std::vector<std::string> words;
    /// The program starts in this folder.
    fs::path folder;
    /// These files receive standard output and standard error. With no name, the text is dropped.
    fs::path output;
    fs::path errors;
    /// These are added to our own environment.
    std::map<std::string, std::string> environment;
    /// Student code gets a limit where the system can enforce one. A tool gets 0, which means none.
    double memory_megabytes = 0;
};

struct ChildExit {
    int status = 0;
    /// This is 0 unless it crashed. Every kind of trap counts as SIGILL, and a bad address as
    /// SIGSEGV.
    int signal = 0;
    std::string signal_name;
};

/// A running program with no input and no sandbox. It is killed with the object.
class ChildProcess {
public:
    /// Throws Fault if the program cannot be started.
    explicit ChildProcess(const Command& command);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// Returns at once, with nothing if the program is still running.
    const std::optional<ChildExit>& Poll();

private:
    std::intptr_t handle_ = 0;
    /// On Windows, this job ends the program even if we are killed.
    void* job_ = nullptr;
    std::optional<ChildExit> exit_;
};

/// A program that runs student code calls this first. After it, a crash opens no dialog box, "\n"
/// is printed as one byte, and a stack overflow calls `on_overflow` before it ends the program.
void PrepareToRunStudentCode(void (*on_overflow)());

}  // namespace bitlab
