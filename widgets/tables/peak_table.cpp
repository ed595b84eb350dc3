#include "widgets/tables/peak_table.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>
#include <QToolTip>

#include "core/base/message.h"
#include "core/peaks/editing.h"
#include "core/peaks/sheet/constraint_text.h"
#include "core/report/result_layout.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr int kAmplitudeColumn = 1, kPatternColumn = 7;

enum class Kind { free, bounded, fixed, linked };

Kind kindOf(const Constraint& constraint) {
    if (constraint.mode == Mode::free)
        return constraint.lower || constraint.upper || constraint.sd ? Kind::bounded : Kind::free;
    return constraint.mode == Mode::fixed ? Kind::fixed : Kind::linked;
}

QIcon symbolOf(Kind kind, const QColor& ink) {
    QPixmap pixmap(36, 36);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(ink, 3.5));
    if (kind == Kind::free) painter.drawEllipse(QPoint(18, 18), 9, 9);
    if (kind == Kind::bounded) painter.drawLines(QList<QLine>{{4, 8, 4, 28}, {4, 18, 32, 18}, {32, 8, 32, 28}});
    if (kind == Kind::fixed) {
        painter.fillRect(7, 17, 22, 16, ink);
        painter.drawArc(11, 4, 14, 26, 0, 180 * 16);
    }
    if (kind == Kind::linked) {
        painter.drawRoundedRect(2, 11, 20, 14, 7, 7);
        painter.drawRoundedRect(14, 11, 20, 14, 7, 7);
    }
    return pixmap;
}

QIcon swatchOf(const QColor& colour) {
    QPixmap pixmap(12, 12);
    pixmap.fill(colour);
    return pixmap;
}

std::optional<Quantity> quantityOf(int column) {
    if (column == 0 || column == kPatternColumn) return std::nullopt;
    return kQuantities[column - 1];
}

/// Amplitudes are shown and typed in units of ten to this power.
int amplitudeExponent(const PeakSettings& settings) {
    double largest = 0;
    for (const Peak& peak : settings.peaks) {
        if (peak.amplitude.mode != Mode::linked) largest = std::max(largest, std::abs(peak.amplitude.value));
    }
    return shortExponent(largest);
}

/// Multiplies all that has the constraint's unit, if it is an amplitude's, by ten to this power.
Constraint scaled(Constraint constraint, Quantity quantity, int exponent) {
    if (quantity != Quantity::amplitude) return constraint;
    const double factor = std::pow(10.0, exponent);
    constraint.value *= factor;
    constraint.offset *= factor;
    for (std::optional<double>* number : {&constraint.lower, &constraint.upper, &constraint.mean, &constraint.sd}) {
        if (*number && constraint.fitted != Fitted::ratio) **number *= factor;
    }
    return constraint;
}

}  // namespace

PeakTable::PeakTable(QWidget* parent)
    : EditTable(
          {tr("Peak"), tr("Amplitude"), tr("Shift (ppm)"), tr("Width (Hz)"), tr("Phase (°)"), tr("Shape"), tr("J (Hz)"),
           tr("Pattern")},
          {tr("The name that links and results use"), tr("The signal at time zero, of the whole multiplet"),
           tr("The centre of the line or multiplet"), tr("The full width at half maximum"),
           tr("On top of the overall phase"), tr("0 is Lorentzian, 1 is Gaussian, and a Voigt line lies between"),
           tr("The spacing of a multiplet's lines"),
           tr("singlet, doublet, triplet, quartet, or heights such as 1:2:1")},
          [this](int row, int column, const std::string& text, bool commit) {
              PeakSettings changed = settings_;
              enterCell(changed, row, column, text);
              static_cast<void>(startingValues(changed, acquisition_));
              if (commit) Q_EMIT edited(changed);
          },
          parent) {}

void PeakTable::enterCell(PeakSettings& settings, int row, int column, const std::string& text) const {
    Peak& peak = settings.peaks[row];
    if (const auto quantity = quantityOf(column)) {
        Constraint entered =
            scaled(parseConstraint(text, *quantity, namesOf(settings.peaks)), *quantity, amplitudeExponent(settings_));
        if (entered.mode == Mode::linked) entered.value = startingValues(settings_, acquisition_)(row, *quantity);
        if (entered.mode == Mode::free && entered.value != peak[*quantity].value &&
            (entered.value < entered.lower.value_or(-kInfinity) || entered.value > entered.upper.value_or(kInfinity))) {
            throw Error(tr("The starting value lies outside its bounds.").toStdString());
        }
        peak[*quantity] = entered;
    } else if (column == kPatternColumn) {
        peak.pattern = parsePattern(text);
        if (peak.pattern.size() > 1 && peak.j_hz == Constraint::fixedAt(0))
            peak.j_hz.value = acquisition_.nucleus == "31P" ? 16.3 : 7;
    } else {
        renamePeak(settings, row, text);
    }
}

void PeakTable::drawIcons() {
    for (int kind = 0; kind < 4; ++kind)
        symbols_[kind] = symbolOf(static_cast<Kind>(kind), palette().color(QPalette::Text));
    swatches_.clear();
}

