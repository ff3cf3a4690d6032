import Proofs.Structure.LayerTheorem

/-!
# The loop of Layers

Lemma 4.5. Its parts (a) and (d) hold in any tournament, by induction over the loop. Parts (b) and
(c) come from the layer theorem, which we apply to the subtournament on the last chosen vertex, the
last layer and the vertices that are not yet placed.
-/

variable {n : Nat} {T : Tournament n} {w : Weights n} {X : VertexSet n} {L : Layering n}

/-- Each vertex of A beats each vertex of B. -/
abbrev BeatsAll (T : Tournament n) (A B : VertexSet n) : Prop := ∀ u ∈ A, ∀ v ∈ B, T.beats u v

theorem mem_nextOdd {v : Fin n} :
    v ∈ nextOdd T L ↔ v ∈ L.W ∧ v ∉ L.last ∧ ∃ u ∈ L.last, T.beats v u := by
  grind [nextOdd, mem_N]

theorem mem_U' {v : Fin n} :
    v ∈ U' T L ↔ v ∈ L.W ∧ v ∉ nextOdd T L ∧ ∃ u ∈ nextOdd T L, T.beats v u := by
  grind [U', mem_N]

theorem nextOdd_subset (T : Tournament n) (L : Layering n) : nextOdd T L ⊆ L.W :=
  fun _ mem => (mem_nextOdd.1 mem).1

theorem U'_subset (T : Tournament n) (L : Layering n) : U' T L ⊆ L.W \ nextOdd T L :=
  fun _ mem => (mem_inter.1 mem).2

/-- Each vertex is in a layer, is set aside, or is not yet placed. -/
theorem Builds.partition (built : Builds T w X L) :
    X = unionOf L.odd ∪ unionOf L.even ∪ L.S ∪ L.W := by
  induction built with
  | start z U₂ least => have := least.1; ext; simp; grind
  | loop L z => have := nextOdd_subset T L; have := U'_subset T L; ext; simp; grind

/-- The start and each round place at least the vertex that they choose. -/
theorem Builds.rounds_bounded (built : Builds T w X L) : L.odd.length + size L.W ≤ size X := by
  induction built with
  | start z U₂ least =>
    have : size (X \ ({z} ∪ U₂)) < size X := size_lt (by grind) least.1 (by simp)
    grind
  | loop L z _ _ choice =>
    have : size ((L.W \ nextOdd T L) \ U' T L) < size L.W :=
      size_lt (by grind) (nextOdd_subset T L z choice.1) (by simp [choice.1])
    grind

/-- No vertex is counted twice. -/
theorem Builds.weights (built : Builds T w X L) :
    weight w (unionOf L.odd) + weight w (unionOf L.even) + weight w L.S + weight w L.W ≤
      weight w X := by
  induction built with
  | start z U₂ least =>
    have := least.1
    have : weight w ({z} ∪ U₂ ∪ X \ ({z} ∪ U₂)) ≤ weight w X := weight_mono w (by grind)
    rw [weight_union w (by grind), weight_union w (by grind)] at this
    simp
    grind
  | loop L z nextEven =>
    have := weight_diff w (nextOdd_subset T L)
    have := weight_diff w (U'_subset T L)
    have := weight_split w (U' T L) (N T {z})
    have := weight_union_le w (unionOf L.odd) (nextOdd T L)
    have := weight_union_le w (unionOf L.even) nextEven
    have := weight_union_le w L.S (U' T L \ N T {z})
    simp
    grind

/-- The odd layers beat all vertices that are not yet placed. -/
theorem Builds.odd_beats_rest (built : Builds T w X L) : BeatsAll T (unionOf L.odd) L.W := by
  induction built with
  | start => simp [BeatsAll]; grind
  | loop => simp [BeatsAll]; grind [mem_U']

/-- The even layers beat all vertices that are not yet placed, apart from the next layer. -/
theorem Builds.even_beats_rest (built : Builds T w X L) :
    BeatsAll T (unionOf L.even) (L.W \ nextOdd T L) := by
  induction built with
  | start => simp [BeatsAll, mem_nextOdd]; grind
  | loop L z nextEven _ _ _ ih =>
    intro u inEven v inRest
    rw [mem_diff, mem_nextOdd] at inRest
    simp only [unionOf_append, unionOf_cons, unionOf_nil] at inEven
    grind

/-- Lemma 4.5(a), for the layers of one parity: each beats all later ones. -/
theorem Builds.ordered (built : Builds T w X L) :
    L.odd.Pairwise (BeatsAll T) ∧ L.even.Pairwise (BeatsAll T) := by
  induction built with
  | start => simp
  | loop L z nextEven built _ even ih =>
    have odd_beats (U) (mem : U ∈ L.odd) : BeatsAll T U (nextOdd T L) := fun u inU v next =>
      built.odd_beats_rest u (mem_unionOf.2 ⟨U, mem, inU⟩) v (nextOdd_subset T L v next)
    have even_beats (U) (mem : U ∈ L.even) : BeatsAll T U nextEven := fun u inU v next =>
      built.even_beats_rest u (mem_unionOf.2 ⟨U, mem, inU⟩) v (U'_subset T L v (by grind))
    simpa [List.pairwise_append, ih] using And.intro odd_beats even_beats

/-- Lemma 4.5(d): S weighs no more than the even layers. Each round sets aside no more than it adds
to them. -/
theorem Builds.set_aside_light (built : Builds T w X L) :
    weight w L.S ≤ weight w (unionOf L.even) := by
  induction built with
  | start z U₂ => exact weight_mono w (by grind)
  | loop L z nextEven built choice =>
    have := built.even_beats_rest
    have := U'_subset T L
    have := weight_union w (X := unionOf L.even) (Y := nextEven) (by grind)
    have := weight_union_le w L.S (U' T L \ N T {z})
    have := weight_split w (U' T L) (N T {z})
    have := choice.2
    simp
    grind

/-- The last layer is even, and all its vertices beat the vertex that was chosen last. -/
theorem Builds.last_chosen (built : Builds T w X L) :
    L.last ⊆ unionOf L.even ∧ ∃ z ∈ unionOf L.odd, ∀ v ∈ L.last, T.beats v z := by
  cases built with
  | start z => exact ⟨by simp; grind, z, by simp, by grind⟩
  | loop L z _ _ choice => exact ⟨by simp; grind, z, by simp [choice.1], by grind⟩

/-- The next two sets are the layers V₃ and V₄ of a subtournament. The paper takes U₂ₖ₊₂ for V₄
here, but that layer is defined only once a vertex has been chosen. -/
theorem Builds.next_are_layers (built : Builds T w X L) :
    ∃ Y ⊆ X, ∃ z ∈ Y, layer T Y z 3 = nextOdd T L ∧ layer T Y z 4 = U' T L := by
  obtain ⟨lastEven, z, inOdd, chosen⟩ := built.last_chosen
  have beatsRest := built.odd_beats_rest z inOdd
  let Y := {z} ∪ L.last ∪ L.W
  have root : z ∈ Y := by simp [Y]
  have first (v) : v ∈ layer T Y z 1 ↔ v = z := by simp [mem_layer_1, root]
  have second (v) : v ∈ layer T Y z 2 ↔ v ∈ L.last := by grind [mem_layer_2 root]
  have third (v) : v ∈ layer T Y z 3 ↔ v ∈ nextOdd T L := by
    simp only [mem_layer_succ (i := 1), ← Nat.lt_succ_iff, Nat.forall_lt_succ_right, first, second]
    grind [mem_nextOdd, layer]
  have fourth (v) : v ∈ layer T Y z 4 ↔ v ∈ U' T L := by
    simp only [mem_layer_succ (i := 2), ← Nat.lt_succ_iff, Nat.forall_lt_succ_right, first, second,
      third]
    grind [mem_U', layer]
  exact ⟨Y, by have := built.partition; grind, z, root, VertexSet.ext third, VertexSet.ext fourth⟩

/-- Lemma 4.5(b): on a T7-free input, every layer is T5-free. -/
theorem Builds.layers_t5Free (built : Builds T w X L) (free : T7Free T X) :
    ∀ U ∈ L.odd ++ L.even, T5Free T U := by
  induction built with
  | start z U₂ least =>
    have root : T5Free T {z} := fun Q within t5 => by simpa [t5.1] using size_mono within
    have : T5Free T U₂ := (layer_2_t5Free free least).subset (by grind [mem_layer_2 least.1])
    simp [root, this]
  | loop L z nextEven built =>
    obtain ⟨Y, within, root, inY, third, fourth⟩ := built.next_are_layers
    obtain ⟨⟨odd, -⟩, ⟨next, -⟩, -⟩ := theorem_4_4 n T Y root (free.subset within) inY
    have : T5Free T nextEven := next.subset (by grind)
    grind

/-- Lemma 4.5(c): line 7 has a vertex to choose. Two vertices dominate U', so one of them takes half
of its weight. -/
theorem Builds.exists_choice (built : Builds T w X L) (free : T7Free T X) (more : nextOdd T L ≠ ∅) :
    ∃ z, MayChoose T w L z := by
  by_cases empty : U' T L = ∅
  · obtain ⟨z, mem⟩ := ne_empty_iff.1 more
    have := weight_mono w (X := ∅) (Y := U' T L ∩ N T {z}) (by grind)
    exact ⟨z, mem, by grind [weight_empty]⟩
  obtain ⟨Y, within, root, inY, third, fourth⟩ := built.next_are_layers
  obtain ⟨H, inOdd, two, covers⟩ := third ▸ fourth ▸ layer_4_dominated (free.subset within) inY
  obtain ⟨p, inP, q, inQ, _⟩ := Covers.exists_pair covers two empty
  have : weight w (U' T L) ≤ weight w (U' T L ∩ N T {p}) + weight w (U' T L ∩ N T {q}) :=
    weight_le_add w (by grind)
  by_cases half : weight w (U' T L ∩ N T {p}) ≥ weight w (U' T L) / 2
  · exact ⟨p, inOdd p inP, half⟩
  · exact ⟨q, inOdd q inQ, by grind⟩
