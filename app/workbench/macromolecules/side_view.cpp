#include "app/workbench/macromolecules/side_view.h"

#include "core/macromolecules/removal.h"
#include "core/macromolecules/scans/product.h"
#include "core/signal/noise.h"

namespace residua {

SideView::SideView(QObject* parent)
    : QObject(parent), view_(new SpectrumView), note_(plainLabel()), runner_(tr("Comparing"), this) {
    view_->layout()->addWidget(note_);
    connect(&runner_, &Runner::failed, this, &SideView::showHint);
}

void SideView::clearRemarks() {
    note_->clear();
    plot().setHandles({});
    plot().setHint({});
}

void SideView::showHint(const QString& hint) {
    plot().setPicture({});
    plot().setHint(hint);
}

void SideView::showFinished(const Scan& scan) {
    runner_.start(
        [scan](const Job& job) {
            Scan measured = scan;
            measured.recipe.macromolecules.finish = Finish::measured;
            return std::pair(makeMacromolecules({measured}, job).spectrum.fid(0), makeMacromolecules({scan}, job));
        },
        [this, modelled = scan.recipe.macromolecules.finish != Finish::measured](const auto& made) {
            Curves curves{made.first, made.second.spectrum.fid(0).samples};
            for (const BasisEntry& entry : made.second.entries)
                curves.components.push_back({entry.name, entry.samples});
            plot().setPicture(modelled ? pictureOf(curves, estimateNoise(made.first.samples).sd)
                                       : pictureOf(made.first));
            note_->setText(qt(made.second.entries[0].origin));
        });
}

void SideView::showRemovals(const Fid& data, const MacromoleculeSettings& now) {
    NamedPair pair{{{"AMARES", now}, {"HLSVD", now}}};
    pair[0].second.removal = Removal::amares;
    pair[1].second.removal = Removal::hlsvd;
    showPair(data, pair);
}

void SideView::showIterations(const Fid& data, const MacromoleculeSettings& now,
                              const std::optional<std::array<int, 2>>& rows) {
    if (!rows) return showHint(tr("Select two iterations in the history."));
    const auto iteration = [&](int row) {
        MacromoleculeSettings then = now;
        then.removal = Removal::amares;
        then.residuals = now.history[row].residuals;
        then.assist = now.history[row].assist;
        return std::pair(tr("Iteration %1").arg(row + 1), then);
    };
    showPair(data, {iteration((*rows)[0]), iteration((*rows)[1])});
}

void SideView::showPair(const Fid& data, const NamedPair& pair) {
    runner_.start(
        [=](const Job& job) {
            return std::array{removeResiduals(data, pair[0].second, job), removeResiduals(data, pair[1].second, job)};
        },
        [=, this](const std::array<FitResult, 2>& fits) {
            const Fid first = residueOf(fits[0]);
            const Fid second = residueOf(fits[1]);
            plot().setPicture({.traces = {{pair[0].first, first, Role::data},
                                          {pair[1].first, second, Role::other},
                                          {{}, {second.samples - first.samples, first.acquisition}, Role::residual}},
                               .noise_sd = fits[0].noise_sd,
                               .residual_name = tr("Difference")});
            note_->setText(tr("The difference is %1 minus %2.").arg(pair[1].first, pair[0].first));
        });
}

}  // namespace residua
