#include "widgets/plots/plot.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace residua {

Plot::Plot(QWidget* parent) : QCustomPlot(parent) {
    setLocale(QLocale::c());
    setAccessibleName(tr("Plot"));
    setMinimumSize(160, 100);
    setPlottingHint(QCP::phFastPolylines);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

QPen Plot::hairline(const QColor& colour, Qt::PenStyle style) {
    return {colour, 0, style};
}

void Plot::useFont(const QFont& font) {
    setFont(font);
    legend->setFont(font);
    for (QCPAxis* axis : findChildren<QCPAxis*>()) {
        axis->setLabelFont(font);
        axis->setTickLabelFont(font);
    }
    for (QCPTextElement* title : findChildren<QCPTextElement*>()) title->setFont(font);
    for (QCPItemText* text : findChildren<QCPItemText*>()) text->setFont(font);
}

QByteArray Plot::exported(const FigureFormat& format) {
    constexpr double kMmPerInch = 25.4, kPrintDpi = 300;
    const QSizeF size_mm(format.width_mm, format.height_mm);
    const QSize size = (size_mm * logicalDpiX() / kMmPerInch).toSize();
    const QFont on_screen = font();
    QFont chosen(format.family);
    chosen.setPointSizeF(format.font_pt);
    QPalette paper(Qt::white, Qt::white);
    paper.setColor(QPalette::Base, Qt::white);
    paper.setColor(QPalette::Text, Qt::black);
    exporting_ = true;
    setPalette(paper);
    applyPalette();
    useFont(chosen);
    const auto draw = [&](QPaintDevice& device) {
        QCPPainter painter(&device);
        painter.setMode(QCPPainter::pmVectorized);
        painter.setMode(QCPPainter::pmNonCosmetic);
        toPainter(&painter, size.width(), size.height());
    };
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format.kind == FigureFormat::Kind::pdf) {
        QPdfWriter writer(&buffer);
        writer.setCreator("Residua " RESIDUA_VERSION);
        writer.setResolution(logicalDpiX());
        writer.setPageSize(QPageSize(size_mm, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        draw(writer);
    } else if (format.kind == FigureFormat::Kind::svg) {
        QSvgGenerator writer;
        writer.setOutputDevice(&buffer);
        writer.setResolution(logicalDpiX());
        writer.setSize(size);
        writer.setViewBox(QRect({}, size));
        writer.setTitle(accessibleName());
        writer.setDescription("Residua " RESIDUA_VERSION);
        draw(writer);
    } else {
        QImage image = toPixmap(size.width(), size.height(), kPrintDpi / logicalDpiX()).toImage();
        image.setDotsPerMeterX(qRound(1e3 * kPrintDpi / kMmPerInch));
        image.setDotsPerMeterY(image.dotsPerMeterX());
        image.save(&buffer, "PNG");
    }
    exporting_ = false;
    setPalette({});
    applyPalette();
    useFont(on_screen);
    replot();
    return buffer.data();
}

void Plot::applyPalette() {
    const QColor ink = palette().color(QPalette::Text);
    QColor faint = ink;
    faint.setAlpha(50);
    setBackground(palette().base());
    for (QCPAxisRect* rect : axisRects()) {
        for (QCPAxis* axis : rect->axes()) {
            axis->setBasePen(hairline(ink));
            axis->setTickPen(hairline(ink));
            axis->setSubTickPen(hairline(ink));
            axis->setTickLabelColor(ink);
            axis->setLabelColor(ink);
            axis->grid()->setPen(Qt::NoPen);
            axis->grid()->setZeroLinePen(axis->orientation() == Qt::Vertical ? hairline(faint) : QPen(Qt::NoPen));
        }
    }
    for (QCPLayoutElement* element : plotLayout()->elements(false)) {
        auto* scale = qobject_cast<QCPColorScale*>(element);
        if (scale == nullptr) continue;
        scale->axis()->setTickLabelColor(ink);
        scale->axis()->setLabelColor(ink);
    }
    QColor backdrop = palette().color(QPalette::Base);
    backdrop.setAlpha(200);
    legend->setBrush(backdrop);
    legend->setBorderPen(Qt::NoPen);
    legend->setTextColor(ink);
    legend->setRowSpacing(0);
}

void Plot::changeEvent(QEvent* event) {
    QCustomPlot::changeEvent(event);
    if (event->type() != QEvent::PaletteChange) return;
    applyPalette();
    replot(rpQueuedReplot);
}

}  // namespace residua
