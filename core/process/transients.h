#pragma once

#include "core/process/steps.h"

namespace residua {

/// The steps that work along one of a dataset's dimensions. Those for coils and transients leave data without that
/// dimension as they are.

/// Weights come from the water reference if it has the same coils, and otherwise from the mean of the data. They
/// maximise the SNR under the measured noise covariance (Roemer et al., Magn Reson Med 1990;16:192).
void combineCoils(Signals& io, const Job& job);

/// Each transient is registered to their median. The mean shift and phase stay.
void alignTransients(Signals& io, const AlignStep& step, const Job& job);

/// A transient is spoilt if its distance from the median spectrum is an outlier.
void rejectTransients(Signals& io, const RejectStep& step);

/// Of the data and the references. Transients of zeros are left out, with a warning.
void averageAllTransients(Signals& io);

/// Works on the first of ISIS, metabolite cycling and editing that the data have. A spectrum that is made of an edited
/// scan's is marked as such. Throws Error if there are no two sub-spectra, or if OFF is wanted and cannot be told.
void combineSubSpectra(Signals& io, const SubSpectraStep& step);

void separateSubSpectra(Signals& io, const SeparateStep& step);

}  // namespace residua
