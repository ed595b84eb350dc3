#include <iostream>

#include "app/cli/commands.h"
#include "core/base/huge_pages.h"

int main(int argc, char** argv) {
    residua::prepareHeap();
    return residua::runCommandLine({argv + 1, argv + argc}, std::cout, std::cerr, residua::ownProgram());
}
