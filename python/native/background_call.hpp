#pragma once

// Python handles Ctrl-C only in its main thread, and only while that is free. So each call of the
// library gets a thread of its own, and Python polls it for messages.

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "tfvs/core/stop.hpp"

namespace tfvs::python {

struct Message {
  /// `_native.py` has the same numbers. A note or a question waits for a reply, and any later kind
  /// ends the call.
  enum class Kind {
    none,
    note,
    question,
    result,
    input_error,
    stopped,
    os_error,
    type_error,
    out_of_memory,
    internal_error
  };

  Kind kind = Kind::none;
  std::string text{};
};

class BackgroundCall {
 public:
  /// Begins `work`. What it returns or throws becomes the last message.
  explicit BackgroundCall(std::function<std::string(BackgroundCall&)> work);
  BackgroundCall(const BackgroundCall&) = delete;
  BackgroundCall& operator=(const BackgroundCall&) = delete;
  ~BackgroundCall() { abandon(); }

  /// Called by the work. Waits for Python's reply, and throws Stopped if the call is abandoned.
  std::string ask(std::string question);
  /// Called by the work. Gives a function that turns each note into a Python warning.
  std::function<void(const std::string&)> note();
  Stop stop(std::optional<double> time_limit = {}) const;

  /// Called by Python. Waits a moment, and returns null if no message has come. A message lasts
  /// until it is replied to.
  const Message* wait();
  /// Answers the waiting message, if there is one.
  void reply(std::string text);
  /// Stops the work, and waits until it has ended.
  void abandon();

 private:
  std::string exchange(Message message);

  std::atomic<bool> is_abandoned_ = false;
  /// Lets one of the work's threads at a time have a message out.
  std::mutex turn_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<Message> message_;
  std::optional<std::string> reply_;
  std::thread thread_;
};

}  // namespace tfvs::python
