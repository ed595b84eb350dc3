#pragma once

#include "app/workbench/common/peak_editor.h"

namespace residua {

/// What is known about the selected peak, in plain words, with controls for one parameter at a time.
class PeakInspector : public Form<PeakSettings> {
    Q_OBJECT

public:
    /// `editor` tells the values on show, from which a new constraint starts.
    PeakInspector(const PeakEditor& editor, Commit commit);

    /// It hides if there is no such peak.
    void inspect(const PeakSettings& settings, const Acquisition& acquisition, const std::string& name);

private:
    enum class Kind { free, bounded, soft, fixed, linked };

    [[nodiscard]] static Kind kindOf(const Constraint& constraint);
    [[nodiscard]] QString inWords(Quantity quantity) const;
    [[nodiscard]] const Constraint& current() const { return settings_.peaks[peak_][quantity_]; }
    /// Throws Error, and changes nothing, if the result makes no sense.
    void change(PeakSettings& settings, const std::function<void(Constraint&)>& edit) const;
    void addKindChoice();
    void addLinkChoices();
    /// `field` returns what the number is stored in. An optional one may be left empty.
    template <class Field>
    void addNumber(const QString& label, const QString& tip, Field field, std::function<bool(const Constraint&)> shown);

    const PeakEditor& editor_;
    Commit commit_;
    PeakSettings settings_;
    Acquisition acquisition_;
    std::size_t peak_ = 0;
    Quantity quantity_ = Quantity::ppm;
};

}  // namespace residua
