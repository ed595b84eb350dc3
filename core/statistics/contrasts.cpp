#include "core/statistics/contrasts.h"

#include <set>

#include "core/base/text.h"
#include "core/report/result_layout.h"
#include "core/statistics/regression.h"

namespace residua {
namespace {

/// The chart leaves out what scatters by more than this share of its median, which would dwarf the rest.
constexpr double kMostChartedScatter = 0.5;

using Scans = std::vector<const ScanOutcome*>;

bool isMissing(const std::string& cell) {
    return std::set<std::string>{"", "na", "n/a", "nan", "-"}.contains(lowered(cell));
}

/// In the order in which they first appear.
std::vector<std::string> levelsOf(const Scans& scans, const std::string& column) {
    std::vector<std::string> levels;
    for (const ScanOutcome* scan : scans) {
        const std::string cell = scan->entry.cell(column);
        if (!isMissing(cell) && std::ranges::count(levels, cell) == 0) levels.push_back(cell);
    }
    return levels;
}

void requireClearLevels(const Scans& scans, const std::string& column) {
    const std::vector<std::string> levels = levelsOf(scans, column);
    for (const std::string& level : levels) {
        if (std::ranges::count(levels, lowered(level), lowered) > 1)
            throw Error(say("The column {0} spells {1} in two ways. Make them the same.", column, excerpt(level)));
    }
}

bool isNumeric(const Scans& scans, const std::string& column) {
    const std::vector<std::string> levels = levelsOf(scans, column);
    const auto numbers =
        std::ranges::count_if(levels, [](const std::string& cell) { return parseNumber(cell).has_value(); });
    if (levels.empty()) throw Error(say("The study has no column {0}, or it is empty.", column));
    if (numbers > 0 && numbers < std::ssize(levels))
        throw Error(say("The column {0} mixes numbers and text. Leave unknown cells empty.", column));
    return numbers > 0;
}

double valueIn(const ScanOutcome& scan, const std::string& name, const std::string& quantity) {
    const Row* row = scan.result.find(name, quantity);
    return row != nullptr ? row->value : kNaN;
}

/// A scan, or a subject's first session, with what is compared.
struct Observation {
    const ScanOutcome* scan;
    const ScanOutcome* later = nullptr;
};

std::vector<Observation> pairsOf(const Scans& scans, const StudyDesign& design, const std::string& first,
                                 const std::string& later) {
    std::map<std::string, Observation> subjects;
    for (const ScanOutcome* scan : scans) {
        const std::string subject = scan->entry.cell(design.subjects), session = scan->entry.cell(design.sessions);
        if (isMissing(subject) || (session != first && session != later)) continue;
        Observation& pair = subjects[subject];
        if (std::exchange(session == first ? pair.scan : pair.later, scan) != nullptr)
            throw Error(say("Subject {0} has two scans in session {1}. Exclude one.", subject, session));
    }
    std::vector<Observation> pairs;
    for (const auto& [subject, pair] : subjects) {
        if (pair.scan == nullptr || pair.later == nullptr) continue;
        if (pair.scan->entry.cell(design.by) != pair.later->entry.cell(design.by))
            throw Error(
                say("Subject {0} is in two groups. For groups that are sessions, compare by nothing.", subject));
        pairs.push_back(pair);
    }
    return pairs;
}

class ContrastMaker {
public:
    ContrastMaker(Scans scans, const StudyDesign& design, std::string quantity)
        : scans_(std::move(scans)),
          design_(design),
          quantity_(std::move(quantity)),
          groups_(levelsOf(scans_, design.by)) {
        if (groups_.size() > 1) terms_.emplace_back(design.by, false);
        for (const std::string& covariate : design.covariates)
            terms_.emplace_back(covariate, isNumeric(scans_, covariate));
        for (const auto& term : terms_) requireClearLevels(scans_, term.first);
    }

    /// `change` names the sessions, if the observations are pairs.
    void add(const std::string& name, const std::string& place, std::vector<Observation> observations,
             const std::string& change) {
        const auto valueOf = [&](const Observation& one) {
            return one.later != nullptr ? valueIn(*one.later, name, quantity_) - valueIn(*one.scan, name, quantity_)
                                        : valueIn(*one.scan, name, quantity_);
        };
        std::erase_if(observations, [&](const Observation& one) {
            return !std::isfinite(valueOf(one)) || std::ranges::any_of(terms_, [&](const auto& term) {
                return isMissing(one.scan->entry.cell(term.first));
            });
        });
        Scans used;
        for (const Observation& one : observations) used.push_back(one.scan);
        std::vector<std::string> titles{change};
        const MatrixXd columns = designOf(used, change, titles);
        const auto fit =
            regress(columns, VectorXd::NullaryExpr(columns.rows(), [&](Index k) { return valueOf(observations[k]); }));
        if (!fit || (change.empty() && titles.size() == 1)) return untested_.push_back(name + place);
        for (std::size_t k = change.empty() ? 1 : 0; k < titles.size(); ++k)
            tests_.push_back({name + place + ": " + titles[k], used[0]->result.at(name, quantity_).unit, fit->at(k),
                              used.size() * (change.empty() ? 1 : 2)});
    }

