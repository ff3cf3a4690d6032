import Proofs.Structure.Layer
import Proofs.Structure.Patterns

/-!
# The layer theorem

Theorem 4.4, by the paper's Lemmas 4.6 to 4.9. If three vertices were needed to dominate a layer,
they would lead to a pattern that forces a member of T7. And if two vertices dominate a member of
T5, then three of its vertices form a fan, which is another such pattern.
-/

variable {n : Nat} {T : Tournament n} {X : VertexSet n} {z : Fin n}

/-- No vertex is a parent of all three vertices that have children of their own, or these seven
would form an S₇. -/
theorem T7Free.no_common_parent (free : T7Free T X) {i : Nat} (pairs : OwnChildren T X z (i + 1) 3)
    {g : Fin n} (inG : g ∈ layer T X z i) : ¬ ∀ a, T.beats (pairs.u a) g := fun common =>
  free.no_S7 (pairs.triangle inG 0 (common 0)) (pairs.triangle inG 1 (common 1))
    (pairs.triangle inG 2 (common 2)) (by and_intros <;> exact pairs.across _ _)

/-- Lemma 4.8: V₂ 2-in-dominates V₃. Otherwise three vertices of V₂ would have children of their
own, and the root is a parent of all three. -/
theorem layer_3_dominated (free : T7Free T X) (root : z ∈ X) :
    TwoInDominates T (layer T X z 2) (layer T X z 3) :=
  (layer_covers T X z 1).by_few 2 fun pairs =>
    free.no_common_parent pairs (root_in_layer_1 root) fun a =>
      beats_root root (pairs.u_mem a)

/-- Take three vertices of V₃ with children of their own. It cannot be that the first has the parent
a, the second has a but not b, and the third has b but not a. This is the main case of Lemma 4.9. -/
theorem T7Free.no_two_parents (free : T7Free T X) (root : z ∈ X) (pairs : OwnChildren T X z 3 3)
    {a b : Fin n} (inA : a ∈ layer T X z 2) (inB : b ∈ layer T X z 2) {i j k : Fin 3}
    (different : i ≠ j ∧ i ≠ k ∧ j ≠ k) (first : T.beats (pairs.u i) a)
    (second : T.beats (pairs.u j) a ∧ ¬ T.beats (pairs.u j) b)
    (third : T.beats (pairs.u k) b ∧ ¬ T.beats (pairs.u k) a) : False := by
  have inV := pairs.v_mem
  refine free.no_split_parents (triangle_with_root root inA (pairs.u_mem i) first)
    (triangle_with_root root inA (pairs.u_mem j) second.1)
    (triangle_with_root root inB (pairs.u_mem k) third.1) ?_
    ⟨mem_of_mem_layer (inV i), mem_of_mem_layer (inV j)⟩
    ⟨pairs.own i, pairs.across j i, pairs.across k i⟩
    ⟨pairs.own j, pairs.across i j, pairs.across k j⟩ ?_
  · have := pairs.u_mem j
    have := pairs.u_mem k
    grind [layer_unique]
  · have inZ : z ∈ layer T X z 1 := root_in_layer_1 root
    simp [beats_later inZ (inV _), beats_later inA (inV _), beats_later inB (inV _)]

