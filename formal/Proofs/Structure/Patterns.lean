import Proofs.Basics.Tournaments

/-!
# Patterns that force a member of T5 or T7

Each lemma lists a few arcs that cannot occur together in a T5-free or a T7-free tournament. The
arcs that it does not list may point either way. Each proof takes a large transitive set Y among the
vertices of the pattern, and names the triangles that Y cannot all avoid. The tactic `grind` then
goes through the cases.

A *fan* is a set of vertices that each form a triangle with the same arc p → q.
-/

variable {n : Nat} {T : Tournament n} {X : VertexSet n}

/-- `IsT5` and `IsT7` say that no k vertices are transitive. If that fails for the vertices of a
list, then some transitive set holds k of them. -/
private theorem exists_transitive {l : List (Fin n)} {k : Nat} (distinct : l.Nodup)
    (no_member : ¬ (size (setOfList l) = l.length ∧ NoTransitive T k (setOfList l))) :
    ∃ Y, Transitive T Y ∧ k ≤ l.countP (· ∈ Y) := by
  refine Classical.byContradiction fun no_set => no_member ⟨size_eq_length distinct (by simp), ?_⟩
  intro Y within transitive
  rw [size_eq_length (distinct.filter (· ∈ Y)) (by grind), ← List.countP_eq_length_filter]
  exact Nat.lt_of_not_le fun large => no_set ⟨Y, transitive, large⟩

