#pragma once

#include "core/data/dataset.h"
#include "core/laws/laws.h"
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
    std::size_t group = 0;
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
    /// A formula, with a parameter's place for each name, or the complement of a variable's number.
    struct Bound {
        Formula formula{};
        std::vector<Index> places{};

        /// For an amount of 1.
        [[nodiscard]] double operator()(const VectorXd& values, const SeriesRow& row, Terms* slopes = nullptr) const;
    };
    struct Group {
        std::string name;
        Index t1, t2;
        bool background;
        Bound weight{}, width_hz{};
    };
    std::vector<Group> groups;
    std::map<std::string, Index> unknowns;  ///< Those that the law has beside the times, as Laws names them.
    std::vector<Penalty> priors;            ///< On those.
    BackgroundGrid grid;
    std::vector<Finding> findings;  ///< What the layout cannot determine.

    /// `starts` are those of the background's groups.
    SeriesDesign(const SeriesSettings& settings, const std::vector<SeriesRow>& rows, const std::vector<int>& starts);

    [[nodiscard]] Index freeCount() const { return FreeVariables(parameters).size(); }

    /// A term's amplitude is multiplied by its group's weight and by its area at that echo, and the group's width adds
    /// to its damping.
    [[nodiscard]] LocalValues law(const VectorXd& values, const SeriesRow& row, std::size_t echo) const;

private:
    /// Its amplitude follows `shared`, if that is given, and is otherwise a parameter of this name.
    void addTerm(const std::string& name, std::optional<Index> shared, bool background);
    void addPatterns(const SeriesSettings& settings);
    void addBackground(const SeriesSettings& settings, const std::vector<int>& starts);
    void addLaws(const std::string& text);
    [[nodiscard]] Index placeOf(const std::string& name, const Laws& laws, const Laws::Statement& statement);
    void fixWhatCannotBeKnown(const std::vector<SeriesRow>& rows);
};

/// Splits the lines at the troughs of their smoothed areas, into groups of three to eight.
[[nodiscard]] std::vector<int> splitAtTroughs(const std::vector<double>& areas);

}  // namespace residua
