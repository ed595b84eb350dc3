#pragma once

#include <map>
#include <mutex>

#include "core/base/files.h"

namespace residua {

/// Hashes a file once for as long as its size and its time of change stay the same. Safe on any thread.
class Checksums {
public:
    [[nodiscard]] std::string of(const Path& file);
    /// The sums of a file and of those that hold its header.
    [[nodiscard]] std::string withHeaders(const Path& file);

    /// What is known, as texts that adopt() takes in another process.
    [[nodiscard]] std::vector<std::string> saved();
    void adopt(const std::string& saved);

private:
    std::mutex lock_;
    std::map<std::string, std::string> known_;  ///< By size, time and path.
};

}  // namespace residua
