import Proofs.Structure.Layer
import Proofs.Structure.Patterns

/-!
# A third of the weight in a T5-free tournament

Lemma 4.3. The paper takes it from the min-max theorem of Cai, Deng and Zang, but less will do. Take
the layers from a vertex of minimum in-degree. No triangle has two vertices in one layer, so a
triangle that meets the layers meets three consecutive ones. Colour the layers with three colours in
turn, and the vertices in no layer by induction. Each colour is then a feedback vertex set, and the
lightest has at most a third of the weight.
-/

variable {n : Nat} {T : Tournament n} {X : VertexSet n} {z a b c : Fin n} {i : Nat}

/-- Two vertices with children of their own share no parent, or these five would form an S₅. -/
theorem T5Free.no_common_parent (free : T5Free T X) (pairs : OwnChildren T X z (i + 1) 2)
    {g : Fin n} (inG : g ∈ layer T X z i) : ¬ ∀ a, T.beats (pairs.u a) g := fun common =>
  free.no_S5 (pairs.triangle inG 0 (common 0)) (pairs.triangle inG 1 (common 1))
    ⟨pairs.across 0 1, pairs.across 1 0⟩

/-- All vertices of a layer share a parent, because those of the layer before do. -/
theorem T5Free.common_parent (free : T5Free T X) (root : z ∈ X) (i : Nat)
    (nonempty : layer T X z (i + 2) ≠ ∅) :
    ∃ u ∈ layer T X z (i + 1), ∀ v ∈ layer T X z (i + 2), T.beats v u := by
  induction i with
  | zero => exact ⟨z, root_in_layer_1 root, fun v mem => beats_root root mem⟩
  | succ i ih =>
    refine (layer_covers T X z (i + 1)).by_one nonempty fun pairs => ?_
    obtain ⟨g, inG, common⟩ := ih (ne_empty_iff.2 ⟨_, pairs.u_mem 0⟩)
    exact free.no_common_parent pairs inG fun a => common _ (pairs.u_mem a)

/-- No triangle has two vertices in one layer. From V₂ on, all vertices of a layer form triangles
with the same arc, and that would give a fan. -/
theorem T5Free.not_in_one_layer (free : T5Free T X) (least : MinInDegree T X z)
    (triangle : Triangle T X a b c) (inA : a ∈ layer T X z i) (inB : b ∈ layer T X z i) :
    False := by
  have root := least.1
  have nonempty := ne_empty_iff.2 ⟨a, inA⟩
  match i with
  | 0 => simp [layer] at inA
  | 1 => grind [mem_layer_1]
  | 2 =>
    -- The arc leads from the root to a vertex of V₃ that beats all of V₂.
    obtain ⟨v, inV, beats⟩ := least.covers.by_one nonempty fun pairs =>
      free.no_common_parent pairs.flip (root_in_layer_1 root) fun a =>
        beats_root root (pairs.v_mem a)
    have fan (u) (inU) := (triangle_with_root root inU inV (beats u inU)).rotate.rotate
    exact free.no_fan triangle (fan a inA) (fan b inB)
  | i + 3 =>
    -- The arc leads from the common parent to a parent of its own.
    obtain ⟨u, inU, parent⟩ := free.common_parent root (i + 1) nonempty
    obtain ⟨g, inG, grandparent⟩ := layer_covers T X z i u inU
    have fan (v) (inV) := (triangle_of_parents inG inU inV (parent v inV) grandparent).rotate
    exact free.no_fan triangle (fan a inA) (fan b inB)

/-- If one vertex of a triangle is in a layer, then the vertex that beats it is in a layer of
another colour. The layers of a triangle differ by at most 2, since no arc skips a layer towards the
root. -/
theorem T5Free.other_colour (free : T5Free T X) (least : MinInDegree T X z)
    (triangle : Triangle T X a b c) (inB : b ∈ layer T X z i) :
    ∃ j, a ∈ layer T X z j ∧ j % 3 ≠ i % 3 := by
  obtain ⟨aX, bX, cX, ab, bc, ca⟩ := id triangle
  obtain ⟨j, _, inA⟩ := exists_layer_of_beats aX ab inB
  obtain ⟨k, _, inC⟩ := exists_layer_of_beats cX ca inA
  obtain ⟨i', _, again⟩ := exists_layer_of_beats bX bc inC
  have := layer_unique inB again
  have : j ≠ i := fun same => free.not_in_one_layer least triangle (same ▸ inA) inB
  exact ⟨j, inA, by omega⟩

/-- The vertices can be given three colours so that each triangle has all three. The vertices in no
layer share no triangle with the others, so they are coloured by induction. -/
theorem T5Free.exists_colouring (free : T5Free T X) :
    ∃ colour : Fin n → Fin 3, ∀ a b c, Triangle T X a b c → colour a ≠ colour b := by
  classical
  induction X using VertexSet.induction with | step X ih
  by_cases empty : X = ∅
  · exact ⟨fun _ => 0, by grind⟩
  obtain ⟨z, least⟩ := exists_min_in_degree T empty
  let rest : VertexSet n := {v | v ∈ X ∧ ¬ ∃ i, v ∈ layer T X z i}
  have smaller : size rest < size X :=
    size_lt (by grind) least.1 (by simpa [rest] using fun _ => ⟨1, root_in_layer_1 least.1⟩)
  obtain ⟨others, proper⟩ := ih rest smaller (free.subset (by grind))
  refine ⟨fun v => if placed : ∃ i, v ∈ layer T X z i then .ofNat 3 placed.choose else others v,
    fun a b c triangle => ?_⟩
  by_cases placedB : ∃ i, b ∈ layer T X z i
  · obtain ⟨j, inA, different⟩ := free.other_colour least triangle placedB.choose_spec
    have placedA : ∃ i, a ∈ layer T X z i := ⟨j, inA⟩
    simpa [placedA, placedB, Fin.ext_iff, layer_unique placedA.choose_spec inA] using different
  · have unplaced {a b c} (triangle : Triangle T X a b c) (notA : ¬ ∃ i, a ∈ layer T X z i) :
        ¬ ∃ i, b ∈ layer T X z i :=
      fun ⟨_, inB⟩ => notA ((free.other_colour least triangle inB).imp fun _ => And.left)
    have notC := unplaced triangle.rotate placedB
    have notA := unplaced triangle.rotate.rotate notC
    simpa [notA, placedB] using proper a b c (by grind)

theorem lemma_4_3 : Statement.lemma_4_3 := by
  intro n T w X F free ⟨_, lightest⟩
  obtain ⟨colour, proper⟩ := free.exists_colouring
  let part (k : Fin 3) : VertexSet n := {v | v ∈ X ∧ colour v = k}
  have below (k) : weight w F ≤ weight w (part k) := by
    refine lightest _ (isFVS_iff.2 ⟨by grind, fun a b c triangle => ?_⟩)
    have := proper a b c triangle
    have := proper b c a triangle.rotate
    have := proper c a b triangle.rotate.rotate
    have : colour a = k ∨ colour b = k ∨ colour c = k := by omega
    grind
  have : weight w (part 0 ∪ part 1 ∪ part 2) ≤ weight w X := weight_mono w (by grind)
  rw [weight_union w (by grind), weight_union w (by grind)] at this
  have := below 0
  have := below 1
  have := below 2
  grind
