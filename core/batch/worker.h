#pragma once

#include <functional>
#include <string>
#include <vector>

namespace residua {

/// How a worker lets its parent know which steps a crash has cut short. A scan's step is named by its index alone, and
/// only those run side by side.
struct StepMarks {
    bool in_worker = false;  ///< Otherwise nobody is told.
    std::vector<std::string> passed_over{};

    /// Calls work() unless the step is passed over.
    void during(const std::string& step, const std::function<void()>& work) const;
    void analysed(const std::string& step) const;
};

}  // namespace residua
