#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <span>
#include <variant>

#include "core/base/message.h"
#include "core/base/text.h"

/// Tools for storing plain structs as JSON, under the names of their members. A missing key keeps the member's default,
/// so a later release can add members. Renaming a member changes the file format.
namespace residua {

using Json = nlohmann::json;

#define RESIDUA_READ_FIELD(member) readField(nlohmann_json_j, #member, nlohmann_json_t.member);
#define RESIDUA_FIELD_NAME(member) #member,

#define RESIDUA_JSON_FIELDS(Type, ...)                                                                  \
    inline void to_json(Json& nlohmann_json_j, const Type& nlohmann_json_t) {                           \
        NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(NLOHMANN_JSON_TO, __VA_ARGS__))                        \
    }                                                                                                   \
    inline void from_json(const Json& nlohmann_json_j, Type& nlohmann_json_t) {                         \
        requireKnownKeys(nlohmann_json_j,                                                               \
                         {NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(RESIDUA_FIELD_NAME, __VA_ARGS__))}); \
        NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(RESIDUA_READ_FIELD, __VA_ARGS__))                      \
    }

#define RESIDUA_JSON_EMPTY(Type)                                           \
    inline void to_json(Json& json, const Type&) {                         \
        json = Json::object();                                             \
    }                                                                      \
    inline void from_json(const Json& json, std::type_identity_t<Type>&) { \
        requireKnownKeys(json, {});                                        \
    }

/// The names are those of the enumerators, in order.
#define RESIDUA_JSON_ENUM(Type, ...)                                                                                 \
    inline void to_json(Json& json, const Type& value) {                                                             \
        json = std::array{__VA_ARGS__}.at(static_cast<std::size_t>(value));                                          \
    }                                                                                                                \
    inline void from_json(const Json& json, Type& value) {                                                           \
        value =                                                                                                      \
            static_cast<Type>(choiceIndex(json.get<std::string>(), std::to_array<std::string_view>({__VA_ARGS__}))); \
    }

/// A misspelt key would otherwise leave a default silently in force.
void requireKnownKeys(const Json& object, std::initializer_list<std::string_view> keys);

/// `names` are in lower case; `name` may be in any.
[[nodiscard]] std::size_t choiceIndex(const std::string& name, std::span<const std::string_view> names);

[[noreturn]] void refuseValue(std::string_view key, const Json& value);

template <class T>
void readField(const Json& object, const char* key, T& member) {
    const auto found = object.find(key);
    if (found == object.end()) return;
    if constexpr (std::is_same_v<T, int>) {
        if (!found->is_number() || found->template get<double>() != found->template get<int>()) {
            throw Error(say("'{0}' should be a whole number.", key));
        }
    }
    try {
        found->get_to(member);
    } catch (const Json::type_error&) {
        refuseValue(key, *found);
    }
}

/// Json::parse for text from a file. Throws Error if it is nested too deeply.
[[nodiscard]] Json parseJson(std::string_view text);

struct VersionedJson {
    Json content;
    int version;
};

/// Parses a versioned document, checks its "format" and "version" and removes them. Throws Error.
[[nodiscard]] VersionedJson openDocument(std::string_view text, std::string_view format, int newest_version);

[[nodiscard]] std::string sealDocument(Json body, std::string_view format, int version);

/// What is wrong with a document, in our words.
[[nodiscard]] std::string faultOf(const Json::exception& error);

/// Returns convert(), with the JSON library's exceptions turned into Error.
template <class Convert>
auto fromJson(const Convert& convert) {
    try {
        return convert();
    } catch (const Json::exception& error) {
        throw Error(say("Its content is damaged ({0}). Correct it, or save it again.", faultOf(error)));
    }
}

}  // namespace residua

template <class T>
struct nlohmann::adl_serializer<std::optional<T>> {
    static void to_json(json& out, const std::optional<T>& value) { out = value ? json(*value) : json(); }
    static void from_json(const json& in, std::optional<T>& value) {
        value = in.is_null() ? std::nullopt : std::optional(in.get<T>());
    }
};
