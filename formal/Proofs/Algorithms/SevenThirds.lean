import Proofs.Algorithms.SevenNinths

/-!
# Algorithm 1 has the ratio 7/3

Theorem 1.1, by Lemmas 3.1 and 3.2. Rounding pays 7/3 for each unit by which the value of the LP
falls. What it leaves has a value of a third of its weight, of which Layers takes 7/9.
-/

variable {n : Nat} {T : Tournament n} {w : Weights n} {X Y F R : VertexSet n} {x y : Fin n → Rat}

@[grind =] theorem mem_inTriangles {a : Fin n} : a ∈ inTriangles T X ↔ ∃ b c, Triangle T X a b c :=
  decide_eq_true_iff

theorem inTriangles_subset (T : Tournament n) (X : VertexSet n) : inTriangles T X ⊆ X := by grind

/-- Dropping the vertices in no triangle loses no triangle. -/
theorem Triangle.inTriangles {a b c : Fin n} (triangle : Triangle T X a b c) :
    Triangle T (inTriangles T X) a b c :=
  ⟨mem_inTriangles.2 ⟨b, c, triangle⟩, mem_inTriangles.2 ⟨c, a, triangle.rotate⟩,
    mem_inTriangles.2 ⟨a, b, triangle.rotate.rotate⟩, triangle.2.2.2⟩

theorem IsFVS.of_inTriangles (fvs : IsFVS T (inTriangles T X) F) : IsFVS T X F :=
  isFVS_iff.2 ⟨fun v mem => inTriangles_subset T X v (fvs.1 v mem),
    fun a b c triangle => (isFVS_iff.1 fvs).2 a b c triangle.inTriangles⟩

theorem Feasible.subset (feasible : Feasible T X x) (within : Y ⊆ X) : Feasible T Y x :=
  ⟨fun a b c _ => feasible.1 a b c (by grind), fun Q _ => feasible.2.1 Q (by grind),
    fun v mem => feasible.2.2 v (within v mem)⟩

theorem Feasible.cost_mono (feasible : Feasible T X x) (w : Weights n) (within : Y ⊆ X) :
    cost w Y x ≤ cost w X x :=
  total_mono within fun v mem => Rat.mul_nonneg (w.not_negative v) (feasible.2.2 v mem)

/-- The value of the LP does not rise when vertices are dropped. -/
theorem Optimal.le_of_subset (optimal : Optimal T w Y x) (within : Y ⊆ X)
    (feasible : Feasible T X y) : cost w Y x ≤ cost w X y :=
  Rat.le_trans (optimal.2 y (feasible.subset within)) (feasible.cost_mono w within)

/-- The LP is a relaxation: a feedback vertex set is a solution, at the cost of its weight. -/
theorem IsFVS.feasible (fvs : IsFVS T X F) (w : Weights n) :
    ∃ x, Feasible T X x ∧ cost w X x = weight w F := by
  have on_F (f : Fin n → Rat) (Q) : total (fun v => f v * if v ∈ F then 1 else 0) Q =
      total f (Q ∩ F) := by
    simp only [total, members]
    induction List.finRange n <;> grind
  refine ⟨fun v => if v ∈ F then 1 else 0,
    ⟨fun a b c triangle => ?_, fun Q _ t7 => ?_, by grind⟩, ?_⟩
  · have := (isFVS_iff.1 fvs).2 a b c triangle
    grind
  · have := t7.2 (Q \ F) (by grind) (fvs.2.subset (by grind))
    have three : 3 ≤ size (Q ∩ F) := by have := size_split Q F; have := t7.1; omega
    have sum := on_F (fun _ => 1) Q
    simp only [Rat.one_mul, total_const] at sum
    exact sum ▸ Rat.natCast_le_natCast.2 three
  · rw [cost, on_F, weight, show X ∩ F = F by ext; have := fvs.1; grind]

/-- Seven values below 3/7 do not add up to 3. -/
theorem Feasible.t7Free (feasible : Feasible T X x) (small : ∀ v ∈ X, x v < 3/7) : T7Free T X := by
  intro Q within t7
  have := feasible.2.1 Q within t7
  have := total_lt (fun v mem => small v (within v mem)) (by simp [t7.1])
  rw [t7.1] at this
  grind

