// Ctrl-C, and the other signals that end the program.
#pragma once

#include <string>

namespace pivotrace {

/// From now on, a signal that ends the program removes the unfinished file first.
void handle_signals();
/// A signal removes the files that are unfinished.
void set_unfinished_file(const std::string& path, bool is_unfinished);

/// While this is on, Ctrl-C only asks for a stop. Another, a second later, ends the program.
void defer_interrupt(bool on);
bool is_interrupted();

/// Has SIGPROF end the program once it has used this much of the processor's time.
void end_after_working_for(std::size_t seconds);

/// Ends the program as this signal would have, so that the caller learns the cause.
void end_by(int number);

}  // namespace pivotrace
