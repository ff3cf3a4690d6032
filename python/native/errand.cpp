#include "errand.hpp"

#include <utility>

namespace tfvs::python {
namespace {

constexpr std::chrono::milliseconds between_looks_for_signals{30};

}  // namespace

Errand::Errand(std::function<void(Errand&)> work)
    : thread_([this, work = std::move(work)] {
        try {
          work(*this);
          end(nullptr);
        } catch (...) {
          end(std::current_exception());
        }
      }) {}

// The work never takes the GIL, so this can keep it.
Errand::~Errand() {
  {
    const std::lock_guard lock(mutex_);
    is_abandoned_ = true;
  }
  changed_.notify_all();
  thread_.join();
}

void Errand::end(std::exception_ptr failure) {
  const std::lock_guard lock(mutex_);
  has_ended_ = true;
  failure_ = std::move(failure);
  changed_.notify_all();
}

void Errand::ask(std::function<void()> request) {
  std::unique_lock lock(mutex_);
  requests_.push_back(std::move(request));
  const std::size_t turn = ++asked_;
  changed_.notify_all();
  changed_.wait(lock, [&] { return served_ >= turn || is_abandoned_; });
  if (served_ < turn) throw Stopped();
}

std::function<void(const std::string&)> Errand::note() {
  return [this](const std::string& text) {
    ask([&] { py::module_::import("tfvs._errors").attr("warn")(py::bytes(text)); });
  };
}

Stop Errand::stop(std::optional<double> time_limit) const {
  if (!time_limit) return {.flag = &is_abandoned_};
  return Stop{.flag = &is_abandoned_}.after(*time_limit);
}

bool Errand::serve() {
  std::function<void()> request;
  for (bool has_news = false; !has_news;) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    const py::gil_scoped_release released;
    std::unique_lock lock(mutex_);
    has_news = changed_.wait_for(lock, between_looks_for_signals,
                                 [&] { return has_ended_ || !requests_.empty(); });
    if (requests_.empty()) continue;
    request = std::move(requests_.front());
    requests_.pop_front();
  }
  if (!request) {
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
    return false;
  }
  request();
  const std::lock_guard lock(mutex_);
  ++served_;
  changed_.notify_all();
  return true;
}

}  // namespace tfvs::python
