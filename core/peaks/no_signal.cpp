#include "core/peaks/no_signal.h"

#include "core/base/message.h"

namespace residua {
namespace {

/// A free line settles on the tallest of a thousand noise peaks, so three SDs would be met by chance.
constexpr double kSignalSds = 5;
/// On a background, peaks of much energy must still stand out by this much, since it may have lent them that energy.
constexpr double kAboveBackgroundSds = 2.5;

}  // namespace

void judgeSignal(FitResult& result) {
    const auto standsOut = [&](double sds) {
        return std::ranges::any_of(result.rows, [&](const Row& row) {
            return row.quantity == "amplitude" && row.sd && *row.sd > 0 && std::abs(row.value) > sds * *row.sd;
        });
    };
    const Curves& curves = result.curves;
    if (curves.model.size() == 0 || standsOut(kSignalSds)) return;
    // Fitted noise has the energy of a chi-squared with a degree for each parameter, plus 2 ln N for the search in
    // frequency.
    const double degrees =
        real(std::ssize(result.correlations.names) + std::ranges::count(result.rows, Flag::on_bound, &Row::flag));
    const double by_chance =
        degrees + kSignalSds * std::sqrt(2 * degrees) + 2 * std::log(real(result.curves.model.size()));
    const bool classical = curves.baseline.size() == 0;
    const double energy = classical ? curves.model.squaredNorm() : (curves.model - curves.baseline).squaredNorm();
    if (energy > by_chance * square(result.noise_sd) && (classical || standsOut(kAboveBackgroundSds))) return;
    result.distrust("no_signal", say("Nothing in the fit stands out from the noise."),
                    say("Check that this is the right scan, and its reference and phase."));
}

}  // namespace residua
