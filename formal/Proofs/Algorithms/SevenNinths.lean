import Proofs.Algorithms.Layering
import Proofs.Structure.OneThird

/-!
# Layers removes at most 7/9 of the weight

Theorem 2.3. Once S and the lighter layers are removed, no cycle meets two of the remaining layers,
so each can be solved by itself. These layers hold at least a third of the weight that was placed,
and keep at least two thirds of theirs. So at least 2/9 of that weight stays.
-/

variable {n : Nat} {T : Tournament n} {w : Weights n} {X A B F G : VertexSet n} {L : Layering n}

/-- If A beats all of B, then no cycle meets both. -/
theorem IsFVS.union (ofA : IsFVS T A F) (ofB : IsFVS T B G) (beats : BeatsAll T A B) :
    IsFVS T (A ∪ B) (F ∪ G) := by
  rw [isFVS_iff] at *
  refine ⟨by grind, fun a b c triangle => ?_⟩
  have := ofA.2 a b c
  have := ofB.2 a b c
  have := beats a
  have := beats b
  have := beats c
  grind (splits := 20)

/-- Solving each of some T5-free layers solves their union, with a third of its weight. -/
theorem solve_each {layers : List (VertexSet n)} {best : VertexSet n → VertexSet n}
    (ordered : layers.Pairwise (BeatsAll T)) (free : ∀ U ∈ layers, T5Free T U)
    (solved : ∀ U ∈ layers, IsLightestFVS T w U (best U)) :
    IsFVS T (unionOf layers) (unionOf (layers.map best)) ∧
      weight w (unionOf (layers.map best)) ≤ weight w (unionOf layers) / 3 := by
  induction layers with
  | nil => simp [isFVS_iff]; grind
  | cons U later ih =>
    rw [List.pairwise_cons] at ordered
    rw [List.forall_mem_cons] at free solved
    obtain ⟨fvs, light⟩ := ih ordered.2 free.2 solved.2
    have beats : BeatsAll T U (unionOf later) := by grind [mem_unionOf]
    simp only [List.map_cons, unionOf_cons]
    refine ⟨solved.1.1.union fvs beats, ?_⟩
    have := lemma_4_3 n T w U _ free.1 solved.1
    have := weight_union w (X := U) (Y := unionOf later) (by grind)
    have := weight_union_le w (best U) (unionOf (later.map best))
    grind

/-- Lemma 4.5 at the end of the loop, in terms of the heavier and the lighter layers. Theorem 2.3
then needs no two cases for the parity. -/
structure Finished (T : Tournament n) (w : Weights n) (X : VertexSet n) (L : Layering n) where
  partition : X = unionOf (heavier w L) ∪ L.W ∪ (L.S ∪ unionOf (lighter w L))
  ordered : (heavier w L).Pairwise (BeatsAll T)
  beats_rest : BeatsAll T (unionOf (heavier w L)) L.W
  free : ∀ U ∈ heavier w L, T5Free T U
  weights : weight w (unionOf (heavier w L)) + weight w (unionOf (lighter w L)) + weight w L.S +
    weight w L.W ≤ weight w X
  heaviest : weight w L.S ≤ weight w (unionOf (heavier w L)) ∧
    weight w (unionOf (lighter w L)) ≤ weight w (unionOf (heavier w L))

/-- With no next layer, the even layers too beat all of W. -/
theorem Builds.finished (built : Builds T w X L) (free : T7Free T X) (done : nextOdd T L = ∅) :
    Finished T w X L where
  partition := by have := built.partition; unfold heavier lighter; split <;> ext <;> grind
  ordered := by have := built.ordered; unfold heavier; grind
  beats_rest := by
    unfold heavier
    split
    · exact fun u mem v rest => built.even_beats_rest u mem v (by simp [rest, done])
    · exact built.odd_beats_rest
  free := by have := built.layers_t5Free free; unfold heavier; grind
  weights := by have := built.weights; unfold heavier lighter; grind
  heaviest := by have := built.set_aside_light; unfold heavier lighter; grind

theorem theorem_2_3 : Statement.theorem_2_3 := by
  intro n T w X F free run
  induction run with
  | nothing => simp [isFVS_iff]; grind
  | finish X L best ofW built done solved _ ih =>
    obtain ⟨partition, ordered, beats_rest, t5Free, weights, heaviest⟩ := built.finished free done
    obtain ⟨ofRest, restLight⟩ := ih (free.subset (by grind))
    obtain ⟨ofLayers, layersLight⟩ := solve_each ordered t5Free solved
    generalize unionOf ((heavier w L).map best) = inside at *
    constructor
    · obtain ⟨_, transitive⟩ := ofLayers.union ofRest beats_rest
      exact ⟨by grind, transitive.subset (by grind)⟩
    · have := weight_union_le w inside L.S
      have := weight_union_le w (inside ∪ L.S) (unionOf (lighter w L))
      have := weight_union_le w (inside ∪ L.S ∪ unionOf (lighter w L)) ofW
      grind