    [[nodiscard]] FitResult result() const {
        if (tests_.empty())
            throw Error(
                say("Nothing can be compared: there are too few scans, or a covariate follows from the groups."));
        FitResult result;
        std::vector<double> p;
        for (const Test& test : tests_) p.push_back(test.fit.p);
        const std::vector<double> holm = holmAdjusted(p), fdr = fdrAdjusted(p);
        for (std::size_t k = 0; k < tests_.size(); ++k) {
            const auto& [name, unit, fit, count] = tests_[k];
            result.rows.insert(result.rows.end(), {{name, "difference", fit.value, fit.se, unit},
                                                   {name, "low_95", fit.low, {}, unit},
                                                   {name, "high_95", fit.high, {}, unit},
                                                   {name, "hedges_g", fit.hedges_g},
                                                   {name, "p", fit.p},
                                                   {name, "p_holm", holm[k]},
                                                   {name, "q_fdr", fdr[k]},
                                                   {name, "scans", real(count)}});
        }
        result.assumptions.push_back(
            say("Linear models of the {0}, with these covariates: {1}. Differences have their standard errors, effect "
                "sizes are Hedges' g, and "
                "the corrections are over all tests, {2} in number.",
                quantity_, design_.covariates.empty() ? say("none") : join(design_.covariates), tests_.size()));
        if (!untested_.empty())
            result.note("not_compared",
                        say("Too few scans, or no scatter, leave these untested: {0}.", join(untested_)));
        return result;
    }

    [[nodiscard]] bool hasGroups() const { return groups_.size() > 1; }

private:
    struct Test {
        std::string name, unit;
        Coefficient fit;
        std::size_t scans;
    };

    /// A constant, the groups, then the covariates. All but the first are centred, so that it is the mean.
    [[nodiscard]] MatrixXd designOf(const Scans& used, const std::string& change,
                                    std::vector<std::string>& titles) const {
        MatrixXd columns = MatrixXd::Ones(std::ssize(used), 1);
        const auto append = [&](const std::function<double(const StudyEntry&)>& value) {
            const ArrayXd column = ArrayXd::NullaryExpr(columns.rows(), [&](Index k) { return value(used[k]->entry); });
            columns.conservativeResize(Eigen::NoChange, columns.cols() + 1);
            columns.rightCols(1) = column - column.sum() / std::max(1.0, real(column.size()));
        };
        for (const auto& term : terms_) {
            const std::string& column = term.first;
            if (term.second) {
                append([&](const StudyEntry& entry) { return parseNumber(entry.cell(column)).value_or(kNaN); });
                continue;
            }
            std::vector<std::string> levels = levelsOf(scans_, column);
            std::erase_if(levels, [present = levelsOf(used, column)](const std::string& level) {
                return std::ranges::count(present, level) == 0;
            });
            for (std::size_t k = 1; k < levels.size(); ++k) {
                append([&](const StudyEntry& entry) { return entry.cell(column) == levels[k] ? 1 : 0; });
                if (&term == terms_.data() && hasGroups())
                    titles.push_back((change.empty() ? "" : change + ", ") + levels[k] + " − " + levels[0]);
            }
        }
        return columns;
    }

