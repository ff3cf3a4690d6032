import Proofs.Basics.Sets

/-!
# Sums over sets

The rules for `total`, and what they give for weights, which are never negative.
-/

variable {n : Nat} {X Y Z : VertexSet n} {f g : Fin n → Rat}

@[simp] theorem total_empty : total f ∅ = 0 := by
  rw [total, List.eq_nil_of_length_eq_zero size_empty]
  rfl

theorem total_split (f : Fin n → Rat) (X Y : VertexSet n) :
    total f X = total f (X ∩ Y) + total f (X \ Y) := by
  simp only [total, members]
  induction List.finRange n <;> grind

theorem total_diff (f : Fin n → Rat) (within : Y ⊆ X) :
    total f X = total f Y + total f (X \ Y) := by
  rw [total_split f X Y, show X ∩ Y = Y by ext; grind]

theorem total_le_total (below : ∀ v ∈ X, f v ≤ g v) : total f X ≤ total g X := by
  simp only [total, members]
  induction List.finRange n <;> grind

theorem total_add : total (fun v => f v + g v) X = total f X + total g X := by
  simp only [total]
  induction members X <;> grind

theorem total_mul (c : Rat) : total (fun v => c * f v) X = c * total f X := by
  simp only [total]
  induction members X <;> grind

theorem total_const (c : Rat) : total (fun _ => c) X = c * size X := by
  simp only [total, size]
  induction members X <;> simp <;> grind

theorem total_mono (within : X ⊆ Y) (not_negative : ∀ v ∈ Y, 0 ≤ f v) : total f X ≤ total f Y := by
  simp only [total, members]
  induction List.finRange n <;> grind

/-- If every term is below c, then the sum of one or more terms is below c times their number. -/
theorem total_lt {c : Rat} (below : ∀ v ∈ X, f v < c) (nonempty : 0 < size X) :
    total f X < c * size X := by
  simp only [total, size, ← mem_members (X := X)] at *
  generalize members X = l at *
  induction l with
  | nil => contradiction
  | cons v l ih => cases l <;> simp_all <;> grind

variable (w : Weights n)

@[simp] theorem weight_empty : weight w ∅ = 0 := total_empty

theorem weight_mono (within : X ⊆ Y) : weight w X ≤ weight w Y :=
  total_mono within fun v _ => w.not_negative v

theorem weight_split (X Y : VertexSet n) : weight w X = weight w (X ∩ Y) + weight w (X \ Y) :=
  total_split w.value X Y

theorem weight_union (disjoint : ∀ v ∈ X, v ∉ Y) : weight w (X ∪ Y) = weight w X + weight w Y := by
  rw [weight_split w (X ∪ Y) X]
  congr 2 <;> ext <;> grind

theorem weight_le_add (covered : X ⊆ Y ∪ Z) : weight w X ≤ weight w Y + weight w Z := by
  have := weight_split w X Y
  have : weight w (X ∩ Y) ≤ weight w Y := weight_mono w (by grind)
  have : weight w (X \ Y) ≤ weight w Z := weight_mono w (by grind)
  grind

theorem weight_union_le (X Y : VertexSet n) : weight w (X ∪ Y) ≤ weight w X + weight w Y :=
  weight_le_add w fun _ mem => mem

theorem weight_diff (within : Y ⊆ X) : weight w X = weight w Y + weight w (X \ Y) :=
  total_diff w.value within
