#include "app/cli/jobs/slurm_scripts.h"

#include "core/base/folders.h"
#include "core/base/text.h"

namespace residua {

void writeSlurmScripts(const Batch& batch, const Path& program, std::size_t tasks) {
    const std::string folder = shellWord(std::filesystem::absolute(batch.folder()).string());
    const std::string start = "#!/bin/sh\nexec " + shellWord(program.string()) + " batch --resume " + folder +
                              (batch.reports ? " --reports" : "");
    const std::string filter = batch.leave_out.empty() ? "" : " --leave-out " + shellWord(join(batch.leave_out, ","));
    // Slurm would expand a % in the path of a log, so the logs stay in its default place, the working directory.
    const std::string submit = fmt::format(R"(#!/bin/sh
# Arguments go to sbatch, as in: sh submit.sh --partition=short --time=30
set -e
cd {}
array=$(sbatch --parsable --job-name=residua --array=1-{} "$@" task.sh)
# The last option wins: whatever the arguments say, there is one merge, and it waits for the array.
merge=$(sbatch --parsable --job-name=residua-merge "$@" --array=1 --dependency="afterany:${{array%%;*}}" merge.sh)
echo "${{array%%;*}} ${{merge%%;*}}"
)",
                                           folder, tasks);
    writeFiles(
        {{batch.folder() / "submit.sh", submit},
         {batch.folder() / "task.sh", fmt::format("{} --tasks {} --task \"$SLURM_ARRAY_TASK_ID\"\n", start, tasks)},
         {batch.folder() / "merge.sh", start + filter + " --merge\n"}});
}

}  // namespace residua
