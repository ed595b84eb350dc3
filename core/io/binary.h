#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string_view>

#include "core/base/message.h"
#include "core/data/dataset.h"

namespace residua {

/// Throws Error unless `count` bytes from `offset` exist among `size`.
inline void requireBytes(std::uint64_t size, std::uint64_t offset, std::uint64_t count) {
    if (offset > size || count > size - offset) {
        throw Error(
            say("It is cut short: the header promises {0:.0f} bytes, but there are {1}. Copy or export it again.",
                real(offset) + real(count), size));
    }
}

inline void requireBytes(std::string_view bytes, std::size_t offset, std::size_t count) {
    requireBytes(bytes.size(), offset, count);
}

template <class T>
[[nodiscard]] T loadUnchecked(const char* at, std::endian order) {
    std::array<char, sizeof(T)> raw{};
    std::memcpy(raw.data(), at, sizeof(T));
    if (order != std::endian::native) std::ranges::reverse(raw);
    return std::bit_cast<T>(raw);
}

/// The value at a byte offset; throws Error if it lies beyond the end.
template <class T>
[[nodiscard]] T load(std::string_view bytes, std::size_t offset, std::endian order = std::endian::little) {
    requireBytes(bytes, offset, sizeof(T));
    return loadUnchecked<T>(bytes.data() + offset, order);
}

/// Fills `samples` with consecutive real-imaginary pairs of type T.
template <class T>
void loadPairs(std::string_view bytes, std::size_t offset, std::endian order, Eigen::Ref<Eigen::MatrixXcf> samples) {
    requireBytes(bytes, offset, 2 * sizeof(T) * samples.size());
    const char* at = bytes.data() + offset;
    for (Index column = 0; column < samples.cols(); ++column) {
        for (Index row = 0; row < samples.rows(); ++row, at += 2 * sizeof(T)) {
            samples(row, column) = {static_cast<float>(loadUnchecked<T>(at, order)),
                                    static_cast<float>(loadUnchecked<T>(at + sizeof(T), order))};
        }
    }
}

/// `count` FIDs of `points` pairs. Sizes and the file's length are checked before anything is allocated.
template <class T>
[[nodiscard]] Eigen::MatrixXcf loadFids(std::string_view bytes, std::size_t offset, std::endian order, double points,
                                        double count) {
    checkSize(points, count);
    requireBytes(bytes, offset, 2 * sizeof(T) * static_cast<std::size_t>(points * count));
    Eigen::MatrixXcf samples(static_cast<Index>(points), static_cast<Index>(count));
    loadPairs<T>(bytes, offset, order, samples);
    return samples;
}

/// Appends a value in the machine's own byte order.
template <class T>
void append(std::string& bytes, const T& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof(T));
}

}  // namespace residua
