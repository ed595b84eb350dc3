#pragma once

#include "core/data/dataset.h"
#include "core/metabolites/model/components.h"
#include "core/model/joint_model.h"
#include "core/series/settings.h"
#include "core/solve/finding.h"

namespace residua {

/// The settings' rows, or else the header's. Throws Error if they do not match the spectra.
[[nodiscard]] std::vector<SeriesRow> seriesRows(const Dataset& data, const SeriesSettings& settings);

/// A pattern, or a line of the background. It is one component of each spectrum's CombinationModel.
struct SeriesTerm {
    Index amplitude = 0, t1 = 0, t2 = 0;  ///< The parameters that it shares with others.
    bool background = false;
    std::vector<double> areas{};  ///< One for each echo time, or none.
};

/// The parameters and terms that the settings make for a layout of spectra. It holds no signals yet, so it is quick to
/// build. Throws Error for settings that make no sense.
struct SeriesDesign {
    ParameterTable parameters;  ///< Those of a CombinationModel, then the efficiency, the times and any ratios.
    Index efficiency = 0;
    Ingredients ingredients;        ///< The terms' names and priors.
    std::vector<SeriesTerm> terms;  ///< The patterns, then the background's lines.
    std::vector<double> echoes_ms;  ///< Rising.
    std::vector<std::pair<std::string, Index>> metabolites;
    struct Group {
        std::string name;
        Index t1, t2;
        bool background;
    };
    std::vector<Group> groups;
    std::vector<Finding> findings;  ///< What the layout cannot determine.

    /// `starts` are those of the background's groups.
    SeriesDesign(const SeriesSettings& settings, const std::vector<SeriesRow>& rows, const std::vector<int>& starts);

    [[nodiscard]] Index freeCount() const { return FreeVariables(parameters).size(); }

    /// The law of interrelated spectra (Hoefemann et al., 2020). A term's amplitude is multiplied by relaxationWeight()
    /// and by its area at that echo, and its T2 adds to its damping.
    [[nodiscard]] LocalValues law(const VectorXd& values, const SeriesRow& row, std::size_t echo) const;

private:
    /// Its amplitude follows `shared`, if that is given, and is otherwise a parameter of this name.
    void addTerm(const std::string& name, std::optional<Index> shared, bool background);
    void addPatterns(const SeriesSettings& settings);
    void addBackground(const SeriesSettings& settings, const std::vector<int>& starts);
    void fixWhatCannotBeKnown(const std::vector<SeriesRow>& rows);
};

/// Splits the lines at the troughs of their smoothed areas, into groups of three to eight.
[[nodiscard]] std::vector<int> splitAtTroughs(const std::vector<double>& areas);

}  // namespace residua
