#include "tfvs/verify/processes/dialogue.hpp"

namespace tfvs::verify {

Dialogue::Dialogue(const std::string& command)
    : group_(command, {questions_.reading.number(), answers_.writing.number(), STDERR_FILENO}) {
  answers_.writing.close();
}

Dialogue::~Dialogue() {
  questions_.writing.close();
  std::string unread;
  for (const Stop patience = Stop().after(10);
       answers_.reading.number() >= 0 && !patience.requested();) {
    if (!answers_.read_into(unread)) wait_for_output(answers_, answers_, longest_wait);
  }
}

std::optional<std::string> Dialogue::ask(const std::string& line, const Stop& stop) {
  const std::string question = line + "\n";
  or_system_error(write(questions_.writing.number(), question.data(), question.size()),
                  "cannot write to a pipe");
  std::string answer;
  while (!answer.ends_with('\n')) {
    stop.throw_if_requested();
    if (answers_.reading.number() < 0) return std::nullopt;
    if (!answers_.read_into(answer)) wait_for_output(answers_, answers_, longest_wait);
  }
  return answer;
}

}  // namespace tfvs::verify
