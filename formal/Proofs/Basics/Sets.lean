import Statements

/-!
# Sets of vertices

Membership, sizes and finiteness. Lean's own library has no finite sets, so the few facts that the
proofs need are here. The mark `grind` lets the tactic of that name use a lemma by itself.
-/

variable {n : Nat} {X Y : VertexSet n} {v z : Fin n}

/-! ## Membership -/

@[simp, grind =] theorem mem_mk {f : Fin n → Bool} : v ∈ VertexSet.mk f ↔ f v := Iff.rfl
@[simp, grind .] theorem not_mem_empty : v ∉ (∅ : VertexSet n) := Bool.false_ne_true
@[simp, grind .] theorem mem_everything : v ∈ (everything : VertexSet n) := rfl
@[simp, grind =] theorem mem_singleton : v ∈ ({z} : VertexSet n) ↔ v = z := decide_eq_true_iff
@[simp, grind =] theorem mem_union : v ∈ X ∪ Y ↔ v ∈ X ∨ v ∈ Y := decide_eq_true_iff
@[simp, grind =] theorem mem_inter : v ∈ X ∩ Y ↔ v ∈ X ∧ v ∈ Y := decide_eq_true_iff
@[simp, grind =] theorem mem_diff : v ∈ X \ Y ↔ v ∈ X ∧ v ∉ Y := decide_eq_true_iff
@[grind =] theorem subset_iff : X ⊆ Y ↔ ∀ v ∈ X, v ∈ Y := Iff.rfl

@[simp] theorem mem_members : v ∈ members X ↔ v ∈ X := by simp [members]

theorem mem_unionOf {sets : List (VertexSet n)} : v ∈ unionOf sets ↔ ∃ X ∈ sets, v ∈ X :=
  decide_eq_true_iff

@[ext, grind ext] theorem VertexSet.ext (same : ∀ v, v ∈ X ↔ v ∈ Y) : X = Y :=
  congrArg VertexSet.mk (funext fun v => Bool.eq_iff_iff.2 (same v))

theorem ne_empty_iff : X ≠ ∅ ↔ ∃ v, v ∈ X := by simp [VertexSet.ext_iff]

@[simp] theorem unionOf_nil : unionOf ([] : List (VertexSet n)) = ∅ := by
  ext; simp [mem_unionOf]

@[simp] theorem unionOf_cons {sets : List (VertexSet n)} :
    unionOf (X :: sets) = X ∪ unionOf sets := by
  ext; simp [mem_unionOf]

@[simp] theorem unionOf_append {sets more : List (VertexSet n)} :
    unionOf (sets ++ more) = unionOf sets ∪ unionOf more := by
  ext; simp [mem_unionOf, or_and_right, exists_or]

@[simp] theorem union_empty : X ∪ ∅ = X := by ext; simp

/-- The set of the vertices in a list. -/
def setOfList (vertices : List (Fin n)) : VertexSet n := {v | v ∈ vertices}

@[simp, grind =] theorem mem_setOfList {l : List (Fin n)} : v ∈ setOfList l ↔ v ∈ l :=
  decide_eq_true_iff

@[simp] theorem setOfList_members : setOfList (members X) = X := by ext; simp

/-! ## Sizes -/

theorem members_nodup (X : VertexSet n) : (members X).Nodup :=
  (List.nodup_finRange n).filter _

theorem members_perm {l : List (Fin n)} (distinct : l.Nodup) (same : ∀ v, v ∈ X ↔ v ∈ l) :
    (members X).Perm l :=
  (List.perm_ext_iff_of_nodup (members_nodup X) distinct).2 (by simpa using same)

theorem size_eq_length {l : List (Fin n)} (distinct : l.Nodup) (same : ∀ v, v ∈ X ↔ v ∈ l) :
    size X = l.length :=
  (members_perm distinct same).length_eq

@[simp] theorem size_empty : size (∅ : VertexSet n) = 0 := size_eq_length .nil (by simp)

