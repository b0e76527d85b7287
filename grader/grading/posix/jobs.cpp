#include "posix/jobs.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <list>
#include <vector>

#include "posix/files.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"

namespace bitlab {
namespace {

JobOutcome Attempt(const std::function<std::string()>& work) {
    try {
        return {JobOutcome::kDone, work()};
    } catch (const UserError& error) {
        return {JobOutcome::kUserError, error.what()};
    } catch (const std::exception& error) {
        return {JobOutcome::kFault, error.what()};
    } catch (const Interrupted&) {
        return {JobOutcome::kFault, "a grading process was interrupted. Run the command again."};
    }
}

/// A forked process that sends its outcome through a pipe.
class Job {
public:
    Job(std::size_t index, const std::function<std::string()>& work) : index_(index) {
        std::array<int, 2> ends{};
        if (pipe2(ends.data(), O_CLOEXEC) != 0) throw SystemFault("create a pipe");
        pipe_ = Descriptor(ends[0]);
        const Descriptor writer(ends[1]);
        std::fflush(nullptr);
        pid_ = fork();
        if (pid_ < 0) throw SystemFault("start a process");
        if (pid_ == 0) RunChild(work, writer);
    }
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() {
        if (pid_ <= 0) return;
        kill(pid_, SIGTERM);
        while (Receive()) continue;
        Reap();
    }

    std::size_t index() const { return index_; }
    int fd() const { return pipe_.get(); }

    /// Reads what has arrived. Returns false once the child has closed the pipe.
    bool Receive() {
        std::array<char, 16384> buffer{};
        const ssize_t count = read(pipe_.get(), buffer.data(), buffer.size());
        if (count > 0) received_.append(buffer.data(), static_cast<std::size_t>(count));
        return count > 0 || (count < 0 && errno == EINTR);
    }

    JobOutcome Reap() {
        int status = 0;
        while (waitpid(pid_, &status, 0) < 0 && errno == EINTR) continue;
        pid_ = 0;
        if (status != 0 || received_.empty()) {
            if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGKILL)
                return {
                    JobOutcome::kCrash,
                    "a grading process crashed. If you have changed a spec, run bitlab verify."};
            return {JobOutcome::kKilled,
                    "a grading process died. If the machine is short of memory, use --jobs 1."};
        }
        return {static_cast<JobOutcome::Kind>(received_[0]), received_.substr(1)};
    }

private:
    // The child exits without unwinding, or it would run destructors that belong to the parent.
    [[noreturn]] static void RunChild(const std::function<std::string()>& work,
                                      const Descriptor& writer) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        try {
            const JobOutcome outcome = Attempt(work);
            WriteAll(writer, static_cast<char>(outcome.kind) + outcome.text, "a job's result");
        } catch (...) {
            _exit(1);
        }
#ifdef BITLAB_COVERAGE
        std::exit(0);  // writes the coverage counters
#else
        _exit(0);
#endif
    }

    std::size_t index_;
    pid_t pid_ = 0;
    Descriptor pipe_;
    std::string received_;
};

}  // namespace

const std::string& JobOutcome::Value() const {
    if (kind == kUserError) throw UserError(text);
    if (kind != kDone) throw Fault(text);
    return text;
}

void RunJobs(std::size_t count, unsigned parallel,
             const std::function<std::string(std::size_t)>& work,
             const std::function<void(std::size_t, const JobOutcome&)>& finished) {
    std::list<Job> running;
    for (std::size_t next = 0; next < count || !running.empty();) {
        ThrowIfInterrupted();
        for (; next < count && running.size() < std::max(parallel, 1U); ++next) {
            running.emplace_back(next, [&] { return work(next); });
        }
        std::vector<pollfd> pipes;
        for (const Job& job : running) pipes.push_back({job.fd(), POLLIN, 0});
        poll(pipes.data(), pipes.size(), 100);
        auto job = running.begin();
        for (const pollfd& pipe : pipes) {
            if (pipe.revents == 0 || job->Receive()) {
                ++job;
                continue;
            }
            const JobOutcome outcome = job->Reap();
            ThrowIfInterrupted();
            finished(job->index(), outcome);
            job = running.erase(job);
        }
    }
}

unsigned AvailableCores() {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0) return 1;
    return static_cast<unsigned>(CPU_COUNT(&cores));
}

}  // namespace bitlab
