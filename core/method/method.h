#pragma once

#include <nlohmann/json_fwd.hpp>

#include "core/base/job.h"
#include "core/method/example.h"
#include "core/process/usual_steps.h"
#include "core/solve/result.h"

namespace residua {

/// What one run of a method takes.
enum class Scope { spectrum, all_spectra, k_space };

/// How well a method suits a file that has just been opened. The best one opens it.
enum class Suitability { none, fallback, usual, special, only, series };

/// All that can be known of a method without its settings.
struct MethodFacts {
    std::string_view name;  ///< In recipes, where its settings are stored under it too.
    std::string_view workspace;
    std::vector<std::string> references;
    Scope scope = Scope::spectrum;
    StepWishes steps{};
    bool fits = true;  ///< Otherwise it only measures, and the processed data are its product.
    bool uses_water = false;

    bool makes_maps = false;
    bool maps_unasked = true;     ///< Whether the command line takes a grid as a request for maps.
    bool maps_amplitudes = true;  ///< Whether a name's amplitude is its chief map, or its first row is.
    bool takes_shift = false;     ///< Whether FitRequest::shift_ppm helps it.
    bool (*maps_row)(const Row&) = [](const Row&) { return true; };

    Suitability (*suits)(const Dataset&, const ScanDescription&) = [](const Dataset&, const ScanDescription&) {
        return Suitability::none;
    };

    /// The data as they would be without noise, for Monte Carlo runs.
    Fid (*noiseless)(const FitResult& fit, const Fid& data) = [](const FitResult& fit, const Fid& data) {
        return Fid{fit.curves.model, data.acquisition};
    };

    std::string_view example_key;
    std::string (*example_title)() = nullptr;
};

/// What a method is made ready for.
struct FitContext {
    const Signals& prepared;
    const ScanCorrections& told;
    const std::vector<Step>& steps;  ///< The recipe's own, which have run.
    Index like_column;
};

struct FitRequest {
    const Fid& fid;  ///< It stands in for that column of the prepared data.
    Index column;
    std::optional<double> shift_ppm;  ///< Where to search, if the neighbours tell.
    bool components;                  ///< Whether the curves of the components are wanted.
    const FitResult* like = nullptr;  ///< A good fit of a similar spectrum by the same Fitter, to start from.
    std::optional<std::array<double, 3>> tissue{};  ///< The voxel's grey matter, white matter and CSF.
};

/// Holds copies of all that it needs, and may be called on several threads at once.
using Fitter = std::function<FitResult(const FitRequest&, const Job&)>;

/// Settings that are as defensible as the user's.
template <class Settings>
struct Alternative {
    std::string key, label;
    Settings settings;
};

/// What a method's folder offers. list.h lists them.
template <class Settings>
struct MethodDefinition {
    MethodFacts facts;
    Fitter (*prepare)(const Settings&, const FitContext&, const Job&) = nullptr;
    ExampleScans<Settings> (*example)() = nullptr;
    nlohmann::json (*save)(const Settings&) = nullptr;
    /// Missing keys get the defaults of that version of the format, so that a saved fit keeps its numbers.
    Settings (*load)(const nlohmann::json&, int version) = nullptr;

    /// Removes from saved settings what holds only within one project or study.
    void (*detach)(nlohmann::json&) = [](nlohmann::json&) {};
    /// Throws Error if these settings make no maps.
    void (*require_mappable)(const Settings&) = [](const Settings&) {};
    /// Fixes whatever this fit had to infer, so that refits of like data do not infer it again.
    void (*settle)(Settings&, const FitResult&) = [](Settings&, const FitResult&) {};
    /// The checks that take further fits. They run after this fit, which stands for the data of the context.
    std::vector<Finding> (*review)(const Settings&, const FitContext&, const FitResult&, const Job&) = nullptr;
    /// Each differs from these settled settings in one respect.
    std::vector<Alternative<Settings>> (*alternatives)(const Settings&) = nullptr;
};

}  // namespace residua
