#include "core/base/huge_pages.h"

#include <malloc.h>

#include <vector>

namespace residua {

void prepareHeap() {
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    std::vector<char> start;
    start.reserve(std::size_t{24} << 20U);
    preferHugePages(start.data(), start.capacity());
}

}  // namespace residua
