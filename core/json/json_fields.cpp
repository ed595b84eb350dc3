#include "core/json/json_fields.h"

#include "core/base/text.h"

namespace residua {
namespace {

std::size_t exactIndex(const std::string& name, std::span<const std::string_view> names) {
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) {
        throw Error(say("'{0}' is not known here; expected one of: {1}. Correct it, or use the release that wrote it.",
                        excerpt(name), join({names.begin(), names.end()})));
    }
    return found - names.begin();
}

}  // namespace

void refuseValue(std::string_view key, const Json& value) {
    throw Error(say("'{0}' cannot be {1}. Correct it, or save the file again.", key,
                    excerpt(value.dump(-1, ' ', false, Json::error_handler_t::replace))));
}

std::string faultOf(const Json::exception& error) {
    constexpr int kKeyNotFound = 403;
    if (const auto* syntax = dynamic_cast<const Json::parse_error*>(&error))
        return say("the JSON breaks off or has a slip at byte {0}", syntax->byte);
    const auto quoted = splitWords(error.what(), "'");
    if (error.id == kKeyNotFound && quoted.size() > 1) return say("'{0}' is missing", excerpt(quoted[1]));
    return say("a value is of the wrong kind, or out of range");
}

void requireKnownKeys(const Json& object, std::initializer_list<std::string_view> keys) {
    for (const auto& [key, value] : object.get_ref<const Json::object_t&>()) static_cast<void>(exactIndex(key, keys));
}

std::size_t choiceIndex(const std::string& name, std::span<const std::string_view> names) {
    return exactIndex(lowered(trim(name)), names);
}

Json parseJson(std::string_view text) {
    return Json::parse(text, [](int depth, Json::parse_event_t, Json&) {
        if (depth > 32) throw Error(say("Its content is nested too deeply."));
        return true;
    });
}

VersionedJson openDocument(std::string_view text, std::string_view format, int newest_version) {
    return fromJson([&] {
        Json document = parseJson(text);
        if (!document.is_object() || document.value("format", "") != format)
            throw Error(say("It is not a {0} file.", format));
        const int version = document.at("version");
        if (version < 1 || version > newest_version) {
            throw Error(say("It has format version {0}, and this release reads up to {1}. Update Residua.", version,
                            newest_version));
        }
        for (const char* key : {"format", "version", "written_by"}) document.erase(key);
        return VersionedJson{std::move(document), version};
    });
}

std::string sealDocument(Json body, std::string_view format, int version) {
    // The identifying keys come first, so that the file can be recognised by its start.
    const std::string rest = body.dump(1, ' ', false, Json::error_handler_t::replace);
    return fmt::format("{{\n \"format\": \"{}\",\n \"version\": {},\n \"written_by\": \"Residua {}\",{}\n", format,
                       version, RESIDUA_VERSION, rest.substr(1));
}

}  // namespace residua
