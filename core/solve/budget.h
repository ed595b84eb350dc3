#pragma once

#include <array>
#include <string>

#include "core/base/numbers.h"

namespace residua {

/// What makes a result uncertain.
enum class Cause { noise, misfit, macromolecules, baseline, line_shape, pulses, priors, water, relaxation, tissue };

inline constexpr std::array kCauses{Cause::noise,      Cause::misfit, Cause::macromolecules, Cause::baseline,
                                    Cause::line_shape, Cause::pulses, Cause::priors,         Cause::water,
                                    Cause::relaxation, Cause::tissue};

/// In snake case, and the same in every language and release.
[[nodiscard]] const char* keyOf(Cause cause);
[[nodiscard]] std::string titleOf(Cause cause);
/// What makes that part smaller, in a sentence.
[[nodiscard]] std::string remedyFor(Cause cause);

/// An SD by its causes. They are independent, so their squares add.
class Budget {
public:
    void addVariance(Cause cause, double variance) { variances_.at(static_cast<std::size_t>(cause)) += variance; }
    [[nodiscard]] double sd(Cause cause) const;
    [[nodiscard]] double total() const;
    [[nodiscard]] Budget times(double factor) const;

private:
    std::array<double, kCauses.size()> variances_{};
};

}  // namespace residua
