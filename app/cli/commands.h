#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace residua {

struct Command;

Command infoCommand();
Command convertCommand();
Command amaresCommand();
Command simulateCommand();
Command basisCommand();
Command fitCommand();
Command lcmodelCommand();
Command macromoleculesCommand();
Command macromoleculeSeriesCommand();
Command macromoleculeCompareCommand();
Command triglyceridesCommand();
Command fatT2Command();
Command fdmCommand();
Command compareCommand();
Command seriesCommand();
Command processCommand();
Command reconstructCommand();
Command phantomCommand();
Command batchCommand();
Command runCommand();
Command exampleCommand();
Command rulesCommand();

/// The whole of residua-cli, given the words after the program's name. Returns 0 when done, 1 for bad data or a failed
/// analysis, and 2 for wrong usage.
int runCommandLine(const std::vector<std::string>& words, std::ostream& out, std::ostream& err);

}  // namespace residua
