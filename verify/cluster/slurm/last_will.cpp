#include "tfvs/verify/cluster/slurm/last_will.hpp"

#include <fmt/format.h>

#include "tfvs/io/text.hpp"

namespace tfvs::verify::slurm {
namespace {

constexpr const char* will_template = R"(exec >/dev/null 2>&1
trap '' HUP INT TERM
read -r nothing
tries=0
until ({}); do
  [ $((tries += 1)) -le 60 ] && sleep 15 && [ -e {} ] || exit
done)";

}  // namespace

// The shell gets none of this program's streams, so that nobody who reads them waits for it.
LastWill::LastWill(const std::string& command, const std::string& marker)
    : shell_(fmt::format(will_template, command, io::shell_word(marker)),
             {lifeline_.reading.number(), lifeline_.reading.number(), lifeline_.reading.number()}) {
}

}  // namespace tfvs::verify::slurm
