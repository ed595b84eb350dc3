#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/message.h"

namespace residua {

using Path = std::filesystem::path;

inline constexpr std::uintmax_t kLargestFileBytes = std::uintmax_t{8} << 30U;
inline constexpr std::uintmax_t kLargestTextBytes = std::uintmax_t{256} << 20U;
inline constexpr std::uintmax_t kLargestTableBytes = std::uintmax_t{4} << 20U;

/// The whole file. Throws Error if it is missing, empty, or larger than the limit; the message leaves out its name.
[[nodiscard]] std::string readFile(const Path& path, std::uintmax_t limit_bytes = kLargestFileBytes);

/// The same as UTF-8, from any encoding that decodeText() knows.
[[nodiscard]] std::string readText(const Path& path, std::uintmax_t limit_bytes);

/// At most the first `count` bytes.
[[nodiscard]] std::string readStart(const Path& path, std::size_t count);

/// Replaces the file in one step, or leaves it as it was and throws Error.
void writeFile(const Path& path, std::string_view bytes);

/// Like writeFile for each; none is replaced until all have been written.
void writeFiles(const std::vector<std::pair<Path, std::string_view>>& files);

/// SHA-256, in hexadecimal.
[[nodiscard]] std::string sha256(std::string_view bytes);

/// The SHA-256 of a file; for a folder, that of the list of its files' names and sums.
[[nodiscard]] std::string checksumOfFile(const Path& path);

/// The lower-case extension with its dot; ".nii.gz" counts as one.
[[nodiscard]] std::string extensionOf(const Path& path);

/// The file's or folder's name without extensionOf().
[[nodiscard]] std::string stemOf(const Path& path);

[[nodiscard]] bool isGzip(std::string_view bytes);
[[nodiscard]] std::string gzip(std::string_view bytes);
/// For samples with noise, in which nothing but zero repeats: about as small, and quicker.
[[nodiscard]] std::string gzipSamples(std::string_view bytes);

/// The first `count` bytes of the content, or fewer if it ends sooner. Memory grows with what is really there.
[[nodiscard]] std::string gunzip(std::string_view bytes, std::size_t count);

/// Returns read(), and puts the file's name in front of any Error that it throws.
template <class Read>
auto whileReading(const Path& path, const Read& read) {
    try {
        return read();
    } catch (const Error& error) {
        throw Error(say("Cannot read {0}: {1}", path.string(), error.what()));
    }
}

}  // namespace residua
