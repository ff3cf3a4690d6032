#include "support.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs {

using report::Outcome;

TEST_CASE("a table is aligned by the columns that its text takes on a terminal") {
  CHECK(report::aligned({{"Erdős", "1"}, {"e\u0301", "22"}, {"将棋", "3"}}, "<>") ==
        "Erdős   1\ne\u0301      22\n将棋    3\n");
}

TEST_CASE("a count that is not known is null in JSON, and missing from text") {
  Verdict verdict{
      .claim = {.name = "c"}, .status = Status::holds, .orders = "1-5", .holds_up_to = 5};
  verdict.extent = {.is_generated = true, .finished = true};
  verdict.checked = verdict.tournaments = 20;
  CHECK(report::conjecture_report(verdict, {}).text ==
        "Holds up to 5 vertices, on 20 tournaments.\n");
  verdict.checked = verdict.tournaments = std::nullopt;
  CHECK_THAT(report::conjecture_report(verdict, {.json = true}).text,
             Contains(R"("tournaments":null)"));
  const report::Report claims = report::claims_report({{verdict}}, {.json = true});
  CHECK_THAT(claims.text, Contains(R"("tournaments":null,"checked":null)"));
  CHECK_THAT(claims.page(), Contains("<dt>Cases checked</dt><dd>-</dd>"));
}

TEST_CASE("an estimate is called rough unless it is reliable") {
  Estimate estimate{.tournaments = 1200, .seconds = 7200, .pieces = 4, .is_reliable = true};
  CHECK(report::estimate_report(estimate, DigraphClass::tournament, {.jobs = 2}).text ==
        "About 1,200 tournaments and 2 core-hours, in 4 pieces of work.\n"
        "That is 60 minutes on 2 cores, or 30 minutes on 1,000 cores.\n");
  estimate.is_reliable = false;
  CHECK_THAT(report::estimate_report(estimate, DigraphClass::tournament, {.jobs = 2}).text,
             StartsWith("The sample is too small"));
  estimate.counterexamples = {{"mine", {"&BP_"}}};
  CHECK_THAT(report::estimate_report(estimate, DigraphClass::tournament, {.jobs = 2}).text,
             Contains("Counterexample to mine:\n  digraph6  &BP_"));
  CHECK_THAT(report::estimate_report(estimate, DigraphClass::tournament, {.json = true}).text,
             Contains(R"("reliable":false,"counterexample":{"digraph6":"&BP_")"));
}

TEST_CASE("a certification passes only if it is finished and has checked something") {
  RunState state{.description = {.kind = CertifyRun(), .rows = {RowDescription()}}, .done = 1};
  CHECK(report::report_of(state, {}).outcome == Outcome::undecided);
  state.evidence().checked = 5;
  CHECK(report::report_of(state, {}).outcome == Outcome::done);
  ++state.pieces;
  CHECK_THAT(report::report_of(state, {}).text, StartsWith("Undecided, as it was stopped"));
  CHECK_THAT(report::report_of(state, {}).junit(), Contains("<error"));
  state.evidence().counterexample = Witness{"&BP_", "crash: somehow"};
  state.shrinking = {.repeats = false};
  const report::Report failed = report::report_of(state, {});
  CHECK(failed.outcome == Outcome::failed);
  CHECK_THAT(failed.junit(), Contains("did not repeat"));
}

TEST_CASE("an order has a proof file only if SAT settled it and the file is there") {
  const ScratchDirectory scratch;
  const std::string folder = scratch / "proofs";
  const auto first_note = [&](SearchMethod method) {
    const RunState state = run_job(
        {.kind = ConjectureJob{"fvs < 2"}, .max_order = 6, .method = method, .proof_dir = folder},
        {});
    std::filesystem::remove(folder + "/order-2.drat");
    return report::proof_notes(state, folder).front().text;
  };
  CHECK_THAT(first_note(SearchMethod::sat), Contains(": 1, 3 to 4. Orders without one: 2."));
  CHECK_THAT(first_note(SearchMethod::enumerate), Contains(": none. Orders without one: 1 to 4."));
}

TEST_CASE("the parts of a proof count only if all are there, under one symmetry break") {
  const ScratchDirectory scratch;
  const ProofFolder proofs{scratch / "proofs"};
  CHECK_FALSE(proofs.has_proof_of(7));
  make_directory(proofs.path);
  for (const std::string name :
       {"order-7-top-part-0-of-3", "order-7-top-part-2-of-3", "order-7-lex-part-1-of-3",
        "order-7-top-part-1-of-2", "order-17"}) {
    write_file(proofs.path + "/" + name + ".drat", "");
    CHECK_FALSE(proofs.has_proof_of(7));
  }
  write_file(proofs.path + "/order-7-top-part-1-of-3.drat", "");
  CHECK(proofs.has_proof_of(7));
  CHECK_FALSE(proofs.has_proof_of(1));
}

}  // namespace tfvs