void PeakTable::setPeaks(const PeakSettings& settings, const Acquisition& acquisition) {
    settings_ = settings;
    acquisition_ = acquisition;
    if (std::exchange(icons_palette_, palette()) != palette()) drawIcons();
    const std::array tints{QColor(), QColor(86, 180, 233, 45), QColor(128, 128, 128, 50), QColor(230, 159, 0, 55)};
    const std::array kinds{tr("Free"), tr("Bounded"), tr("Fixed"), tr("Linked")};
    const QString help =
        tr("Type 3.02 (free), 3.02 [2.9 .. 3.1] (bounded), 3.02 +- 0.01 (soft), =3.02 (fixed), or a link: A, A*0.5, "
           "A-7Hz. "
           "With ~ the ratio or offset is fitted: A*~0.5. The right mouse button offers the same.");
    const int exponent = amplitudeExponent(settings);
    model()->setHeaderData(
        kAmplitudeColumn, Qt::Horizontal,
        exponent == 0 ? tr("Amplitude") : tr("Amplitude") + qt(" (" + arbitraryUnit(exponent) + ")"));
    Cells cells;
    for (const Peak& peak : settings.peaks) {
        if (swatches_.size() == cells.size())
            swatches_.push_back(swatchOf(seriesColour(static_cast<int>(cells.size()), palette())));
        const QIcon& swatch = swatches_[cells.size()];
        auto& row = cells.emplace_back(std::vector<Cell>{{.text = qt(peak.name), .icon = swatch}});
        for (const Quantity quantity : kQuantities) {
            const auto kind = static_cast<int>(kindOf(peak[quantity]));
            const Constraint shown = scaled(peak[quantity], quantity, -exponent);
            const QString entry = qt(formatConstraint(shown, 8));
            row.push_back({qt(formatConstraint(shown, 4)).replace(" .. ", "..").replace(" ..", ".."), entry,
                           kinds[kind] + ": " + entry + "\n\n" + help, symbols_[kind], tints[kind]});
        }
        if (peak.pattern.size() == 1) row.back() = {.text = {}, .editable = false};
        row.push_back({qt(formatPattern(peak.pattern))});
    }
    setCells(std::move(cells));
}

void PeakTable::changeSelected(const std::function<void(Constraint&, Quantity, const Peak&)>& change) {
    try {
        PeakSettings changed = settings_;
        const PeakValues start = startingValues(settings_, acquisition_);
        for (const QModelIndex& index : selectedIndexes()) {
            const auto quantity = quantityOf(index.column());
            if (!quantity) continue;
            Constraint& constraint = changed.peaks[index.row()][*quantity];
            constraint.value = start(index.row(), *quantity);
            change(constraint, *quantity, changed.peaks[index.row()]);
        }
        static_cast<void>(startingValues(changed, acquisition_));
        Q_EMIT edited(changed);
    } catch (const Error& error) {
        QToolTip::showText(viewport()->mapToGlobal(visualRect(currentIndex()).bottomLeft()), plainTip(error.what()),
                           this);
    }
}

void PeakTable::contextMenuEvent(QContextMenuEvent* event) {
    if (!currentIndex().isValid()) return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](QMenu* where, const QString& text,
                           const std::function<void(Constraint&, Quantity, const Peak&)>& change) {
        where->addAction(text, this, [this, change] { changeSelected(change); })
            ->setEnabled(quantityOf(currentIndex().column()).has_value());
    };
    offer(menu, tr("Free"), [](Constraint& c, Quantity, const Peak&) { c = {c.value}; });
    offer(menu, tr("Fixed"), [](Constraint& c, Quantity, const Peak&) { c = Constraint::fixedAt(c.value); });
    offer(menu, tr("Bounded near this value"), [this](Constraint& c, Quantity quantity, const Peak&) {
        const double leeway = usualLeeway(quantity, c.value, acquisition_.mhz);
        c = Constraint::between(c.value, c.value - leeway, c.value + leeway);
    });
    QMenu* equal = menu->addMenu(tr("Equal to"));
    QMenu* tied = menu->addMenu(tr("Keep the present ratio or offset to"));
    for (std::size_t k = 0; k < settings_.peaks.size(); ++k) {
        const std::string name = settings_.peaks[k].name;
        offer(equal, qt(name).replace('&', "&&"), [name](Constraint& c, Quantity, const Peak& peak) {
            if (peak.name != name) c = Constraint::following(name);
        });
        offer(tied, qt(name).replace('&', "&&"), [this, name, k](Constraint& c, Quantity quantity, const Peak& peak) {
            if (peak.name == name) return;
            c = keepingLink(settings_, startingValues(settings_, acquisition_),
                            settings_.indexOf(peak.name).value_or(k), k, quantity);
        });
    }
    menu->addSeparator();
    menu->addAction(tr("Delete peak"), this, &EditTable::deletePressed);
    menu->popup(event->globalPos());
}

}  // namespace residua
