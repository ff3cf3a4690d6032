import Proofs.Basics.Tournaments
import Proofs.Structure.Covers

/-!
# Layers from a vertex

What holds of the layers in any tournament. The vertex z from which they start is the *root*. If v
beats a vertex u of the layer before its own, then u is a *parent* of v, and v is a *child* of u.
-/

variable {n : Nat} {T : Tournament n} {X : VertexSet n} {u v z : Fin n} {i j : Nat}

theorem mem_firstLayers_succ : v ∈ firstLayers T X z (i + 1) ↔
    v ∈ X ∧ (v = z ∨ ∃ u, T.beats v u ∧ u ∈ firstLayers T X z i) :=
  decide_eq_true_iff

theorem firstLayers_mono (le : i ≤ j) : firstLayers T X z i ⊆ firstLayers T X z j := by
  induction i generalizing j with
  | zero => simp [firstLayers, subset_iff]
  | succ i ih =>
    obtain ⟨j, rfl⟩ : ∃ k, j = k + 1 := ⟨j - 1, by omega⟩
    have := @ih j (by omega)
    grind [mem_firstLayers_succ]

theorem mem_of_mem_layer (mem : v ∈ layer T X z i) : v ∈ X := by
  cases i <;> simp_all [layer, firstLayers]

/-- A vertex lies in at most one layer. -/
theorem layer_unique (inI : v ∈ layer T X z i) (inJ : v ∈ layer T X z j) : i = j := by
  have := @firstLayers_mono n T X z i (j - 1)
  have := @firstLayers_mono n T X z j (i - 1)
  grind [layer]

theorem exists_layer (mem : v ∈ firstLayers T X z i) : ∃ j ≤ i, v ∈ layer T X z j := by
  induction i with
  | zero => simp [firstLayers] at mem
  | succ i ih =>
    by_cases earlier : v ∈ firstLayers T X z i
    · exact (ih earlier).imp (by grind)
    · exact ⟨i + 1, by simp [layer, mem, earlier]⟩

/-- A vertex that beats a vertex of some layer lies in the next layer at the latest. -/
theorem exists_layer_of_beats (inX : v ∈ X) (beats : T.beats v u) (mem : u ∈ layer T X z i) :
    ∃ j ≤ i + 1, v ∈ layer T X z j :=
  exists_layer (mem_firstLayers_succ.2 ⟨inX, .inr ⟨u, beats, (mem_diff.1 mem).1⟩⟩)

/-- Each vertex beats all those that lie two or more layers after it. -/
theorem beats_later (early : u ∈ layer T X z i) (late : v ∈ layer T X z j)
    (apart : i + 2 ≤ j := by omega) : T.beats u v := by
  have : ¬ T.beats v u := fun beats => by
    obtain ⟨k, _, mem⟩ := exists_layer_of_beats (mem_of_mem_layer late) beats early
    have := layer_unique mem late
    omega
  grind [layer_unique]

theorem mem_layer_1 : v ∈ layer T X z 1 ↔ v = z ∧ z ∈ X := by grind [layer, firstLayers]

theorem root_in_layer_1 (root : z ∈ X) : z ∈ layer T X z 1 := mem_layer_1.2 ⟨rfl, root⟩

theorem mem_layer_2 (root : z ∈ X) : v ∈ layer T X z 2 ↔ v ∈ X ∧ T.beats v z := by
  simp [layer, firstLayers]
  grind

theorem beats_root (root : z ∈ X) (mem : v ∈ layer T X z 2) : T.beats v z :=
  ((mem_layer_2 root).1 mem).2

/-- From V₂ on, a layer consists of the vertices in no earlier layer that have a parent. -/
theorem mem_layer_succ : v ∈ layer T X z (i + 2) ↔
    v ∈ X ∧ (∀ j ≤ i + 1, v ∉ layer T X z j) ∧ ∃ u ∈ layer T X z (i + 1), T.beats v u := by
  constructor
  · intro mem
    refine ⟨mem_of_mem_layer mem, fun j _ also => by have := layer_unique mem also; omega, ?_⟩
    have := @mem_firstLayers_succ n T X v z (i + 1)
    have := @mem_firstLayers_succ n T X v z i
    grind [layer]
  · intro ⟨inX, new, u, parent, beats⟩
    obtain ⟨j, _, mem⟩ := exists_layer_of_beats inX beats parent
    grind

