#pragma once

#include <QString>
#include <functional>
#include <optional>

#include "core/io/formats.h"

class QWidget;

namespace residua {

[[nodiscard]] Path pathOf(const QString& name);
[[nodiscard]] QString nameOf(const Path& path);

/// Shows the text as it is, without blocking the caller.
void showMessage(QWidget* parent, const QString& text);

/// Runs `action` and shows what it throws. Returns whether it succeeded.
bool attempt(QWidget* parent, const std::function<void()>& action);

/// File dialogs that start in the folder last used.
[[nodiscard]] std::vector<Path> askOpenMany(QWidget* parent, const QString& title, const QString& filters = {});
[[nodiscard]] std::optional<Path> askOpen(QWidget* parent, const QString& title, const QString& filters = {});
[[nodiscard]] std::optional<Path> askFolder(QWidget* parent, const QString& title);

/// A name without an extension gets that of the chosen filter.
[[nodiscard]] std::optional<Path> askSave(QWidget* parent, const QString& title, const QString& filters,
                                          const QString& suggestion = {});

/// A file's name to suggest, such as "scan_report". It has no extension, so that the chosen filter gives it.
[[nodiscard]] QString suggestedName(const std::string& subject, const QString& kind);

/// Runs write() like attempt(), and then says in the status bar where the file is.
bool attemptToWrite(QWidget* parent, const Path& path, const std::function<void()>& write);

/// Asks for a name and writes content(path) there atomically; errors are shown.
void saveAs(QWidget* parent, const QString& title, const QString& filters,
            const std::function<std::string(const Path&)>& content, const QString& suggestion = {});

/// The filters for everything that encodeDataset writes.
[[nodiscard]] QString spectrumFilters();

/// Asks for what a file does not say about its sampling, proposing the answers given `before` for another file. The
/// answers are added to `options`.
[[nodiscard]] std::optional<ReadOptions> askSampling(QWidget* parent, const MissingValues& missing,
                                                     const ReadOptions& before, ReadOptions options = {});

/// A small dialog round one widget. Returns whether it was accepted; the widget lives until control returns to the
/// event loop.
bool askWith(QWidget* parent, const QString& title, QWidget* content);

/// Runs action(remarks) like attempt(), and then shows what it remarked on.
void attemptWithRemarks(QWidget* parent, const std::function<void(std::vector<std::string>*)>& action);

}  // namespace residua
