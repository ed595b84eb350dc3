#pragma once

#include <functional>
#include <memory>

#include "core/base/job.h"
#include "core/data/dataset.h"

/// Ways through the FIDs of a dataset.
namespace residua {

/// A dataset's columns as groups that run along its first dimension with this tag. With none, each is a group.
struct Along {
    std::size_t position = 0;
    Index stride = 1, size = 1, groups = 1;

    Along(const Dataset& data, std::string_view tag);
    [[nodiscard]] Index column(Index group, Index member) const {
        return group % stride + (group / stride * size + member) * stride;
    }
    [[nodiscard]] Eigen::MatrixXcf members(const Dataset& data, Index group) const;
    /// Each group becomes its members times weights(group).
    [[nodiscard]] std::shared_ptr<Dataset> collapse(const Dataset& data,
                                                    const std::function<Eigen::VectorXcf(Index)>& weights,
                                                    const Job& job = {}) const;
    /// Each group keeps these members, in this order.
    [[nodiscard]] std::shared_ptr<Dataset> keep(const Dataset& data, const std::vector<Index>& kept) const;
};

/// change(FID, column) of each FID, in parallel. All must come out on one grid.
[[nodiscard]] std::shared_ptr<const Dataset> eachColumn(const Dataset& input, const Job& job,
                                                        const std::function<Fid(Fid, Index)>& change);

}  // namespace residua
