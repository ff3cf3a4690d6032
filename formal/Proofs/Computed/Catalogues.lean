import Proofs.Computed.Candidates
import Proofs.Computed.Reading

/-!
# The catalogues of T5 and T7

The list `candidates` meets every isomorphism class. So a catalogue is complete if it has a copy of
each member of its family in that list.
-/

variable {n : Nat}

/-- The five things to compute for a catalogue of the tournaments with no k transitive vertices. -/
theorem IsCatalogue.of_checks {text : String} {count : Nat} (k : Nat) (listed : List (Tournament n))
    (exact_text : text = String.join (listed.map fun A => digraph6 A ++ "\n"))
    (all_belong : ∀ A ∈ listed, NoTransitive A k everything)
    (none_missing : ∀ B ∈ candidates n, NoTransitive B k everything → hasCopy listed B)
    (none_twice : listed.Pairwise fun A B => ¬ Isomorphic A B)
    (right_count : listed.length = count) :
    IsCatalogue text count fun T : Tournament n =>
      size (everything : VertexSet n) = n ∧ NoTransitive T k everything := by
  refine ⟨listed, exact_text, right_count, by simpa using all_belong,
    fun C member => ?_, none_twice⟩
  obtain ⟨B, candidate, same⟩ := candidates_complete C
  obtain ⟨A, mem, copy⟩ := exists_of_hasCopy (none_missing B candidate (same.noTransitive member.2))
  exact ⟨A, mem, copy.trans same⟩

/-- `compute` settles the next goal by `native_decide`, or else fails with the given message. Lean's
own message would quote the whole file. To see it, write `native_decide` instead. -/
local macro "compute " "otherwise " message:str : tactic =>
  `(tactic| first | native_decide | focus (exfalso; fail $message))

theorem catalogue_T5 : Statement.catalogue_T5 := by
  apply IsCatalogue.of_checks 4 (readLines 5 (include_str "../../../catalogues/T5.d6"))
  compute otherwise "T5.d6 is not digraph6 of tournaments on 5 vertices, with LF after each line."
  compute otherwise "T5.d6 has a tournament that is not in T5."
  compute otherwise "T5.d6 lacks a member of T5."
  compute otherwise "T5.d6 has two tournaments that are isomorphic."
  compute otherwise "T5.d6 does not have the stated number of lines."

theorem catalogue_T7 : Statement.catalogue_T7 := by
  apply IsCatalogue.of_checks 5 (readLines 7 (include_str "../../../catalogues/T7.d6"))
  compute otherwise "T7.d6 is not digraph6 of tournaments on 7 vertices, with LF after each line."
  compute otherwise "T7.d6 has a tournament that is not in T7."
  compute otherwise "T7.d6 lacks a member of T7."
  compute otherwise "T7.d6 has two tournaments that are isomorphic."
  compute otherwise "T7.d6 does not have the stated number of lines."