    Scans scans_;
    const StudyDesign& design_;
    std::string quantity_;
    std::vector<std::string> groups_, untested_;
    std::vector<std::pair<std::string, bool>> terms_;  ///< Each column, and whether it holds numbers.
    std::vector<Test> tests_;
};

Scans usableOf(const std::vector<ScanOutcome>& outcomes) {
    Scans scans;
    for (const ScanOutcome& outcome : outcomes) {
        if (outcome.usable()) scans.push_back(&outcome);
    }
    return scans;
}

}  // namespace

std::pair<std::string, std::vector<std::string>> comparedBy(const std::vector<ScanOutcome>& outcomes,
                                                            const StudyDesign& design) {
    for (const std::string& quantity : design.quantity.empty()
                                           ? std::vector<std::string>{"concentration", "ratio", "amplitude"}
                                           : std::vector{design.quantity}) {
        std::vector<std::string> names;
        for (const ScanOutcome* scan : usableOf(outcomes)) {
            for (const Row& row : scan->result.rows) {
                if (row.quantity == quantity && row.flag != Flag::fixed && std::ranges::count(names, row.name) == 0)
                    names.push_back(row.name);
            }
        }
        if (names.empty()) continue;
        for (const std::string& name : design.names) {
            if (std::ranges::count(names, name) == 0)
                throw Error(say("No usable scan has the {0} of {1}.", quantity, excerpt(name)));
        }
        return {quantity, design.names.empty() ? names : design.names};
    }
    throw Error(say("No usable scan has that quantity."));
}

FitResult contrastsOf(const std::vector<ScanOutcome>& outcomes, const StudyDesign& design) {
    const Scans scans = usableOf(outcomes);
    const auto [quantity, names] = comparedBy(outcomes, design);
    std::set<std::string> denominators;
    for (const ScanOutcome* scan : scans) {
        if (scan->entry.slice > 0)
            throw Error(say("Slices of one scan are not independent, so there are no statistics."));
        denominators.insert(denominatorOf(scan->result.rows));
    }
    if (quantity == "ratio" && denominators.size() > 1)
        throw Error(say("The ratios have different denominators. Choose one for all scans."));
    ContrastMaker maker(scans, design, quantity);
    const std::vector<std::string> sessions = levelsOf(scans, design.sessions),
                                   subjects = levelsOf(scans, design.subjects);
    if (design.sessions.empty() && !maker.hasGroups())
        throw Error(say("The column {0} has fewer than two groups among the usable scans.", design.by));
    if (!design.sessions.empty() && (sessions.size() < 2 || subjects.empty()))
        throw Error(say("Pairs need two sessions in the column {0}, and the subjects in the column {1}.",
                        design.sessions, design.subjects));
    requireClearLevels(scans, design.sessions);
    const bool compares_places = lowered(design.by) == kPlaceColumn || lowered(design.sessions) == kPlaceColumn;
    std::map<std::string, Scans> places;
    for (const ScanOutcome* scan : scans) places[compares_places ? "" : placeSuffix(*scan, outcomes)].push_back(scan);
    bool repeated = false;
    for (const auto& [place, own] : places) {
        std::vector<Observation> all;
        std::set<std::string> seen;
        for (const ScanOutcome* scan : own) {
            all.push_back({scan});
            const std::string subject = scan->entry.cell(design.subjects);
            repeated |= !isMissing(subject) && !seen.insert(subject).second;
        }
        for (std::size_t k = 0; k < names.size() && design.sessions.empty(); ++k) maker.add(names[k], place, all, "");
        for (std::size_t k = 1; k < sessions.size(); ++k) {
            for (const std::string& name : names)
                maker.add(name, place, pairsOf(own, design, sessions[0], sessions[k]),
                          sessions[k] + " − " + sessions[0]);
        }
    }
    FitResult result = maker.result();
    if (design.sessions.empty() && repeated)
        result.distrust(
            "subjects_repeated",
            say("Some subjects have several scans, which are taken as independent, so the p-values are too small."),
            say("Pair the sessions, or exclude all but one scan of each subject."));
    if (scans.size() < outcomes.size())
        result.note("scans_left_out", say("{0} of {1} scans failed, are not to be used or are excluded.",
                                          outcomes.size() - scans.size(), outcomes.size()));
    return result;
}

Chart overviewOf(const std::vector<ScanOutcome>& outcomes, const StudyDesign& design) {
    const Scans scans = usableOf(outcomes);
    const auto [quantity, names] = comparedBy(outcomes, design);
    std::vector<std::string> groups = levelsOf(scans, design.by);
    Chart chart{.y_label = say("% of the median")};
    for (const std::string& group : groups)
        chart.series.push_back({group, 2 + static_cast<int>(chart.series.size() % 6)});
    chart.series.insert(
        chart.series.end(),
        {{groups.empty() ? say("All scans") : say("No group"), 0}, {say("Check"), 1}, {say("Not used"), -1}});
    for (const std::string& name : names) {
        Eigen::ArrayXf values(std::ssize(scans));
        for (Index k = 0; k < values.size(); ++k) values[k] = static_cast<float>(valueIn(*scans[k], name, quantity));
        const double middle = percentile(values, 50);
        if (!(middle > 0) || (design.names.empty() &&
                              percentile(values, 84) - percentile(values, 16) > 2 * kMostChartedScatter * middle))
            continue;
        for (const ScanOutcome& scan : outcomes) {
            const auto group = std::ranges::find(groups, scan.entry.cell(design.by)) - groups.begin();
            const double beside =
                0.7 * ((real(group) + 0.5) / real(std::max<std::ptrdiff_t>(group + 1, std::ssize(groups))) - 0.5);
            chart
                .series[!scan.usable()                          ? groups.size() + 2
                        : scan.result.verdict() != Weight::note ? groups.size() + 1
                                                                : group]
                .add(real(chart.categories.size()) + beside, 100 * valueIn(scan, name, quantity) / middle);
        }
        chart.categories.push_back(name);
    }
    return chart;
}

}  // namespace residua
