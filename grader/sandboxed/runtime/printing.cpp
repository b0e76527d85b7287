#include "runtime/printing.hpp"

#include <stdio_ext.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <cwchar>
#include <iostream>

#include "worker/channel.hpp"

namespace bitlab {
namespace {

std::array<char, 4096> stdout_buffer;

/// The first byte of standard output, which is kUnwritten until something is flushed over it.
char* first_flushed = nullptr;
constexpr char kUnwritten = '\xFF';  // in no UTF-8 text

void WatchStandardOutput() {
    if (pwrite(STDOUT_FILENO, &kUnwritten, 1, 0) != 1) return;
    void* memory = mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_SHARED, STDOUT_FILENO, 0);
    if (memory != MAP_FAILED) first_flushed = static_cast<char*>(memory);
}

off_t FlushedSize() {
    const bool is_unwritten = first_flushed != nullptr && *first_flushed == kUnwritten;
    return is_unwritten ? 0 : lseek(STDOUT_FILENO, 0, SEEK_CUR);
}

}  // namespace

void StartCapture() {
    std::cout.flush();
    std::fflush(stdout);
    lseek(STDOUT_FILENO, 0, SEEK_SET);
    WatchStandardOutput();
    std::setvbuf(stdout, stdout_buffer.data(), _IOFBF, stdout_buffer.size());
}

// Standard output is a file in memory. Most calls never flush, and cost no system call.
void TakePrinted(Reply& reply) {
    // After sync_with_stdio(false), std::cout has a buffer of its own. Asking changes nothing.
    if (!std::ios::sync_with_stdio(true)) std::cout.flush();
    if (stdout->_IO_buf_base != stdout_buffer.data() || std::fwide(stdout, 0) > 0) {
        std::fflush(stdout);
    }
    std::array<char, Channel::kMaxPrinted> text;
    std::size_t size = 0;
    if (const off_t flushed = FlushedSize(); flushed > 0) {
        const std::size_t wanted = std::min(text.size(), static_cast<std::size_t>(flushed));
        size = static_cast<std::size_t>(std::max(pread(STDOUT_FILENO, text.data(), wanted, 0), 0L));
        lseek(STDOUT_FILENO, 0, SEEK_SET);
        if (first_flushed != nullptr) *first_flushed = kUnwritten;
    }
    const std::size_t pending = std::min(text.size() - size, __fpending(stdout));
    std::memcpy(text.data() + size, stdout_buffer.data(), pending);
    __fpurge(stdout);
    for (std::size_t i = 0; i < size + pending; ++i) reply.Put(static_cast<unsigned char>(text[i]));
}

}  // namespace bitlab
