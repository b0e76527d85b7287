#include "light/command_line.hpp"

int main(int argc, char** argv) {
    return bitlab::RunLightCommand(argc, argv);
}
