/-!
# A bounded linear program has an optimal solution

This is needed only to show that Algorithm 1 always has a run. The proof is an induction over the
constraints. Leave one out. If the best point then violates it, some best point of the whole program
meets it with equality, and that is a program with fewer constraints on a smaller space.
-/

namespace LinearProgram

variable {ι : Type}

abbrev Point (ι : Type) := ι → Rat

/-- The point on the line through x and y that is x for t = 0 and y for t = 1. -/
def along (x y : Point ι) (t : Rat) : Point ι := fun i => x i + t * (y i - x i)

/-- f is a linear function plus a constant. -/
def Affine (f : Point ι → Rat) : Prop := ∀ x y t, f (along x y t) = f x + t * (f y - f x)

/-- With any two of its points, the space contains the whole line through them. -/
def Flat (space : Point ι → Prop) : Prop := ∀ x y t, space x → space y → space (along x y t)

/-- x is in the space, and no constraint is negative at x. -/
def Solves (space : Point ι → Prop) (constraints : List (Point ι → Rat)) (x : Point ι) : Prop :=
  space x ∧ ∀ c ∈ constraints, 0 ≤ c x

variable {space : Point ι → Prop} {constraints : List (Point ι → Rat)} {objective c : Point ι → Rat}

/-- Go from a solution x towards a point y that is no worse, but violates c. The point at which c
reaches zero still solves the other constraints, and is no worse than x. -/
theorem exists_tight (flat : Flat space) (affine : ∀ f ∈ objective :: c :: constraints, Affine f)
    {x y : Point ι} (solvesX : Solves space constraints x) (solvesY : Solves space constraints y)
    (meets : 0 ≤ c x) (violates : c y < 0) (better : objective y ≤ objective x) :
    ∃ z, Solves (fun z => space z ∧ c z = 0) constraints z ∧ objective z ≤ objective x := by
  simp only [List.forall_mem_cons] at affine
  obtain ⟨t, crossing⟩ : ∃ t, t * (c x - c y) = c x := ⟨c x / (c x - c y), by grind⟩
  have gap : 0 < c x - c y := by grind
  have from_x : 0 ≤ t := Rat.le_of_mul_le_mul_right (by grind) gap
  have to_y : 0 ≤ 1 - t := Rat.le_of_mul_le_mul_right (by grind) gap
  refine ⟨along x y t, ⟨⟨flat x y t solvesX.1 solvesY.1, ?_⟩, fun other mem => ?_⟩, ?_⟩
  · rw [affine.2.1]
    grind
  · have := Rat.add_nonneg (Rat.mul_nonneg to_y (solvesX.2 other mem))
      (Rat.mul_nonneg from_x (solvesY.2 other mem))
    rw [affine.2.2 other mem]
    grind
  · have := Rat.mul_le_mul_of_nonneg_left better from_x
    rw [affine.1]
    grind

/-- If there is a solution, and the objective is never negative, then some solution is best. -/
theorem exists_best (flat : Flat space) (affine : ∀ f ∈ objective :: constraints, Affine f)
    (solvable : ∃ x, Solves space constraints x)
    (bounded : ∀ x, Solves space constraints x → 0 ≤ objective x) :
    ∃ x, Solves space constraints x ∧
      ∀ y, Solves space constraints y → objective x ≤ objective y := by
  induction constraints generalizing space with
  | nil =>
    -- If y were better than x, then the objective would reach -1 on the line through them.
    refine solvable.imp fun x solvesX => ⟨solvesX, fun y solvesY => ?_⟩
    refine Rat.not_lt.1 fun better => ?_
    obtain ⟨t, _⟩ : ∃ t, t * (objective x - objective y) = objective x + 1 :=
      ⟨_, Rat.div_mul_cancel (by grind)⟩
    have negative : objective (along x y t) = -1 := by rw [affine objective (by simp)]; grind
    have := bounded (along x y t) ⟨flat x y t solvesX.1 solvesY.1, by simp⟩
    grind
  | cons c rest ih =>
    have fewer : ∀ f ∈ objective :: rest, Affine f := by grind
    have solves_iff {x} : Solves space (c :: rest) x ↔ Solves space rest x ∧ 0 ≤ c x := by
      simp only [Solves, List.forall_mem_cons]
      grind
    simp only [solves_iff] at solvable bounded ⊢
    -- Without c, some point is at least as good as every solution: the best, or a negative one.
    obtain ⟨y, solvesY, better⟩ : ∃ y, Solves space rest y ∧
        ∀ x, Solves space rest x ∧ 0 ≤ c x → objective y ≤ objective x := by
      by_cases still : ∀ x, Solves space rest x → 0 ≤ objective x
      · exact (ih flat fewer (solvable.imp fun _ => And.left) still).imp (by grind)
      · grind
    by_cases meets : 0 ≤ c y
    · exact ⟨y, ⟨solvesY, meets⟩, better⟩
    have tight (x) (solves : Solves space rest x ∧ 0 ≤ c x) :=
      exists_tight flat affine solves.1 solvesY solves.2 (by grind) (better x solves)
    have flatter : Flat fun z => space z ∧ c z = 0 := fun x y t inX inY =>
      ⟨flat x y t inX.1 inY.1, by rw [affine c (by simp)]; grind⟩
    have of_tight {z} (solves : Solves (fun z => space z ∧ c z = 0) rest z) :
        Solves space rest z ∧ 0 ≤ c z := by grind [Solves]
    obtain ⟨x, solves⟩ := solvable
    obtain ⟨z, solvesZ, best⟩ := ih flatter fewer ((tight x solves).imp fun _ => And.left)
      fun z solves => bounded z (of_tight solves)
    refine ⟨z, of_tight solvesZ, fun x solves => ?_⟩
    obtain ⟨moved, solvesMoved, noWorse⟩ := tight x solves
    exact Rat.le_trans (best moved solvesMoved) noWorse

end LinearProgram