/-- The relation by which a parent u serves its child v. -/
abbrev Tournament.losesTo (T : Tournament n) (u v : Fin n) : Prop := T.beats v u

theorem layer_covers (T : Tournament n) (X : VertexSet n) (z : Fin n) (i : Nat) :
    Covers T.losesTo (layer T X z (i + 1)) (layer T X z (i + 2)) :=
  fun _ mem => (mem_layer_succ.1 mem).2.2

/-- A vertex, one of its parents and a parent of that form a triangle. -/
theorem triangle_of_parents {g : Fin n} (inG : g ∈ layer T X z i) (inU : u ∈ layer T X z (i + 1))
    (inV : v ∈ layer T X z (i + 2)) (parent : T.beats v u) (grandparent : T.beats u g) :
    Triangle T X g v u :=
  ⟨mem_of_mem_layer inG, mem_of_mem_layer inV, mem_of_mem_layer inU, beats_later inG inV,
    parent, grandparent⟩

/-- The start of Lemma 4.6. If the root has minimum in-degree, then each vertex of V₂ is beaten by
one of V₃. Otherwise it would have fewer in-neighbours than the root. -/
theorem MinInDegree.covers (least : MinInDegree T X z) :
    Covers (T.beats · ·) (layer T X z 3) (layer T X z 2) := by
  intro u mem
  obtain ⟨inX, _⟩ := (mem_layer_2 least.1).1 mem
  have : ¬ X ∩ N T {u} ⊆ X ∩ N T {z} := fun within =>
    Nat.not_le_of_lt (size_lt (z := u) within (by grind) (by grind)) (least.2 u inX)
  obtain ⟨v, inX, beats, _⟩ : ∃ v ∈ X, T.beats v u ∧ ¬ T.beats v z := by grind
  obtain ⟨j, _, inJ⟩ := exists_layer_of_beats inX beats mem
  obtain rfl | rfl | rfl | rfl : j = 0 ∨ j = 1 ∨ j = 2 ∨ j = 3 := by omega
  · simp [layer] at inJ
  · grind [mem_layer_1]
  · grind [mem_layer_2 least.1]
  · exact ⟨v, inJ, beats⟩

/-- A vertex of V₂, the root and a vertex of V₃ that beats the first form a triangle. -/
theorem triangle_with_root (root : z ∈ X) (inU : u ∈ layer T X z 2) (inV : v ∈ layer T X z 3)
    (beats : T.beats v u) : Triangle T X z v u :=
  triangle_of_parents (root_in_layer_1 root) inU inV beats (beats_root root inU)

/-- Some k vertices of the layer Vᵢ, each with a child in the next layer that is no child of the
others. -/
abbrev OwnChildren (T : Tournament n) (X : VertexSet n) (z : Fin n) (i k : Nat) :=
  OwnPairs T.losesTo (layer T X z i) (layer T X z (i + 1)) k

variable {k : Nat}

/-- Each child beats its parent. -/
theorem OwnChildren.own (pairs : OwnChildren T X z i k) (a : Fin k) :
    T.beats (pairs.v a) (pairs.u a) :=
  (pairs.serves_iff a a).2 rfl

/-- Each parent beats the children of the others. -/
theorem OwnChildren.across (pairs : OwnChildren T X z i k) (a b : Fin k)
    (different : a ≠ b := by omega) : T.beats (pairs.u a) (pairs.v b) := by
  have := pairs.serves_iff a b
  have := pairs.u_mem a
  have := pairs.v_mem b
  grind [layer_unique]

/-- A pair forms a triangle with a parent g of its parent. -/
theorem OwnChildren.triangle (pairs : OwnChildren T X z (i + 1) k) {g : Fin n}
    (inG : g ∈ layer T X z i) (a : Fin k) (parent : T.beats (pairs.u a) g) :
    Triangle T X g (pairs.v a) (pairs.u a) :=
  triangle_of_parents inG (pairs.u_mem a) (pairs.v_mem a) (pairs.own a) parent
