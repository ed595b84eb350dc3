#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace residua {

/// Advises the kernel to back a large buffer, not yet written to, with huge pages. Faulting in half a gigabyte 4 kB at
/// a time takes longer than reading it from a file.
inline void preferHugePages(void* start, std::size_t bytes) {
    constexpr std::size_t kHugePage = std::size_t{2} << 20U;
    if (bytes > 4 * kHugePage && std::align(kHugePage, kHugePage, start, bytes) != nullptr)
        madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
}

/// For the start of a program. Iterative methods free and allocate the same large matrices, so the heap keeps what is
/// freed, and it starts out with huge pages: page faults would otherwise take longer than a fit.
void prepareHeap();

}  // namespace residua
