#include "core/data/columns.h"

#include <utility>

namespace residua {

Along::Along(const Dataset& data, std::string_view tag) : stride(data.voxels()) {
    for (; position < data.dimensions.size() && data.dimensions[position].tag != tag; ++position)
        stride *= data.dimensions[position].size;
    if (position < data.dimensions.size()) size = data.dimensions[position].size;
    groups = data.count() / size;
}

Eigen::MatrixXcf Along::members(const Dataset& data, Index group) const {
    return data.samples(Eigen::all, Eigen::seqN(column(group, 0), size, stride));
}

std::shared_ptr<Dataset> Along::collapse(const Dataset& data, const std::function<Eigen::VectorXcf(Index)>& weights,
                                         const Job& job) const {
    auto result = std::make_shared<Dataset>(data.withSamples(Eigen::MatrixXcf(data.points(), groups)));
    result->dimensions.erase(result->dimensions.begin() + static_cast<Index>(position));
    parallelFor(
        groups, [&](Index group) { result->samples.col(group) = members(data, group) * weights(group); }, job);
    return result;
}

std::shared_ptr<Dataset> Along::keep(const Dataset& data, const std::vector<Index>& kept) const {
    auto result =
        std::make_shared<Dataset>(data.withSamples(Eigen::MatrixXcf(data.points(), groups * std::ssize(kept))));
    Dimension& dimension = result->dimensions[position];
    dimension.size = std::ssize(kept);
    const auto thin = [&](auto& list) {
        const auto all = std::exchange(list, {});
        for (const Index member : kept) list.push_back(all[member]);
    };
    for (auto& entry : dimension.values) thin(entry.second);
    for (auto& entry : dimension.labels) thin(entry.second);
    Along fewer = *this;
    fewer.size = dimension.size;
    for (Index k = 0; k < result->count(); ++k)
        result->samples.col(fewer.column(k / fewer.size, k % fewer.size)) =
            data.samples.col(column(k / fewer.size, kept[k % fewer.size]));
    return result;
}

std::shared_ptr<const Dataset> eachColumn(const Dataset& input, const Job& job,
                                          const std::function<Fid(Fid, Index)>& change) {
    const auto changed = [&](Index column) {
        return change({input.samples.col(column).cast<Complex>(), input.acquisition}, column);
    };
    const Fid first = changed(0);
    auto output = std::make_shared<Dataset>(input.withSamples(Eigen::MatrixXcf(first.size(), input.count())));
    output->acquisition = first.acquisition;
    parallelFor(
        input.count(),
        [&](Index column) {
            output->samples.col(column) = (column == 0 ? first : changed(column)).samples.cast<std::complex<float>>();
        },
        job);
    return output;
}

}  // namespace residua
