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
  /// The kinds of message that a running C++ call sends to Python. After a `note` or a `question`,
  /// the call waits for a reply. `result` and the kinds listed after it end the call. `_native.py`
  /// relies on the order of this list.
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
  /// Starts `work` in a new thread. Its result, or the exception that it throws, becomes the last
  /// message that Python receives.
  explicit BackgroundCall(std::function<std::string(BackgroundCall&)> work);
  BackgroundCall(const BackgroundCall&) = delete;
  BackgroundCall& operator=(const BackgroundCall&) = delete;
  ~BackgroundCall() { abandon(); }

  /// Sends `question` from the working thread to Python, and returns Python's reply. Throws Stopped
  /// if Python gives up the call in the meantime.
  std::string ask(std::string question);
  /// A function with which the working thread can have Python issue a warning.
  std::function<void(const std::string&)> note();
  Stop stop(std::optional<double> time_limit = {}) const;

  /// Python calls this to wait briefly for a message from the working thread. Returns null if none
  /// has come. The message stays valid until Python replies to it.
  const Message* wait();
  /// Passes Python's answer to the working thread, if that thread is waiting for one.
  void reply(std::string text);
  /// Asks the working thread to stop, and waits until it has ended.
  void abandon();

 private:
  std::string exchange(Message message);

  std::atomic<bool> is_abandoned_ = false;
  /// A working thread holds this while it waits for Python, so that only one message is pending.
  std::mutex turn_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<Message> message_;
  std::optional<std::string> reply_;
  std::thread thread_;
};

}  // namespace tfvs::python
