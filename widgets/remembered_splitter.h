#pragma once

#include <QSettings>
#include <QSplitter>

namespace residua {

/// It comes back as the user left it.
class RememberedSplitter : public QSplitter {
public:
    RememberedSplitter(const QString& key, Qt::Orientation orientation, const std::vector<QWidget*>& widgets,
                       QList<int> sizes)
        : QSplitter(orientation), key_("layout/" + key), usual_(std::move(sizes)) {
        for (QWidget* widget : widgets) addWidget(widget);
        if (!restoreState(QSettings().value(key_).toByteArray())) setSizes(usual_);
        connect(this, &QSplitter::splitterMoved, this, [this] { QSettings().setValue(key_, saveState()); });
    }

    void forget() {
        QSettings().remove(key_);
        setSizes(usual_);
    }

private:
    QString key_;
    QList<int> usual_;
};

}  // namespace residua
