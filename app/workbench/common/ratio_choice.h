#pragma once

#include <QCoreApplication>

#include "core/metabolites/settings.h"
#include "widgets/form.h"

namespace residua {

inline QLineEdit* addRatioChoice(Form<MetaboliteSettings>& form) {
    return form.text(
        QCoreApplication::translate("Ratios", "Ratios to"),
        QCoreApplication::translate("Ratios", "tCr, tNAA, tCho, Glx, or any entry of the basis"),
        [](MetaboliteSettings& s) { return s.ratio_to; },
        [](MetaboliteSettings& s, const std::string& name) {
            s.ratio_to = name.empty() ? MetaboliteSettings().ratio_to : name;
        });
}

}  // namespace residua
