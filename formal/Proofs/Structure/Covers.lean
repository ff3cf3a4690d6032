import Proofs.Basics.Sets

/-!
# Covering one set by few vertices of another

A vertex u *serves* a vertex v if some relation holds, mostly that v beats u. Suppose that each
vertex of B is served by a vertex of A. Then either a few vertices of A serve all of B, or many
vertices of A each serve a vertex that the others do not.
-/

variable {n : Nat} {A B H : VertexSet n} {serves : Fin n → Fin n → Prop}

/-- Each vertex of B is served by a vertex of A. -/
def Covers (serves : Fin n → Fin n → Prop) (A B : VertexSet n) : Prop :=
  ∀ v ∈ B, ∃ u ∈ A, serves u v

/-- In a smallest cover, each vertex is the only one to serve some vertex of B. -/
theorem Covers.exists_minimal (covers : Covers serves A B) : ∃ H ⊆ A, Covers serves H B ∧
    ∀ u ∈ H, ∃ v ∈ B, serves u v ∧ ∀ other ∈ H, serves other v → other = u := by
  obtain ⟨H, ⟨within, covers⟩, smallest⟩ := exists_least_set size
    (property := fun H => H ⊆ A ∧ Covers serves H B) ⟨fun _ mem => mem, covers⟩
  refine ⟨H, within, covers, fun u mem => ?_⟩
  have smaller : size (H \ {u}) < size H := size_lt (by grind) mem (by simp)
  have needed : ¬ Covers serves (H \ {u}) B := fun still =>
    Nat.not_le_of_lt smaller (smallest _ ⟨by grind, still⟩)
  simp only [Covers] at covers needed
  grind

/-- k vertices u of A and k vertices v of B, where each u serves its own v and no other. -/
structure OwnPairs (serves : Fin n → Fin n → Prop) (A B : VertexSet n) (k : Nat) where
  u : Fin k → Fin n
  v : Fin k → Fin n
  u_mem : ∀ i, u i ∈ A
  v_mem : ∀ i, v i ∈ B
  serves_iff : ∀ i j, serves (u i) (v j) ↔ i = j

/-- The same pairs, seen from B. -/
def OwnPairs.flip {k : Nat} (pairs : OwnPairs serves A B k) :
    OwnPairs (fun v u => serves u v) B A k :=
  ⟨pairs.v, pairs.u, pairs.v_mem, pairs.u_mem, fun i j => (pairs.serves_iff j i).trans eq_comm⟩

/-- Some k vertices cover B, unless there are k + 1 own pairs. -/
theorem Covers.by_few (covers : Covers serves A B) (k : Nat)
    (no_pairs : OwnPairs serves A B (k + 1) → False) : ∃ H ⊆ A, size H ≤ k ∧ Covers serves H B := by
  obtain ⟨H, within, covers, own⟩ := covers.exists_minimal
  refine ⟨H, within, Nat.le_of_not_lt fun large => ?_, covers⟩
  let u (i : Fin (k + 1)) := (members H)[i.val]'(Nat.lt_of_lt_of_le i.isLt large)
  have mem (i) : u i ∈ H := mem_members.1 (List.getElem_mem _)
  have distinct (i j) (same : u i = u j) : i = j :=
    Fin.ext ((List.getElem_inj (members_nodup H)).1 same)
  obtain ⟨v, spec⟩ := Classical.axiomOfChoice fun i => own (u i) (mem i)
  exact no_pairs ⟨u, v, fun i => within _ (mem i), fun i => (spec i).1, fun i j =>
    ⟨fun served => distinct i j ((spec j).2.2 _ (mem i) served), fun same => same ▸ (spec i).2.1⟩⟩

/-- One vertex serves all of B, unless there are two own pairs. -/
theorem Covers.by_one (covers : Covers serves A B) (nonempty : B ≠ ∅)
    (no_pairs : OwnPairs serves A B 2 → False) : ∃ u ∈ A, ∀ v ∈ B, serves u v := by
  obtain ⟨H, within, one, covers⟩ := covers.by_few 1 no_pairs
  obtain ⟨v, mem⟩ := ne_empty_iff.1 nonempty
  obtain ⟨u, inH, -⟩ := covers v mem
  refine ⟨u, within u inH, fun v mem => ?_⟩
  obtain ⟨other, alsoInH, _⟩ := covers v mem
  have : other ≠ u → size {u} < size H := fun _ => size_lt (by grind) alsoInH (by simpa)
  grind [size_singleton]

/-- The two vertices of a small cover, which may be equal. -/
theorem Covers.exists_pair (covers : Covers serves H B) (two : size H ≤ 2) (nonempty : B ≠ ∅) :
    ∃ p ∈ H, ∃ q ∈ H, ∀ v ∈ B, serves p v ∨ serves q v := by
  obtain ⟨v, mem⟩ := ne_empty_iff.1 nonempty
  simp only [Covers, size, ← mem_members (X := H)] at *
  generalize members H = l at covers two
  match l, two with
  | [], _ => grind
  | [p], _ => exact ⟨p, by simp, p, by simp, by grind⟩
  | [p, q], _ => exact ⟨p, by simp, q, by simp, by grind⟩

/-- If two vertices serve five, then one of them serves three. -/
theorem Covers.exists_three_of_five (covers : Covers serves H B) (two : size H ≤ 2)
    (five : size B = 5) : ∃ u ∈ H, ∃ served ⊆ B, 3 ≤ size served ∧ ∀ v ∈ served, serves u v := by
  classical
  obtain ⟨p, inH, q, _, _⟩ := covers.exists_pair two (by intro empty; simp [empty] at five)
  have := size_split B {v | serves p v}
  by_cases large : 3 ≤ size (B ∩ {v | serves p v})
  · exact ⟨p, inH, _, by grind, large, by grind⟩
  · exact ⟨q, by assumption, B \ {v | serves p v}, by grind, by omega, by grind⟩
