#include "background_call.hpp"

#include <nlohmann/json.hpp>
#include <system_error>
#include <utility>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::python {
namespace {

using Kind = Message::Kind;

constexpr std::chrono::milliseconds between_looks_for_signals{30};

Message outcome_of(const std::function<std::string()>& work) {
  try {
    return {Kind::result, work()};
  } catch (const InputError& error) {
    return {Kind::input_error, io::fitted_to_screen(error.what())};
  } catch (const Stopped& stopped) {
    return {Kind::stopped, std::string(stopped.what()) + ", so this is undecided"};
  } catch (const std::system_error& error) {
    return {Kind::os_error, error.what()};
  } catch (const nlohmann::json::exception& error) {
    const std::string_view what = error.what();
    return {Kind::type_error,
            "an argument is not usable:" + std::string(what.substr(what.find(' '), 200))};
  } catch (const std::bad_alloc&) {
    return {Kind::out_of_memory};
  } catch (const std::exception& error) {
    return {Kind::internal_error, error.what()};
  }
}

}  // namespace

BackgroundCall::BackgroundCall(std::function<std::string(BackgroundCall&)> work)
    : thread_([this, work = std::move(work)] {
        Message last = outcome_of([&] { return work(*this); });
        const std::lock_guard lock(mutex_);
        // Python may still be reading a message that it will never reply to.
        if (!message_) message_ = std::move(last);
        changed_.notify_all();
      }) {}

std::string BackgroundCall::exchange(Message message) {
  const std::lock_guard turn(turn_);
  std::unique_lock lock(mutex_);
  if (is_abandoned_) throw Stopped();
  message_ = std::move(message);
  changed_.notify_all();
  changed_.wait(lock, [&] { return reply_ || is_abandoned_; });
  if (!reply_) throw Stopped();
  return *std::exchange(reply_, std::nullopt);
}

std::string BackgroundCall::ask(std::string question) {
  return exchange({Kind::question, std::move(question)});
}

std::function<void(const std::string&)> BackgroundCall::note() {
  return [this](const std::string& text) { exchange({Kind::note, io::fitted_to_screen(text)}); };
}

Stop BackgroundCall::stop(std::optional<double> time_limit) const {
  if (!time_limit) return {.flag = &is_abandoned_};
  return Stop{.flag = &is_abandoned_}.after(*time_limit);
}

const Message* BackgroundCall::wait() {
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, between_looks_for_signals, [&] { return message_.has_value(); });
  return message_ ? &*message_ : nullptr;
}

void BackgroundCall::reply(std::string text) {
  const std::lock_guard lock(mutex_);
  if (!message_ || message_->kind > Kind::question) return;
  message_.reset();
  reply_ = std::move(text);
  changed_.notify_all();
}

void BackgroundCall::abandon() {
  {
    const std::lock_guard lock(mutex_);
    is_abandoned_ = true;
  }
  changed_.notify_all();
  if (thread_.joinable()) thread_.join();
}

}  // namespace tfvs::python
