// The C functions that `_native.py` loads with ctypes. Nothing here depends on Python's headers or
// its version, so one wheel serves every Python. No exception may leave these functions.

#include "request.hpp"
#include "tfvs/cli/command.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::python {
namespace {

// Most values take microseconds, and a thread would take longer.
constexpr double seconds_without_a_thread = 0.02;

const Functions& all_functions() {
  static const Functions functions = [] {
    Functions all = reading_functions();
    all.merge(solving_functions());
    all.merge(question_functions());
    all.merge(job_functions());
    all["version"] = [](const Request&) { return Json(verify::Versions::current().tfvs); };
    return all;
  }();
  return functions;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

/// `data` and `instance` must outlive the call. Returns null if no thread can be had.
BackgroundCall* tfvs_begin(const char* function, const char* arguments, const char* data,
                           std::size_t size, Instance* instance) try {
  return new BackgroundCall([name = std::string(function), text = std::string(arguments),
                             bytes = std::string_view(data, size), instance](BackgroundCall& call) {
    return all_functions().at(name)({call, nlohmann::json::parse(text), bytes, instance}).line();
  });
} catch (const std::exception&) {
  return nullptr;
}

/// Returns the Message::Kind.
int tfvs_wait(BackgroundCall* call, const char** text, std::size_t* size) {
  const Message* message = call->wait();
  if (message == nullptr) return static_cast<int>(Message::Kind::none);
  *text = message->text.data();
  *size = message->text.size();
  return static_cast<int>(message->kind);
}

void tfvs_reply(BackgroundCall* call, const char* text) {
  call->reply(text);
}

void tfvs_abandon(BackgroundCall* call) {
  call->abandon();
}

void tfvs_end(BackgroundCall* call) {
  delete call;
}

Instance* tfvs_new_instance() {
  return new (std::nothrow) Instance();
}

void tfvs_free_instance(Instance* instance) {
  delete instance;
}

/// The function "evaluate" without a thread. Returns null if that is slow or fails, for then the
/// call with a thread has to be made.
const char* tfvs_evaluate_at_once(const char* statement, std::size_t size,
                                  const char* digraph6) try {
  thread_local std::string value;
  value = evaluate({statement, size}, digraph6, Stop().after(seconds_without_a_thread)).line();
  return value.c_str();
} catch (...) {
  return nullptr;
}

int tfvs_main(int argc, const char* const* argv) {
  return cli::run_program(argc, argv);
}
}
#pragma GCC visibility pop

}  // namespace tfvs::python
