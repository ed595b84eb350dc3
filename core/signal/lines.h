#pragma once

#include <deque>

#include "core/signal/spectrum.h"

/// Finding lines whatever their phase, and whatever broad signal they stand on.
namespace residua {

struct SeenLine {
    double ppm = 0, width_hz = 0, amplitude = 0, phase_deg = 0;
    double sds = 0;  ///< How far it stands above its surroundings, in SDs of the noise.
};

/// The magnitude of the spectrum's slope. In it, a Lorentzian of any phase is an absorption line of the same width plus
/// the smoothing, and a signal ten times as broad is a hundred times lower.
class LineView {
public:
    LineView(const Fid& signal, double smoothing_hz, double noise_sd);

    /// The tops in the range, tallest first.
    [[nodiscard]] std::vector<SeenLine> linesIn(PpmRange range) const;
    [[nodiscard]] SeenLine lineAt(Index top) const;
    /// How far the view at this shift stands above the mean of its two sides, in SDs. The flank of water gives 0.
    [[nodiscard]] double bump(double ppm) const;
    /// The usual height of the view around this shift, in SDs.
    [[nodiscard]] double clutter(double ppm) const;
    [[nodiscard]] const SpectrumTransform& axis() const { return transform_; }
    [[nodiscard]] double smoothingHz() const { return smoothing_hz_; }

private:
    double smoothing_hz_, mhz_;
    SpectrumTransform transform_;
    VectorXcd slope_;
    VectorXd sds_;
};

/// Views from the finest to the smoothest, each made when it is first needed.
class LineFinder {
public:
    explicit LineFinder(Fid signal);

    /// The line within `reach_ppm`, seen with as little smoothing as the noise allows. If there is none, a narrow one
    /// at `ppm`.
    [[nodiscard]] SeenLine near(double ppm, double reach_ppm);
    /// Those that stand out by `sigmas` SDs and are not far broader than the clearest, clearest first.
    [[nodiscard]] std::vector<SeenLine> all(PpmRange range, double sigmas);

private:
    [[nodiscard]] const LineView& view(std::size_t level);

    Fid signal_;
    double noise_sd_;
    std::deque<LineView> views_;
};

}  // namespace residua