/-- Proves a fact about a short list of vertices, for one vertex or one pair at a time. The vertices
of a pattern are distinct because their arcs differ. -/
local macro "vertex_by_vertex" : tactic => `(tactic| simp <;> and_intros <;> grind)

/-- Of any five vertices, four are transitive. A caller gives only the list. The tactics after `:=`
then show that it has five distinct vertices of X. -/
theorem T5Free.four_of (free : T5Free T X) (l : List (Fin n))
    (distinct : l.Nodup := by vertex_by_vertex) (within : ∀ v ∈ l, v ∈ X := by vertex_by_vertex)
    (five : l.length = 5 := by rfl) :
    ∃ Y, Transitive T Y ∧ 4 ≤ l.countP (· ∈ Y) :=
  exists_transitive distinct (five ▸ free (setOfList l) (by grind))

/-- Of any seven vertices, five are transitive. This too needs only the list. -/
theorem T7Free.five_of (free : T7Free T X) (l : List (Fin n))
    (distinct : l.Nodup := by vertex_by_vertex) (within : ∀ v ∈ l, v ∈ X := by vertex_by_vertex)
    (seven : l.length = 7 := by rfl) :
    ∃ Y, Transitive T Y ∧ 5 ≤ l.countP (· ∈ Y) :=
  exists_transitive distinct (seven ▸ free (setOfList l) (by grind))

/-- A T5-free tournament has no S₅ (Proposition 2.2). That pattern is two triangles z → v → u → z,
where each u beats the v of the other. -/
theorem T5Free.no_S5 (free : T5Free T X) {z u₁ u₂ v₁ v₂ : Fin n}
    (_ : Triangle T X z v₁ u₁) (_ : Triangle T X z v₂ u₂)
    (_ : T.beats u₁ v₂ ∧ T.beats u₂ v₁) : False := by
  obtain ⟨Y, transitive, large⟩ := free.four_of [z, u₁, u₂, v₁, v₂]
  have := transitive.misses z v₁ u₁
  have := transitive.misses z v₂ u₂
  have := transitive.misses v₁ u₁ u₂
  have := transitive.misses v₂ u₂ u₁
  simp only [List.countP_cons, List.countP_nil] at large
  grind (splits := 30)

/-- A T7-free tournament has no S₇ (Proposition 2.2). That pattern is three triangles z → v → u → z,
where each u beats the other two v. -/
theorem T7Free.no_S7 (free : T7Free T X) {z u₁ u₂ u₃ v₁ v₂ v₃ : Fin n}
    (_ : Triangle T X z v₁ u₁) (_ : Triangle T X z v₂ u₂) (_ : Triangle T X z v₃ u₃)
    (_ : T.beats u₁ v₂ ∧ T.beats u₁ v₃ ∧ T.beats u₂ v₁ ∧ T.beats u₂ v₃ ∧
      T.beats u₃ v₁ ∧ T.beats u₃ v₂) : False := by
  obtain ⟨Y, transitive, large⟩ := free.five_of [z, u₁, u₂, u₃, v₁, v₂, v₃]
  have := transitive.misses z v₁ u₁
  have := transitive.misses z v₂ u₂
  have := transitive.misses z v₃ u₃
  have := transitive.misses v₁ u₁ u₂
  have := transitive.misses v₂ u₂ u₁
  have := transitive.misses v₁ u₁ u₃
  have := transitive.misses v₃ u₃ u₁
  have := transitive.misses v₂ u₂ u₃
  have := transitive.misses v₃ u₃ u₂
  simp only [List.countP_cons, List.countP_nil] at large
  grind (splits := 30)

/-- In a T5-free tournament, two vertices of a fan never lie in one triangle. -/
theorem T5Free.no_fan (free : T5Free T X) {a b c p q : Fin n} (_ : Triangle T X a b c)
    (_ : Triangle T X a p q) (_ : Triangle T X b p q) : False := by
  obtain ⟨Y, transitive, large⟩ := free.four_of [a, b, c, p, q]
  have := transitive.misses a b c
  have := transitive.misses a p q
  have := transitive.misses b p q
  simp only [List.countP_cons, List.countP_nil] at large
  grind (splits := 30)

/-- In a T7-free tournament, no member Q of T5 holds a fan of three vertices on an arc outside Q.
This is the last step of Lemmas 4.6 and 4.7. -/
theorem T7Free.no_fan (free : T7Free T X) {Q fan : VertexSet n} {p q : Fin n} (t5 : IsT5 T Q)
    (_ : Q ⊆ X) (outside : p ∉ Q ∧ q ∉ Q) (_ : fan ⊆ Q) (three : 3 ≤ size fan)
    (triangles : ∀ v ∈ fan, Triangle T X v p q) : False := by
  obtain ⟨v, mem⟩ := ne_empty_iff.1 (show fan ≠ ∅ by intro empty; simp [empty] at three)
  have := triangles v mem
  refine free (Q ∪ {p} ∪ {q}) (by grind) ⟨?_, fun Y _ transitive => ?_⟩
  · rw [size_insert (by grind), size_insert outside.1, t5.1]
  by_cases both : p ∈ Y ∧ q ∈ Y
  · -- Y then avoids the fan, which leaves two vertices of Q.
    have avoids : Y ⊆ Q \ fan ∪ {p} ∪ {q} := fun u _ => by have := transitive.misses u p q; grind
    have := size_mono avoids
    rw [size_insert (by grind), size_insert (by grind)] at this
    have := size_split Q fan
    have : size fan ≤ size (Q ∩ fan) := size_mono (by grind)
    have := t5.1
    omega
  · -- Y has at most three vertices of Q, and one more.
    have := t5.2 (Y ∩ Q) (by grind) (transitive.subset (by grind))
    have : size Y ≤ size (Y ∩ Q) + size {if p ∈ Y then p else q} := size_le_add (by grind)
    grind [size_singleton]

/-- A T7-free tournament does not have the pattern in the paper's figure for Lemma 4.9. The letters
stand for the layers: z for V₁, a and b for V₂, u for V₃ and v for V₄. -/
theorem T7Free.no_split_parents (free : T7Free T X) {z a b u₁ u₂ u₃ v₁ v₂ : Fin n}
    (_ : Triangle T X z u₁ a) (_ : Triangle T X z u₂ a) (_ : Triangle T X z u₃ b)
    (_ : T.beats a u₃ ∧ T.beats b u₂) (_ : v₁ ∈ X ∧ v₂ ∈ X)
    (_ : T.beats v₁ u₁ ∧ T.beats u₂ v₁ ∧ T.beats u₃ v₁)
    (_ : T.beats v₂ u₂ ∧ T.beats u₁ v₂ ∧ T.beats u₃ v₂)
    (later : ∀ v ∈ [v₁, v₂], T.beats z v ∧ T.beats a v ∧ T.beats b v) : False := by
  simp only [List.forall_mem_cons] at later
  -- The vertices z, a, b, u₂ and u₃ form an S₅. So five transitive vertices among these, u₁ and
  -- one v must include u₁ and v. They also include b or u₃. If they omit u₂, then they include
  -- a, b and u₃.
  have five : ∀ v ∈ [v₁, v₂], ∃ Y, Transitive T Y ∧ u₁ ∈ Y ∧ v ∈ Y ∧ (b ∈ Y ∨ u₃ ∈ Y) ∧
      (u₂ ∉ Y → a ∈ Y ∧ b ∈ Y ∧ u₃ ∈ Y) := by
    intro v _
    obtain ⟨Y, transitive, large⟩ := free.five_of [z, a, b, u₁, u₂, u₃, v]
    refine ⟨Y, transitive, ?_⟩
    have := transitive.misses z u₁ a
    have := transitive.misses z u₂ a
    have := transitive.misses z u₃ b
    have := transitive.misses u₂ a b
    have := transitive.misses u₃ b a
    simp only [List.countP_cons, List.countP_nil] at large
    grind (splits := 30)
  obtain ⟨Y₁, transitive₁, _⟩ := five v₁ (by simp)
  obtain ⟨Y₂, transitive₂, _⟩ := five v₂ (by simp)
  clear five
  -- One v forms a triangle with u₁ and u₂, so its set avoids u₂.
  obtain ⟨Y, transitive, _⟩ : ∃ Y, Transitive T Y ∧ u₁ ∈ Y ∧ a ∈ Y ∧ b ∈ Y ∧ u₃ ∈ Y := by
    by_cases T.beats u₁ u₂
    · exact ⟨Y₁, transitive₁, by have := transitive₁.misses v₁ u₁ u₂; grind⟩
    · exact ⟨Y₂, transitive₂, by have := transitive₂.misses v₂ u₂ u₁; grind⟩
  -- That set is transitive, which fixes three arcs.
  have : T.beats a b := by have := transitive.misses a u₃ b; grind
  have : T.beats u₁ u₃ := by have := transitive.misses u₁ a u₃; grind
  have : T.beats u₁ b := by have := transitive.misses u₁ a b; grind
  -- Now u₁ and v₁ form a triangle with b and with u₃, although Y₁ holds one of these.
  have := transitive₁.misses v₁ u₁ u₃
  have := transitive₁.misses v₁ u₁ b
  grind
