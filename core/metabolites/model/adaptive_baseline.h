#pragma once

#include "core/metabolites/settings.h"
#include "core/model/joint_model.h"
#include "core/signal/fourier.h"

namespace residua {

/// A spline baseline of a 1H spectrum with several penalties instead of one.
///
/// One stiffness must give way everywhere to whatever disturbs the spectrum most anywhere. Here the baseline is a sum
/// of independent Gaussian parts, each made of lines of any phase: the flank of water, rolls of three widths, lipid
/// from outside the voxel, and errors in the macromolecules; an ordinary P-spline takes the rest. The data choose the
/// variance of each part. As lines, the parts tie the imaginary baseline to the real one, which halves their freedom.
class AdaptiveBaseline {
public:
    /// The parts are expressed in the modes of `wet`, and `dry` is the P-spline.
    AdaptiveBaseline(const Baseline& wet, const Baseline& dry, const Bins& bins, const Acquisition& acquisition,
                     Index points, const MetaboliteSettings& settings);

    /// For use before anything is fitted: the P-spline at this flexibility, and room for any water and lipid in `data`.
    [[nodiscard]] Smoother generous(const VectorXd& data, double flexibility_per_ppm) const {
        return withRoom(roomFor(data), flexibility_per_ppm);
    }
    /// The variance that generous() gives to water and lipid, and its baseline for such a variance.
    [[nodiscard]] double roomFor(const VectorXd& data) const;
    [[nodiscard]] Smoother withRoom(double room, double flexibility_per_ppm) const;

    /// The baseline under whose variances the data are most likely, when it and the free parameters are
    /// integrated out. `variances` holds the
    /// start, unless it is empty, and receives the choice. If `roughly`, parts that use little freedom need not settle.
    /// `held`, if it is not empty, has the variances of the lasting parts, which the data then do not choose.
    [[nodiscard]] Smoother likeliest(const Linearised& fit, double noise_sd, std::vector<double>& variances,
                                     bool roughly = false, const std::vector<double>& held = {}) const;

    /// How many parts, the last ones, are alike in the scans of a protocol: all but water and lipid.
    [[nodiscard]] Index lastingParts() const { return parts_.cols() - passing_parts_; }

    /// The baseline with the variances that likeliest() chose for another spectrum.
    [[nodiscard]] Smoother with(const std::vector<double>& variances) const {
        return {modes_, covarianceWith(variances)};
    }

private:
    [[nodiscard]] MatrixXd covarianceWith(const std::vector<double>& variances) const;
    [[nodiscard]] MatrixXd splineCovariance(const ArrayXd& variances) const;

    Baseline dry_;
    MatrixXd modes_;
    MatrixXd offset_;     ///< The covariance of a constant, which the first sample alone makes; it is left free.
    MatrixXd dry_modes_;  ///< In terms of modes_.
    MatrixXd towering_;   ///< The covariances of water and lipid.
    MatrixXd parts_;      ///< Each column is a flattened covariance of trace 1.
    Index passing_parts_ = 0;
};

}  // namespace residua
