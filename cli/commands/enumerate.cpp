#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/json.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/io/digraph6.hpp"

namespace tfvs::cli {
namespace {

// A piece that has this much text waits for its turn and prints it, which bounds the memory.
constexpr std::size_t held_bytes = std::size_t{64} << 20U;

class Listing {
 public:
  Listing(const Enumeration& enumeration, const Arguments& arguments)
      : enumeration_(enumeration),
        strong_only_(arguments.has("--strong")),
        count_only_(arguments.has("--count")),
        upper_(arguments.text("--format") == "upper"),
        jobs_(jobs_of(arguments)),
        shard_(shard_of(arguments)) {}

  std::uint64_t run() {
    const std::size_t pieces = shard_.share_of(enumeration_.pieces());
    ProgressBar bar("enumerate");
    std::uint64_t total = 0;
    const auto work = [&](std::size_t nth, const AwaitTurn& await_turn) -> Commit {
      std::string text;
      const std::uint64_t count = list_piece(shard_.piece(nth), text, await_turn);
      return [&, nth, count, text = std::move(text)] {
        print(text);
        total += count;
        if (count_only_) bar(nth + 1, pieces);
        return true;
      };
    };
    run_in_order(pieces, jobs_, work, count_only_ ? pieces + 1 : window());
    return total;
  }

 private:
  std::size_t window() const { return 8 * jobs_; }

  std::uint64_t list_piece(std::size_t piece, std::string& text,
                           const AwaitTurn& await_turn) const {
    std::uint64_t count = 0;
    enumeration_.visit_piece(piece, [&](const SmallTournament& t) {
      if (strong_only_ && !is_strong(t)) return;
      ++count;
      if (count_only_) return;
      text += upper_ ? to_upper(t) : to_digraph6(t);
      text += '\n';
      if (text.size() < held_bytes / window()) return;
      await_turn();
      print(text);
      text.clear();
    });
    return count;
  }

  const Enumeration& enumeration_;
  bool strong_only_;
  bool count_only_;
  bool upper_;
  std::size_t jobs_;
  Shard shard_;
};

int run_enumerate(const Arguments& arguments) {
  if (arguments.has("--json") && !arguments.has("--count"))
    throw InputError("--json needs --count");
  const std::size_t order = arguments.natural("N", 0, 0, Enumeration::max_order);
  const Enumeration enumeration(arguments.has("--free")
                                    ? TournamentClass(family_named(arguments.text("--free")))
                                    : TournamentClass(),
                                order);
  const std::uint64_t count = Listing(enumeration, arguments).run();
  if (arguments.has("--json")) {
    print(Json::object({{"order", order}, {"count", count}}).line());
  } else if (arguments.has("--count")) {
    print(std::to_string(count) + "\n");
  }
  return exit_done;
}

}  // namespace

Command enumerate_command() {
  return {"enumerate",
          "List or count the tournaments of one order, up to isomorphism",
          {{"N", "", "The number of vertices"},
           {"--free", "FAMILY", std::string("Only those with no member of: ") + family_help},
           {"--strong", "", "Only strongly connected ones"},
           {"--count", "", "Print only their number"},
           {"--format", "F", "Default digraph6", {"digraph6", "upper"}},
           json_option(),
           jobs_option(),
           shard_option()},
          {"tfvs enumerate 5", "tfvs enumerate 10 --free T7 --count"},
          run_enumerate};
}

}  // namespace tfvs::cli
