#include "core/io/failure.h"

#include <filesystem>

#include "core/base/message.h"
#include "core/io/formats.h"

namespace residua {

std::string messageOf(const std::exception& failure) {
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr)
        return say("There is not enough memory for this job. Close other programs, or split the data.");
    if (const auto* file = dynamic_cast<const std::filesystem::filesystem_error*>(&failure))
        return say("Cannot use {0}: {1}. Check the path and its permissions.",
                   file->path1().empty() ? say("a folder") : file->path1().string(), file->code().message());
    if (const auto* system = dynamic_cast<const std::system_error*>(&failure))
        return say("The system refused a request: {0}. Close other programs, and try again.", system->code().message());
    if (dynamic_cast<const Error*>(&failure) != nullptr || dynamic_cast<const MissingValues*>(&failure) != nullptr)
        return failure.what();
    return say("Residua met a case that it does not handle, and gives no result. Please report it with the settings.");
}

}  // namespace residua
