#pragma once

#include <qcustomplot.h>

namespace residua {

/// How a plot is exported. The default is a journal's double column.
struct FigureFormat {
    enum class Kind { png, pdf, svg } kind = Kind::png;
    double width_mm = 170, height_mm = 100;
    QString family = "sans-serif";
    double font_pt = 8;
};

/// The base of every plot: it follows the palette and can be exported.
class Plot : public QCustomPlot {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    /// The bytes of a file, in light colours whatever the palette. A PNG has 300 dpi.
    [[nodiscard]] QByteArray exported(const FigureFormat& format);
    [[nodiscard]] bool exporting() const { return exporting_; }

    /// A pen one device pixel wide. Wider ones draw noisy traces a hundred times more slowly.
    [[nodiscard]] static QPen hairline(const QColor& colour, Qt::PenStyle style = Qt::SolidLine);

protected:
    virtual void applyPalette();
    void changeEvent(QEvent* event) override;

private:
    void useFont(const QFont& font);

    bool exporting_ = false;
};

}  // namespace residua
