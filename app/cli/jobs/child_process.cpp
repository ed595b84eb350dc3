#include "app/cli/jobs/child_process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace residua {
namespace {

void readRecords(int input, const std::function<void(const std::string&)>& hear) {
    std::array<char, 4096> bytes{};
    std::string record;
    for (ssize_t count = 0; (count = TEMP_FAILURE_RETRY(::read(input, bytes.data(), bytes.size()))) > 0;) {
        for (const char byte : std::string_view(bytes.data(), count)) {
            if (byte != '\0')
                record += byte;
            else if (!record.empty())
                hear(std::exchange(record, {}));
        }
    }
}

}  // namespace

std::string runChild(std::vector<std::string> words, const std::function<void(const std::string&)>& hear,
                     const Job& job) {
    std::vector<char*> pointers;
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category());
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    pid_t child = 0;
    const int refusal = posix_spawn(&child, pointers[0], &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    ::close(ends[1]);
    if (refusal != 0) {
        ::close(ends[0]);
        throw Error(
            say("Cannot start {0}: {1}. Check the installation.", words[0], std::generic_category().message(refusal)));
    }
    std::exception_ptr failure;
    try {
        // It goes before the child is reaped, after which the number may be another process's.
        const std::stop_callback on_cancel(job.stop, [child] { ::kill(child, SIGKILL); });
        readRecords(ends[0], hear);
    } catch (...) {
        failure = std::current_exception();
        ::kill(child, SIGKILL);
    }
    ::close(ends[0]);
    int status = 0;
    TEMP_FAILURE_RETRY(::waitpid(child, &status, 0));
    if (failure) std::rethrow_exception(failure);
    job.throwIfCancelled();
    return WIFSIGNALED(status) ? std::string(strsignal(WTERMSIG(status))) : say("exit status {0}", WEXITSTATUS(status));
}

void tellParent(const std::string& record) {
    // The first zero sets it apart from whatever a library has printed, as LAPACK may.
    const std::string framed = '\0' + record + '\0';
    if (std::fwrite(framed.data(), framed.size(), 1, stdout) != 1 || std::fflush(stdout) != 0) std::_Exit(1);
}

}  // namespace residua