/-- Lemma 3.2, in the direction that is needed, and without duality. Each vertex lies in a triangle,
so its value is above 1/7. Then x can move away from the point that has 1/3 everywhere, by half the
distance between them, and stay feasible. That must not lower the cost. -/
theorem Optimal.one_third (optimal : Optimal T w (inTriangles T X) x)
    (small : ∀ v ∈ inTriangles T X, x v < 3/7) :
    weight w (inTriangles T X) / 3 ≤ cost w (inTriangles T X) x := by
  have triangles := optimal.1.1
  let y (v : Fin n) := x v + (x v - 1/3) / 2
  have feasible : Feasible T (inTriangles T X) y := by
    refine ⟨fun a b c triangle => ?_, fun Q within t7 => ?_, fun a mem => ?_⟩
    · have := triangles a b c triangle
      grind
    · exact (optimal.1.t7Free small Q within t7).elim
    · obtain ⟨b, c, triangle⟩ := mem_inTriangles.1 mem
      have := triangles a b c triangle.inTriangles
      have := small b triangle.inTriangles.2.1
      have := small c triangle.inTriangles.2.2.1
      grind
  have moved : cost w (inTriangles T X) y =
      3/2 * cost w (inTriangles T X) x + -1/6 * weight w (inTriangles T X) := by
    simp only [cost, weight, ← total_mul, ← total_add]
    congr 1
    grind
  have := optimal.2 y feasible
  grind

theorem Rounding.t7Free (run : Rounding T w X F R) : T7Free T R := by
  induction run with
  | stop X x optimal small => exact optimal.1.t7Free small
  | round => assumption

/-- If the first stage takes F and leaves R, then F together with any feedback vertex set of R is a
feedback vertex set of X. -/
theorem Rounding.isFVS (run : Rounding T w X F R) {G : VertexSet n} (rest : IsFVS T R G) :
    IsFVS T X (F ∪ G) := by
  induction run with
  | stop X => exact IsFVS.of_inTriangles (by rwa [show ∅ ∪ G = G by ext; simp])
  | round X x S F R _ large _ _ ih =>
    have taken : S ⊆ inTriangles T X := large ▸ fun v mem => (of_decide_eq_true mem).1
    obtain ⟨within, transitive⟩ := ih rest
    refine .of_inTriangles ⟨?_, transitive.subset ?_⟩
    all_goals simp only [subset_iff, mem_union, mem_diff] at *; grind

/-- Lemmas 3.1 and 3.2 together. When a round takes the set S, the optimal solution stays feasible,
and its cost falls by at least 3/7 of the weight of S. -/
theorem Rounding.bound (run : Rounding T w X F R) (feasible : Feasible T X y) :
    3/7 * weight w F + weight w R / 3 ≤ cost w X y := by
  induction run generalizing y with
  | stop X x optimal small =>
    have := optimal.one_third small
    have := optimal.le_of_subset (inTriangles_subset T X) feasible
    grind [weight_empty]
  | round X x S F R optimal large _ _ ih =>
    have taken : 3/7 * weight w S ≤ cost w S x := by
      rw [weight, ← total_mul]
      refine total_le_total fun v mem => ?_
      exact Rat.mul_comm .. ▸ Rat.mul_le_mul_of_nonneg_left (by grind) (w.not_negative v)
    have split : cost w (inTriangles T X) x = cost w S x + cost w (inTriangles T X \ S) x :=
      total_diff _ (by grind)
    have := ih (optimal.1.subset (by grind))
    have := optimal.le_of_subset (inTriangles_subset T X) feasible
    have := weight_union_le w S F
    grind

theorem theorem_1_1 : Statement.theorem_1_1 := by
  intro n T w _ ⟨F, R, F', rounding, layers, result⟩
  subst result
  obtain ⟨fvs, light⟩ := theorem_2_3 n T w R F' rounding.t7Free layers
  have ratio (x) (feasible : Feasible T everything x) :
      weight w (F ∪ F') ≤ 7/3 * cost w everything x := by
    have := rounding.bound feasible
    have := weight_union_le w F F'
    grind
  refine ⟨rounding.isFVS fvs, fun G other => ?_, ratio⟩
  obtain ⟨x, feasible, same⟩ := other.feasible w
  exact same ▸ ratio x feasible
