#include "core/peaks/no_signal.h"

#include "core/base/message.h"

namespace residua {
namespace {

/// A free line settles on the tallest of a thousand noise peaks, so three SDs would be met by chance.
constexpr double kSignalSds = 5;

}  // namespace

void judgeSignal(FitResult& result) {
    const auto standsOut = [](const Row& row) {
        return row.quantity == "amplitude" && row.sd && *row.sd > 0 && std::abs(row.value) > kSignalSds * *row.sd;
    };
    if (result.curves.model.size() == 0 || std::ranges::any_of(result.rows, standsOut)) return;
    // Fitted noise has the energy of a chi-squared with a degree for each parameter, plus 2 ln N for the search in
    // frequency.
    const double degrees =
        real(std::ssize(result.correlations.names) + std::ranges::count(result.rows, Flag::on_bound, &Row::flag));
    const double by_chance =
        degrees + kSignalSds * std::sqrt(2 * degrees) + 2 * std::log(real(result.curves.model.size()));
    // A background leaves the peaks' size as uncertain as their SDs say, whatever their energy.
    if (result.curves.baseline.size() == 0 && result.curves.model.squaredNorm() > by_chance * square(result.noise_sd))
        return;
    result.distrust("no_signal", say("Nothing in the fit stands out from the noise."),
                    say("Check that this is the right scan, and its reference and phase."));
}

}  // namespace residua
