#include "app/workbench/document/runner.h"

#include "core/io/failure.h"

namespace residua {

Runner::Runner(QString activity, QObject* parent) : QObject(parent), activity_(std::move(activity)) {
    connect(this, &Runner::finished, this, &Runner::deliver, Qt::QueuedConnection);
}

Runner::~Runner() {
    abandon();
}

void Runner::abandon() {
    const std::scoped_lock guard(lock_);
    stop_.request_stop();
    pending_ = nullptr;
    outcome_ = nullptr;
    busy_ = false;
}

void Runner::cancel() {
    if (!busy_) return;
    abandon();
    Q_EMIT cancelled();
}

void Runner::submit(Task task) {
    {
        const std::scoped_lock guard(lock_);
        stop_.request_stop();
        stop_ = {};
        pending_ = std::move(task);
        outcome_ = nullptr;
    }
    busy_ = true;
    progress_ = -1;
    if (!thread_.joinable()) thread_ = std::jthread([this](const std::stop_token& closing) { serve(closing); });
    wake_.notify_one();
}

void Runner::serve(const std::stop_token& closing) {
    for (;;) {
        std::unique_lock guard(lock_);
        if (!wake_.wait(guard, closing, [this] { return pending_ != nullptr; })) return;
        const Task task = std::exchange(pending_, nullptr);
        const Job job{stop_.get_token(), [this](double fraction) { progress_ = fraction; }};
        guard.unlock();

        Delivery delivery;
        try {
            delivery = task(job);
        } catch (const Cancelled&) {
            continue;
        } catch (const std::exception& error) {
            delivery = [this, message = QString::fromStdString(messageOf(error))] { Q_EMIT failed(message); };
        }
        guard.lock();
        if (job.stop.stop_requested()) continue;
        outcome_ = std::move(delivery);
        Q_EMIT finished(QPrivateSignal());
    }
}

void Runner::deliver() {
    std::unique_lock guard(lock_);
    const Delivery delivery = std::exchange(outcome_, nullptr);
    guard.unlock();
    if (!delivery) return;
    busy_ = false;
    delivery();
}

}  // namespace residua