/-- Lemma 4.9: V₃ 2-in-dominates V₄. Otherwise three vertices of V₃ would have children of their
own. Two vertices p and q dominate V₃, and neither is a parent of all three. So one of the three
lacks the parent p, another lacks q, and the third has p or q. -/
theorem layer_4_dominated (free : T7Free T X) (root : z ∈ X) :
    TwoInDominates T (layer T X z 3) (layer T X z 4) := by
  refine (layer_covers T X z 2).by_few 2 fun pairs => ?_
  obtain ⟨H, within, two, covers⟩ := layer_3_dominated free root
  obtain ⟨p, inP, q, inQ, parents⟩ :=
    Covers.exists_pair covers two (ne_empty_iff.2 ⟨_, pairs.u_mem 0⟩)
  replace inP := within p inP
  replace inQ := within q inQ
  have parent (i) := parents _ (pairs.u_mem i)
  obtain ⟨k, notP⟩ := Classical.not_forall.1 (free.no_common_parent pairs inP)
  obtain ⟨j, notQ⟩ := Classical.not_forall.1 (free.no_common_parent pairs inQ)
  have onlyQ := And.intro ((parent k).resolve_left notP) notP
  have onlyP := And.intro ((parent j).resolve_right notQ) notQ
  have : j ≠ k := fun same => notP (same ▸ onlyP.1)
  obtain ⟨i, _⟩ := (by decide : ∀ j k : Fin 3, ∃ i, i ≠ j ∧ i ≠ k) j k
  cases parent i with
  | inl hasP => exact free.no_two_parents root pairs inP inQ (by omega) hasP onlyP onlyQ
  | inr hasQ => exact free.no_two_parents root pairs inQ inP (by omega) hasQ onlyQ onlyP

/-- Lemma 4.7: a 2-in-dominated layer is T5-free. Otherwise some vertex u would be a parent of three
vertices of a member of T5. These form a fan on the arc from u to a parent of u. -/
theorem t5Free_of_dominated (free : T7Free T X) (i : Nat)
    (dominated : TwoInDominates T (layer T X z (i + 2)) (layer T X z (i + 3))) :
    T5Free T (layer T X z (i + 3)) := by
  intro Q inLayer t5
  obtain ⟨H, within, two, covers⟩ := dominated
  obtain ⟨u, inH, fan, inQ, three, parent⟩ :=
    Covers.exists_three_of_five (fun v mem => covers v (inLayer v mem)) two t5.1
  have inU := within u inH
  obtain ⟨g, inG, grandparent⟩ := layer_covers T X z i u inU
  have outside : u ∉ Q ∧ g ∉ Q := by grind [layer_unique]
  exact free.no_fan t5 (fun v mem => mem_of_mem_layer (inLayer v mem)) outside inQ three
    fun v mem =>
      (triangle_of_parents inG inU (inLayer v (inQ v mem)) (parent v mem) grandparent).rotate

/-- Lemma 4.6: V₂ is T5-free if the root has minimum in-degree. Each vertex of V₂ is beaten by one
of V₃, and two of those suffice, or there would be an S₇. So some v would beat three vertices of a
member of T5. These form a fan on the arc from the root to v. -/
theorem layer_2_t5Free (free : T7Free T X) (least : MinInDegree T X z) :
    T5Free T (layer T X z 2) := by
  intro Q inLayer t5
  obtain ⟨H, within, two, covers⟩ := least.covers.by_few 2 fun pairs =>
    free.no_common_parent (OwnPairs.flip pairs) (root_in_layer_1 least.1) fun a =>
      beats_root least.1 (pairs.v_mem a)
  obtain ⟨v, inH, fan, inQ, three, beats⟩ :=
    Covers.exists_three_of_five (fun u mem => covers u (inLayer u mem)) two t5.1
  have inV := within v inH
  have inZ : z ∈ layer T X z 1 := root_in_layer_1 least.1
  have outside : z ∉ Q ∧ v ∉ Q := by grind [layer_unique]
  exact free.no_fan t5 (fun u mem => mem_of_mem_layer (inLayer u mem)) outside inQ three
    fun u mem =>
      (triangle_with_root least.1 (inLayer u (inQ u mem)) inV (beats u mem)).rotate.rotate

theorem lemma_4_7 : Statement.lemma_4_7 := by
  intro n T X z free _ V i _
  obtain ⟨i, rfl⟩ : ∃ j, i = j + 3 := ⟨i - 3, by omega⟩
  exact t5Free_of_dominated free i

theorem theorem_4_4 : Statement.theorem_4_4 := by
  intro n T X z free root
  have third := layer_3_dominated free root
  have fourth := layer_4_dominated free root
  exact ⟨⟨t5Free_of_dominated free 0 third, third⟩, ⟨t5Free_of_dominated free 1 fourth, fourth⟩,
    layer_2_t5Free free⟩
