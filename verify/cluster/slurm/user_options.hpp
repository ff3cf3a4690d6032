#pragma once

#include <optional>
#include <string>

#include "tfvs/verify/cluster/slurm/command.hpp"

namespace tfvs::verify::slurm {

/// What the user asks of sbatch, by --sbatch or by a variable such as SBATCH_PARTITION. As in
/// sbatch itself, an option wins over a variable. A setting that was not made is an empty text.
class UserOptions {
 public:
  /// Throws InputError for a word that is no option, and for an option that tfvs has to set itself.
  explicit UserOptions(const Words& given);

  const Words& words() const { return words_; }

  /// The names of partitions, with commas between them.
  std::string partitions() const;
  /// The names of clusters, with commas between them.
  std::string clusters() const;
  std::string time_limit() const;
  std::string processors() const;
  bool sets_memory() const;
  bool sets_output() const;

 private:
  /// The value of the last option with this long name or letter. The letter 0 stands for none.
  std::optional<std::string> option(std::string_view name, char letter) const;
  std::string setting(std::string_view name, char letter,
                      std::initializer_list<const char*> variables) const;

  Words words_;
};

/// The parts of a text between the separators. An empty text has no parts.
Words split(std::string_view text, char separator);

/// The minutes of a time in any of Slurm's forms, such as 90, 1:30:00 or 2-12, rounded up. Returns
/// nothing for an unlimited time, and for a text that is no time.
std::optional<std::size_t> parse_minutes(std::string_view text);

}  // namespace tfvs::verify::slurm
