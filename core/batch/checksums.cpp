#include "core/batch/checksums.h"

namespace residua {

std::string Checksums::of(const Path& file) {
    std::error_code error;
    // A folder's time says nothing of the files in it.
    if (!std::filesystem::is_regular_file(file, error)) return checksumOfFile(file);
    const std::tuple key(file, std::filesystem::file_size(file, error), std::filesystem::last_write_time(file, error));
    {
        const std::scoped_lock guard(lock_);
        if (const auto found = known_.find(key); found != known_.end()) return found->second;
    }
    std::string sum = checksumOfFile(file);
    const std::scoped_lock guard(lock_);
    return known_[key] = std::move(sum);
}

std::string Checksums::withHeaders(const Path& file) {
    std::string sums = of(file);
    for (const char* extension : {".spar", ".SPAR", ".sdat", ".SDAT", ".hdr", ".cfl"})
        sums += of(Path(file).replace_extension(extension));
    for (const char* name : {"procpar", "method", "acqp"}) sums += of(file.parent_path() / name);
    if (extensionOf(file).starts_with(".nii")) sums += of(file.parent_path() / (stemOf(file) + ".json"));
    return sums;
}

}  // namespace residua
