#include "core/signal/provenance.h"

#include <nlohmann/json.hpp>

#include "core/base/message.h"

namespace residua {
namespace {

using nlohmann::json;

const char* methodOf(Doubt about) {
    return about == Doubt::everything ? "Warning" : "Warning about water scaling";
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
    if (!dataset.details.contains("ProcessingApplied")) return doubts;
    for (const json& step : json::parse(dataset.details.at("ProcessingApplied"))) {
        if (step.is_object() && step.value("Program", json()) == "Residua" &&
            step.value("Method", json()) == methodOf(about) && step.value("Details", json()).is_string())
            doubts.push_back(step["Details"]);
    }
    return doubts;
}

bool wasApodised(const Dataset& dataset) {
    if (!dataset.details.contains("ProcessingApplied")) return false;
    const json steps = json::parse(dataset.details.at("ProcessingApplied"));
    return std::ranges::any_of(
        steps, [](const json& step) { return step.is_object() && step.value("Method", json()) == "Apodization"; });
}

std::string processingRecord(const Dataset& dataset) {
    std::string record = dataset.simulated ? say("simulated") : say("measured");
    if (!dataset.details.contains("ProcessingApplied")) return record;
    for (const json& step : json::parse(dataset.details.at("ProcessingApplied"))) {
        if (step.is_object() && step.value("Program", json()) == "Residua" && step.value("Details", json()).is_string())
            record += "; " + step["Details"].get<std::string>();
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
