#pragma once

#include "core/metabolites/fitter.h"
#include "core/metabolites/protocol/inference.h"
#include "core/method/method.h"
#include "core/process/steps.h"

namespace residua {

/// What linear combination makes of a scan's description: which basis it needs, and what is still open.
class ScanProtocol {
public:
    /// For the FIDs of `prepared` that have the times of `column`. It fits nothing.
    ScanProtocol(Signals prepared, Index column, MetaboliteSettings settings, ScanCorrections told);

    /// protocolOf() if the data must decide or confirm something, and otherwise empty.
    [[nodiscard]] const std::string& key() const { return key_; }
    /// The spectrum, or the aligned mean of many, by which this scan decides.
    [[nodiscard]] Probe probe() const;
    /// From these probes, which are of scans with the same key().
    [[nodiscard]] Inference infer(const std::vector<Probe>& probes, const Job& job) const;

    struct Resolved {
        MetaboliteSettings settings;  ///< With the sample, sequence, pulses and times that are fitted.
        ScanDescription description;  ///< With what was inferred.
        std::optional<Inference> inference;
    };
    /// By the settings' decision if it is for this protocol, and otherwise by this scan's own probe. A complete header
    /// is not checked here, since that would delay the fit.
    [[nodiscard]] Resolved resolve(const Job& job) const;

    [[nodiscard]] const ScanDescription& description() const { return scan_; }

private:
    Signals prepared_;
    Index column_;
    MetaboliteSettings settings_;
    ScanDescription scan_;
    OpenQuestions open_;
    std::string key_;
};

/// Linear combination of a scan's spectra, with everything that its description implies. A result's `details` are the
/// ScanProtocol::Resolved that it was made with. Throws Error for an edited spectrum, unless it is OFF or has a basis.
class ScanFitter {
public:
    ScanFitter(const Signals& prepared, Index column, const MetaboliteSettings& settings, const ScanCorrections& told,
               const Job& job);

    [[nodiscard]] FitResult fit(const Fid& data, const Fid* water, const SpectrumHints& hints, const Job& job) const;

private:
    void addRemarks(FitResult& result) const;

    std::shared_ptr<const Dataset> data_;

    ScanProtocol::Resolved resolved_;
    MetaboliteFitter fitter_;
};

/// The settings' own basis, or else the one that a fit of these signals would simulate.
[[nodiscard]] BasisPtr basisFor(const Signals& prepared, const MetaboliteSettings& settings,
                                const ScanCorrections& told, const Job& job);

/// Tests the header against the data unless a study has done so, and whether a poor fit is of a mirrored or misplaced
/// spectrum.
[[nodiscard]] std::vector<Finding> reviewScan(const MetaboliteSettings& settings, const FitContext& context,
                                              const FitResult& fit, const Job& job);

}  // namespace residua
