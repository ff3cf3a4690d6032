import Proofs.Algorithms.LinearPrograms
import Proofs.Algorithms.SevenThirds

/-!
# The algorithms have runs

Theorems 1.1 and 2.3 speak of every run, and would say nothing if there were none. But each step can
be taken, and leaves fewer vertices to deal with.
-/

open LinearProgram

variable {n : Nat} {T : Tournament n} {w : Weights n} {X : VertexSet n}

/-! ## Layers -/

/-- The loop comes to an end, because it has at most as many rounds as there are vertices. -/
theorem Builds.exists_end {L : Layering n} (built : Builds T w X L) (free : T7Free T X) :
    ∃ final, Builds T w X final ∧ nextOdd T final = ∅ := by
  by_cases done : nextOdd T L = ∅
  · exact ⟨L, built, done⟩
  obtain ⟨z, choice⟩ := built.exists_choice free done
  have next := built.loop L z _ choice rfl
  have := next.rounds_bounded
  exact next.exists_end free
termination_by size X - L.odd.length
decreasing_by grind

/-- Layers has a run, because each fresh start has fewer vertices. -/
theorem exists_layers_run (w : Weights n) (free : T7Free T X) : ∃ F, Layers T w X F := by
  induction X using VertexSet.induction with | step X ih
  by_cases empty : X = ∅
  · exact ⟨∅, by rw [empty]; exact .nothing⟩
  obtain ⟨z, least⟩ := exists_min_in_degree T empty
  obtain ⟨L, built, done⟩ := (Builds.start (w := w) z _ least rfl).exists_end free
  have smaller : size L.W < size X := by have := built.rounds_bounded; cases built <;> grind
  obtain ⟨ofW, run⟩ := ih L.W smaller (free.subset (by have := built.partition; grind))
  obtain ⟨best, solved⟩ := Classical.axiomOfChoice (exists_lightest_fvs T w)
  exact ⟨_, .finish X L best ofW built done (fun U _ => solved U) run⟩

theorem layers_has_a_run : Statement.layers_has_a_run := fun _ _ w _ free =>
  ⟨exists_layers_run w free, fun _ built =>
    ⟨built.rounds_bounded, built.exists_choice free, built.layers_t5Free free⟩⟩

/-! ## The first stage -/

/-- The constraints of (LP), as functions that must not be negative. -/
theorem exists_constraints (T : Tournament n) (X : VertexSet n) :
    ∃ constraints, (∀ c ∈ constraints, Affine c) ∧
      ∀ x, Solves (fun _ => True) constraints x ↔ Feasible T X x := by
  classical
  let vertices := List.finRange n
  let triangleRows : List (Point (Fin n) → Rat) :=
    vertices.flatMap fun a => vertices.flatMap fun b =>
      (vertices.filter (Triangle T X a b ·)).map fun c x => x a + x b + x c - 1
  let t7Rows : List (Point (Fin n) → Rat) :=
    ((allSets n).filter fun Q => Q ⊆ X ∧ IsT7 T Q).map fun Q x => total x Q - 3
  let signRows : List (Point (Fin n) → Rat) := (members X).map fun v x => x v
  refine ⟨triangleRows ++ (t7Rows ++ signRows), ?_, fun x => ?_⟩
  all_goals simp only [Solves, triangleRows, t7Rows, signRows, List.forall_mem_append,
    List.forall_mem_flatMap, List.forall_mem_map]
  · refine ⟨by grind [Affine, along], fun Q _ x y t => ?_, by grind [Affine, along]⟩
    simp only [total]
    induction members Q <;> grind [along]
  · simp [Feasible, vertices, ← Rat.le_iff_sub_nonneg]

/-- (LP) has an optimal solution. Any feedback vertex set solves it, and no solution costs less
than 0. -/
theorem exists_optimal (T : Tournament n) (w : Weights n) (X : VertexSet n) :
    ∃ x, Optimal T w X x := by
  obtain ⟨constraints, affine, same⟩ := exists_constraints T X
  have objective : Affine (cost w X) := fun x y t => by
    simp only [cost, total]
    induction members X <;> grind [along]
  obtain ⟨F, fvs, -⟩ := exists_lightest_fvs T w X
  obtain ⟨x, feasible, -⟩ := fvs.feasible w
  have := exists_best (fun _ _ _ _ _ => trivial) (List.forall_mem_cons.2 ⟨objective, affine⟩)
    ⟨x, (same x).2 feasible⟩ fun x solves => by
      simpa [cost] using ((same x).1 solves).cost_mono w (Y := ∅) (by grind)
  simpa only [same, Optimal] using this

/-- The first stage has a run, because each round takes at least one vertex. -/
theorem exists_rounding (T : Tournament n) (w : Weights n) (X : VertexSet n) :
    ∃ F R, Rounding T w X F R := by
  induction X using VertexSet.induction with | step X ih
  obtain ⟨x, optimal⟩ := exists_optimal T w (inTriangles T X)
  by_cases small : ∀ v ∈ inTriangles T X, x v < 3/7
  · exact ⟨_, _, .stop X x optimal small⟩
  obtain ⟨v, mem, large⟩ : ∃ v ∈ inTriangles T X, x v ≥ 3/7 := by grind
  let S : VertexSet n := {v | v ∈ inTriangles T X ∧ x v ≥ 3/7}
  have taken : v ∈ S := decide_eq_true ⟨mem, large⟩
  obtain ⟨F, R, run⟩ := ih (inTriangles T X \ S)
    (size_lt (by grind) (inTriangles_subset T X v mem) (by simp [taken]))
  exact ⟨_, _, .round X x S F R optimal rfl (ne_empty_iff.2 ⟨v, taken⟩) run⟩

theorem algorithm_1_has_a_run : Statement.algorithm_1_has_a_run := by
  intro n T w
  obtain ⟨F, R, rounding⟩ := exists_rounding T w everything
  obtain ⟨F', layers⟩ := exists_layers_run w rounding.t7Free
  exact ⟨⟨_, F, R, F', rounding, layers, rfl⟩, exists_rounding T w, fun _ _ _ => Rounding.t7Free⟩
