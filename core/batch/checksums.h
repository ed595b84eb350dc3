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

private:
    std::mutex lock_;
    std::map<std::tuple<Path, std::uintmax_t, std::filesystem::file_time_type>, std::string> known_;
};

}  // namespace residua
