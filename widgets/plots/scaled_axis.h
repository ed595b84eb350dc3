#pragma once

#include "core/report/result_layout.h"
#include "widgets/plots/plot_parts.h"
#include "widgets/style.h"

namespace residua {

/// Gives the axis its title. If the numbers in its range would be long, it counts in a power of ten and names that.
/// An axis that is `whole` has ticks at whole numbers only.
inline void labelShortly(QCPAxis& axis, const QString& title, bool whole = false) {
    constexpr double kLeastPlain = 1e-3, kMostPlain = 1e5;
    const double largest = std::max(-axis.range().lower, axis.range().upper);
    const auto ticker = QSharedPointer<ScaledTicker>::create();
    ticker->exponent = largest < kLeastPlain || largest >= kMostPlain ? shortExponent(largest) : 0;
    ticker->whole = whole;
    axis.setTicker(ticker);
    axis.setLabel(ticker->exponent == 0 ? title
                                        : title + " (" + qt(arbitraryUnit(ticker->exponent)).section(' ', 0, 0) + ")");
}

}  // namespace residua
