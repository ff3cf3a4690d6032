#pragma once

#include <optional>
#include <string>

#include "tfvs/verify/cluster/slurm/command.hpp"

namespace tfvs::verify::slurm {

/// The options that the user wants passed to Slurm's sbatch, given by --sbatch or by an environment
/// variable such as SBATCH_PARTITION. As in sbatch itself, an option overrides a variable. The
/// accessors return an empty string for a setting that the user has not made.
class UserOptions {
 public:
  /// Parses the values `given` to --sbatch. Throws InputError for a word that is not an option, and
  /// for an option that tfvs has to control itself.
  explicit UserOptions(const Words& given);

  const Words& words() const { return words_; }

  /// Returns the names of the Slurm partitions that the user chose, separated by commas.
  std::string partitions() const;
  /// Returns the names of the Slurm clusters that the user chose, separated by commas.
  std::string clusters() const;
  std::string time_limit() const;
  std::string processors() const;
  bool sets_memory() const;
  bool sets_output() const;

 private:
  /// Returns the value of the user's last sbatch option with the long name `name` or the short name
  /// `letter`. Pass 0 as `letter` if the option has no short name.
  std::optional<std::string> option(std::string_view name, char letter) const;
  std::string setting(std::string_view name, char letter,
                      std::initializer_list<const char*> variables) const;

  Words words_;
};

/// Splits `text` at each `separator`. An empty text gives no parts.
Words split(std::string_view text, char separator);

/// Parses a time in any of Slurm's forms, such as 90, 1:30:00 or 2-12, and returns it in minutes,
/// rounded up. Returns nothing for an unlimited time, and for a text that is not a time.
std::optional<std::size_t> parse_minutes(std::string_view text);

}  // namespace tfvs::verify::slurm
