import Proofs.Algorithms.Runs
import Proofs.Computed.Deciding
import Proofs.Computed.Reading

/-!
# The counterexamples for layer 5, and the examples

Each proof names a tournament, and computes what it can. That a solution of the LP is optimal cannot
be computed by trying all others, so those proofs add up some constraints.
-/

variable {n : Nat}

theorem layer_5_fails : Statement.layer_5_fails :=
  ⟨.read 13 "&LF~p~|^yV{c}GmBI`UoOgDK@S@O@B?", by native_decide⟩

theorem layer_5_fails_min_degree : Statement.layer_5_fails_min_degree :=
  ⟨.read 14 "&MF~w~~V}OnbVwQYAZ@RWCU?b?EOCA?eB~w", by native_decide⟩

theorem example_of_large_layers : Statement.example_of_large_layers :=
  ⟨.read 16 "&O?~}[F|o^bT}CFw?^^Ypk?FskZz`|B?Mg?OO@S?N|?~o", by native_decide⟩

/-- Each vertex beats all later ones, except that the listed arcs point backwards. -/
def withBackArcs (n : Nat) (back : List (Nat × Nat)) : Tournament n where
  beats u v := if u < v then (v.val, u.val) ∉ back else v < u ∧ (u.val, v.val) ∈ back
  not_both := by grind
  one_way := by grind

/-- A path leads from 3 to the root, and the five other vertices beat 3. -/
theorem example_of_late_layer : Statement.example_of_late_layer :=
  ⟨withBackArcs 9 [(1, 0), (2, 1), (3, 2), (4, 3), (5, 3), (6, 3), (7, 3), (8, 3)],
    by decide +kernel⟩

def unitWeights (n : Nat) : Weights n := ⟨fun _ => 1, fun _ => by decide⟩

/-- Two triangles, of which the first beats the second. One vertex of each has to go. -/
def twoTriangles : Tournament 6 := withBackArcs 6 [(2, 0), (5, 3)]

theorem example_of_one_third : Statement.example_of_one_third := by
  have lightest : ∀ G ∈ allSets 6, Transitive twoTriangles (everything \ G) →
      weight (unitWeights 6) (setOfList [0, 3]) ≤ weight (unitWeights 6) G := by decide +kernel
  refine ⟨twoTriangles, unitWeights 6, setOfList [0, 3], ?_,
    ⟨⟨?_, ?_⟩, fun G fvs => lightest G (mem_allSets G) fvs.2⟩, ?_⟩
  all_goals decide +kernel

/-- The layers are {0}, {1}, {2, 3} and then U' = {4, 5}. Choosing 2 sets 5 aside, and the vertex 6
beats nothing, so it is never placed. -/
theorem example_of_fresh_start : Statement.example_of_fresh_start := by
  let T := withBackArcs 7 [(1, 0), (2, 1), (3, 1), (4, 2), (5, 3)]
  have built := (Builds.start (T := T) (w := unitWeights 7) (X := everything) 0 _
    (by decide +kernel) rfl).loop _ 2 _ (by constructor <;> decide +kernel) rfl
  exact ⟨T, _, _, by decide +kernel, built, by decide +kernel⟩

/-- The vertices 0 to 4 form the regular tournament, which is in T5. They beat the triangle on 5, 6
and 7. -/
def fiveAndThree : Tournament 8 := withBackArcs 8 [(3, 0), (4, 0), (4, 1), (7, 5)]

/-- All weights are 1. The first LP takes the vertex 7 whole, and has 1/3 on the regular tournament.
The second LP has only that tournament, so the same solution rounds nothing more. -/
theorem example_of_both_stages : Statement.example_of_both_stages := by
  let T := fiveAndThree
  let x (v : Fin 8) : Rat := if v < 5 then 1/3 else if v = 7 then 1 else 0
  let rest := inTriangles T everything \ {7}
  -- Each vertex of the regular tournament lies in three of its five triangles.
  have five {X y} (feasible : Feasible T X y) (within : ∀ v < 5, v ∈ X) :
      5/3 ≤ y 0 + y 1 + y 2 + y 3 + y 4 := by
    have triangle (a b c) (arcs : Triangle T {v | v < 5} a b c := by decide) :=
      feasible.1 a b c (by grind)
    have := triangle 0 1 3
    have := triangle 1 2 4
    have := triangle 2 3 0
    have := triangle 3 4 1
    have := triangle 4 0 2
    grind
  have first : Optimal T (unitWeights 8) (inTriangles T everything) x := by
    refine ⟨by decide +kernel, fun y feasible => ?_⟩
    have := five feasible (by decide)
    have := feasible.1 5 6 7 (by decide)
    have all : members (inTriangles T everything) = [0, 1, 2, 3, 4, 5, 6, 7] := by decide +kernel
    simp [cost, total, all, unitWeights, x]
    grind
  have second : Optimal T (unitWeights 8) (inTriangles T rest) x := by
    refine ⟨first.1.subset (by decide +kernel), fun y feasible => ?_⟩
    have := five feasible (by decide +kernel)
    have left : members (inTriangles T rest) = [0, 1, 2, 3, 4] := by decide +kernel
    simp [cost, total, left, unitWeights, x]
    grind
  have run := Rounding.round everything x {7} _ _ first (by decide +kernel) (by decide)
    (.stop rest x second (by decide +kernel))
  obtain ⟨F', layers⟩ := exists_layers_run (unitWeights 8) run.t7Free
  exact ⟨T, _, _, _, F', run, layers, by decide, by decide +kernel⟩

/-- The Paley tournament, in which u beats v if v − u is a square modulo 7. It is in T7. -/
def paley : Tournament 7 where
  beats u v := v - u ∈ [1, 2, 4]
  not_both := by decide
  one_way := by decide

/-- On the Paley tournament with unit weights, the LP needs a total of 3, and 3/7 on each vertex is
enough. So the first round takes all seven vertices. -/
theorem example_of_seven_thirds : Statement.example_of_seven_thirds := by
  let x (_ : Fin 7) : Rat := 3/7
  have value : cost (unitWeights 7) everything x = 3 := by decide +kernel
  have optimal : Optimal paley (unitWeights 7) everything x := by
    refine ⟨by decide +kernel, fun y feasible => ?_⟩
    rw [value]
    simpa [cost, unitWeights] using feasible.2.1 everything (by decide) (by decide +kernel)
  have all : inTriangles paley everything = everything := by decide +kernel
  have empty : inTriangles paley (inTriangles paley everything \ everything) = ∅ := by
    decide +kernel
  have nothing : Optimal paley (unitWeights 7) ∅ x :=
    ⟨optimal.1.subset (by decide), by simp [cost]⟩
  have run := Rounding.round everything x everything _ _ (all.symm ▸ optimal) (by decide +kernel)
    (by decide) (.stop _ x (empty.symm ▸ nothing) (by simp [empty]))
  rw [empty] at run
  exact ⟨paley, _, _, x, ⟨_, _, _, run, .nothing, rfl⟩, optimal, by decide +kernel, value⟩
