#pragma once

namespace bitlab {

/// This is thrown after Ctrl-C, so that destructors end processes and remove scratch folders.
/// It does not derive from std::exception, so that no handler reports it as an error.
struct Interrupted {};

/// From now on SIGINT, SIGTERM, SIGHUP and SIGPIPE only set a flag and break blocking calls.
void DeferInterrupts();

/// Returns the signal that asked us to stop, or 0.
int PendingInterrupt();

/// Throws Interrupted if a signal is pending. Every loop that can run for long must call this.
void ThrowIfInterrupted();

}  // namespace bitlab
