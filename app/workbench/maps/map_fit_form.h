#pragma once

#include <QCoreApplication>

#include "app/workbench/document/document.h"
#include "widgets/form.h"

namespace residua {

/// The method that makes the maps, the buttons that start it, and the threshold for its mask.
class MapFitForm : public FormLayout {
    Q_DECLARE_TR_FUNCTIONS(residua::MapsWorkspace)

public:
    struct Actions {
        std::function<void()> fit_all, propose_mask, refit_voxel;
        std::function<void(double share)> mask_above;  ///< A share of the brightest voxel's signal, up to 1.
    };

    MapFitForm(Document& document, const Actions& actions);

    void display(Method method);

private:
    QComboBox* methods_ = new QComboBox;
};

}  // namespace residua
