import Proofs.Basics.Weights

/-!
# Simple facts about tournaments

What follows quickly from the definitions. The main fact is Proposition 2.1 of the paper: a
tournament with a cycle has a triangle. All later proofs speak of triangles only.
-/

variable {n : Nat} {T : Tournament n} {X Y F S : VertexSet n} {a b c u v z : Fin n}

theorem Tournament.beats_iff (T : Tournament n) (u v : Fin n) :
    T.beats u v ↔ u ≠ v ∧ ¬ T.beats v u := by
  have := T.not_both u v
  have := T.one_way u v
  grind

-- Whenever `grind` meets an arc, it learns what that says about the opposite arc.
grind_pattern Tournament.beats_iff => T.beats u v

theorem Triangle.rotate (triangle : Triangle T X a b c) : Triangle T X b c a := by grind

theorem mem_N : v ∈ N T S ↔ v ∉ S ∧ ∃ u ∈ S, T.beats v u := decide_eq_true_iff

@[simp, grind =] theorem mem_N_singleton : v ∈ N T {z} ↔ T.beats v z := by grind [mem_N]

/-- Proposition 2.1: a set has no cycle if and only if it has no triangle. Without a triangle, the
start of each walk beats its end, so no walk returns. -/
theorem transitive_iff : Transitive T X ↔ ∀ a b c, ¬ Triangle T X a b c := by
  constructor
  · intro transitive a b c triangle
    obtain ⟨ha, hb, hc, ab, bc, ca⟩ := triangle
    exact transitive a (.join a b a (.arc a b ha hb ab)
      (.join b c a (.arc b c hb hc bc) (.arc c a hc ha ca)))
  · intro no_triangle
    have shortcut : ∀ u v, Walk T X u v → u ∈ X ∧ v ∈ X ∧ T.beats u v := by
      intro u v walk
      induction walk with
      | arc => grind
      | join u v x => have := no_triangle u v x; grind
    exact fun v cycle => by have := shortcut v v cycle; grind

/-- A transitive set misses some vertex of each triangle. -/
theorem Transitive.misses (transitive : Transitive T X) (a b c : Fin n) :
    T.beats a b → T.beats b c → T.beats c a → a ∉ X ∨ b ∉ X ∨ c ∉ X := by
  have := transitive_iff.1 transitive a b c
  grind

theorem Transitive.subset (transitive : Transitive T X) (within : Y ⊆ X) : Transitive T Y :=
  transitive_iff.2 fun a b c _ => by have := transitive.misses a b c; grind

theorem isFVS_iff :
    IsFVS T X F ↔ F ⊆ X ∧ ∀ a b c, Triangle T X a b c → a ∈ F ∨ b ∈ F ∨ c ∈ F := by
  simp only [IsFVS, transitive_iff, Triangle, mem_diff]
  refine and_congr_right fun _ => forall_congr' fun a => forall_congr' fun b =>
    forall_congr' fun c => ?_
  grind

theorem exists_lightest_fvs (T : Tournament n) (w : Weights n) (X : VertexSet n) :
    ∃ F, IsLightestFVS T w X F :=
  exists_least_set (X := X) (weight w) (isFVS_iff.2 (by grind))

theorem exists_min_in_degree (T : Tournament n) (nonempty : X ≠ ∅) : ∃ z, MinInDegree T X z := by
  simpa [MinInDegree] using exists_least (fun v => size (X ∩ N T {v})) (property := fun _ => True)
    (members X) (by simpa using ne_empty_iff.1 nonempty)

/-- No k vertices of X are transitive. `IsT5` and `IsT7` say this for k = 4 and k = 5. -/
def NoTransitive (T : Tournament n) (k : Nat) (X : VertexSet n) : Prop :=
  ∀ Y ⊆ X, Transitive T Y → size Y < k

theorem T5Free.subset (free : T5Free T X) (within : Y ⊆ X) : T5Free T Y :=
  fun Q inY => free Q (by grind)

theorem T7Free.subset (free : T7Free T X) (within : Y ⊆ X) : T7Free T Y :=
  fun Q inY => free Q (by grind)
