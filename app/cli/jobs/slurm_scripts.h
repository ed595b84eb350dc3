#pragma once

#include "core/batch/batch.h"

namespace residua {

/// Writes submit.sh, task.sh and merge.sh into the batch's folder: a Slurm job array that runs `program`, and a merge
/// job that waits for it.
void writeSlurmScripts(const Batch& batch, const Path& program, std::size_t tasks);

}  // namespace residua
