#include "core/data/provenance.h"

#include <nlohmann/json.hpp>

#include "core/base/message.h"

namespace residua {
namespace {

using nlohmann::json;

const char* methodOf(Doubt about) {
    return std::array{"Warning", "Warning about water scaling", "Caution"}.at(static_cast<std::size_t>(about));
}

/// The entries of the header's record that are objects; other programs may have written anything there.
std::vector<json> recordedSteps(const Dataset& dataset) {
    std::vector<json> steps;
    const auto record = dataset.details.find("ProcessingApplied");
    if (record == dataset.details.end()) return steps;
    for (json& step : json::parse(record->second)) {
        if (step.is_object()) steps.push_back(std::move(step));
    }
    return steps;
}

bool isOwnText(const json& step) {
    return step.value("Program", json()) == "Residua" && step.value("Details", json()).is_string();
}

}  // namespace

void recordProcessing(Dataset& dataset, const std::string& method, const std::string& details) {
    std::string& text = dataset.details["ProcessingApplied"];
    json list = json::parse(text, nullptr, false);
    if (!list.is_array()) list = json::array();
    list.push_back({{"Program", "Residua"}, {"Version", RESIDUA_VERSION}, {"Method", method}, {"Details", details}});
    text = list.dump(-1, ' ', true, json::error_handler_t::replace);
}

void recordDoubt(Dataset& dataset, const std::string& warning, Doubt about) {
    recordProcessing(dataset, methodOf(about), warning);
}

std::vector<std::string> recordedDoubts(const Dataset& dataset, Doubt about) {
    std::vector<std::string> doubts;
    for (const json& step : recordedSteps(dataset)) {
        if (isOwnText(step) && step.value("Method", json()) == methodOf(about)) doubts.push_back(step["Details"]);
    }
    return doubts;
}

bool wasApplied(const Dataset& dataset, const std::string& method) {
    return std::ranges::any_of(recordedSteps(dataset),
                               [&](const json& step) { return step.value("Method", json()) == method; });
}

bool wasApodised(const Dataset& dataset) {
    return wasApplied(dataset, "Apodization");
}

std::string processingRecord(const Dataset& dataset) {
    std::string record = dataset.simulated ? say("simulated") : say("measured");
    for (const json& step : recordedSteps(dataset)) {
        if (isOwnText(step)) record += "; " + step["Details"].get<std::string>();
    }
    return record;
}

void inheritProvenance(Dataset& whole, const Dataset& part) {
    if (part.fromScanner()) whole.details.try_emplace("Manufacturer", part.details.at("Manufacturer"));
    if (wasApodised(part) && !wasApodised(whole))
        recordProcessing(whole, "Apodization", say("of a scan that was combined"));
    for (const std::string& doubt : recordedDoubts(part)) {
        if (std::ranges::count(recordedDoubts(whole), doubt) == 0) recordDoubt(whole, doubt);
    }
}

}  // namespace residua
