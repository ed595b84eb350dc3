#pragma once

#include "core/batch/batch.h"

namespace residua {

/// Batch::run() in a process of `program`, which takes the command `batch`, so that a scan that crashes only fails.
/// With no program, it is run in this process.
std::size_t runInWorker(const Batch& batch, const Path& program, const Job& job = {}, std::size_t task = 0,
                        std::size_t tasks = 1);

/// The worker's side of that. It reports on standard output.
void serveBatch(const Batch& batch, std::size_t task, std::size_t tasks, const std::vector<std::string>& passed_over);

}  // namespace residua
