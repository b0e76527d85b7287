#include "worker/light_serve.hpp"

int main() {
    bitlab::ServeBatches(bitlab::Serve);
}
