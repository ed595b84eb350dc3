#pragma once

class QWidget;

namespace residua {

/// Lets Tab reach the buttons of tool bars, and gives each control that has no name for a screen reader that of its tab
/// or its tooltip.
void makeAccessible(QWidget& root);

}  // namespace residua