@[simp] theorem size_singleton : size ({z} : VertexSet n) = 1 :=
  size_eq_length (l := [z]) (by simp) (by simp)

@[simp] theorem size_everything : size (everything : VertexSet n) = n := by
  simpa using size_eq_length (X := everything) (List.nodup_finRange n) (by simp)

theorem size_mono (within : X ⊆ Y) : size X ≤ size Y := by
  simp only [size, members, ← List.countP_eq_length_filter]
  exact List.countP_mono_left (by grind)

theorem size_split (X Y : VertexSet n) : size X = size (X ∩ Y) + size (X \ Y) := by
  simp only [size, members]
  induction List.finRange n <;> grind

theorem size_le_add {Z : VertexSet n} (covered : X ⊆ Y ∪ Z) : size X ≤ size Y + size Z := by
  have := size_split X Y
  have : size (X ∩ Y) ≤ size Y := size_mono (by grind)
  have : size (X \ Y) ≤ size Z := size_mono (by grind)
  omega

theorem size_insert (new : z ∉ X) : size (X ∪ {z}) = size X + 1 :=
  size_eq_length (l := z :: members X) (by simp [new, members_nodup]) (by simp [or_comm])

theorem size_lt (within : X ⊆ Y) (inY : z ∈ Y) (notInX : z ∉ X) : size X < size Y := by
  have : size (X ∪ {z}) ≤ size Y := size_mono (by grind)
  rwa [size_insert notInX] at this

/-- Induction over sets: a proof for X may assume the claim for all smaller sets. -/
theorem VertexSet.induction {claim : VertexSet n → Prop}
    (step : ∀ X, (∀ Y, size Y < size X → claim Y) → claim X) (X : VertexSet n) : claim X :=
  (measure size).wf.induction X step

/-! ## Finiteness -/

/-- All sets that can be made of the vertices in a list. -/
def subsetsOf : List (Fin n) → List (VertexSet n)
  | [] => [∅]
  | z :: l => (subsetsOf l).flatMap fun X => [X, X ∪ {z}]

theorem mem_subsetsOf {l : List (Fin n)} (within : ∀ v ∈ X, v ∈ l) : X ∈ subsetsOf l := by
  induction l generalizing X with
  | nil => exact List.mem_singleton.2 (by ext; grind)
  | cons z l ih =>
    refine List.mem_flatMap.2 ⟨X \ {z}, ih (by grind), ?_⟩
    by_cases z ∈ X
    · exact .tail _ (List.mem_singleton.2 (by ext; grind))
    · exact List.mem_cons.2 (.inl (by ext; grind))

def allSets (n : Nat) : List (VertexSet n) := subsetsOf (List.finRange n)

@[simp] theorem mem_allSets (X : VertexSet n) : X ∈ allSets n := mem_subsetsOf (by simp)

/-- Among the entries of a list that have some property, one has the least value. -/
theorem exists_least {α β} [LE β] [Std.IsLinearPreorder β] (value : α → β) {property : α → Prop}
    (l : List α) (exists_one : ∃ a ∈ l, property a) :
    ∃ a ∈ l, property a ∧ ∀ b ∈ l, property b → value a ≤ value b := by
  induction l with
  | nil => simp at exists_one
  | cons first l ih =>
    by_cases later : ∃ a ∈ l, property a
    · obtain ⟨a, _, _, _⟩ := ih later
      by_cases property first ∧ value first ≤ value a
      · exact ⟨first, by grind⟩
      · exact ⟨a, by grind⟩
    · exact ⟨first, by grind⟩

/-- Among the sets that have some property, one has the least value. -/
theorem exists_least_set {β} [LE β] [Std.IsLinearPreorder β] (value : VertexSet n → β)
    {property : VertexSet n → Prop} (exists_one : property X) :
    ∃ Y, property Y ∧ ∀ Z, property Z → value Y ≤ value Z := by
  simpa using exists_least value (allSets n) ⟨X, mem_allSets X, exists_one⟩
