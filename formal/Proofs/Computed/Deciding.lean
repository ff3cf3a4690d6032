import Proofs.Basics.Tournaments

/-!
# Deciding the definitions on a given tournament

Each instance here is a program, with a proof that it answers its question rightly. The tactics
`decide` and `native_decide` put these programs together to settle an assertion.
-/

variable {n k : Nat} {T : Tournament n} {X Y : VertexSet n}

instance : Decidable (X ⊆ Y) := decidable_of_iff _ subset_iff.symm
instance : DecidableEq (VertexSet n) := fun _ _ => decidable_of_iff _ VertexSet.ext_iff.symm
instance {z : Fin n} : Decidable (MinInDegree T X z) := inferInstanceAs (Decidable (_ ∧ _))

instance : Decidable (Transitive T X) :=
  let l := members X
  decidable_of_iff (∀ a ∈ l, ∀ b ∈ l, T.beats a b → ∀ c ∈ l, ¬ (T.beats b c ∧ T.beats c a))
    (by simp only [l, mem_members, transitive_iff]; grind)

/-- The ways to choose k entries of a list. -/
def sublistsOfLength {α} : (k : Nat) → List α → List (List α)
  | 0, _ => [[]]
  | _ + 1, [] => []
  | k + 1, a :: l => (sublistsOfLength k l).map (a :: ·) ++ sublistsOfLength (k + 1) l

theorem mem_sublistsOfLength {α} {s l : List α} :
    s ∈ sublistsOfLength k l ↔ s.Sublist l ∧ s.length = k := by
  fun_induction sublistsOfLength k l generalizing s with
  | case1 | case2 => grind
  | case3 k a l first others => simp only [List.sublist_cons_iff]; grind

theorem size_of_sublist {s : List (Fin n)} (part : s.Sublist (members X)) :
    setOfList s ⊆ X ∧ size (setOfList s) = s.length :=
  ⟨fun _ mem => mem_members.1 (part.subset (mem_setOfList.1 mem)),
    size_eq_length (part.nodup (members_nodup X)) (by simp)⟩

/-- To check all subsets of one size, go through the ways to choose their vertices. -/
theorem forall_sublists_iff {claim : VertexSet n → Prop} :
    (∀ s ∈ sublistsOfLength k (members X), claim (setOfList s)) ↔
      ∀ Y ⊆ X, size Y = k → claim Y := by
  simp only [mem_sublistsOfLength]
  refine ⟨fun all Y within size => ?_, fun all s chosen => ?_⟩
  · have : members Y = (members X).filter (· ∈ Y) := by
      simp only [members, List.filter_filter]
      exact List.filter_congr (by grind)
    simpa using all (members Y) ⟨this ▸ List.filter_sublist, size⟩
  · have := size_of_sublist chosen.1
    exact all _ this.1 (this.2.trans chosen.2)

instance : Decidable (NoTransitive T k X) :=
  decidable_of_iff (∀ s ∈ sublistsOfLength k (members X), ¬ Transitive T (setOfList s)) <| by
    rw [forall_sublists_iff (claim := (¬ Transitive T ·))]
    refine ⟨fun checked Y within transitive => Nat.lt_of_not_le fun large => ?_,
      by grind [NoTransitive]⟩
    obtain ⟨inY, count⟩ := size_of_sublist (List.take_sublist k (members Y))
    exact checked _ (fun v mem => within v (inY v mem)) (count.trans (List.length_take_of_le large))
      (transitive.subset inY)

instance : Decidable (IsT5 T X) := inferInstanceAs (Decidable (_ ∧ NoTransitive T 4 X))
instance : Decidable (IsT7 T X) := inferInstanceAs (Decidable (_ ∧ NoTransitive T 5 X))

instance : Decidable (T5Free T X) :=
  decidable_of_iff _ <| (forall_sublists_iff (k := 5) (X := X) (claim := (¬ IsT5 T ·))).trans
    ⟨fun checked Y within t5 => checked Y within t5.1 t5, fun free Y within _ => free Y within⟩

instance : Decidable (T7Free T X) :=
  decidable_of_iff _ <| (forall_sublists_iff (k := 7) (X := X) (claim := (¬ IsT7 T ·))).trans
    ⟨fun checked Y within t7 => checked Y within t7.1 t7, fun free Y within _ => free Y within⟩

/-- Any other question about the subsets of X is decided by trying them all. -/
instance {claim : VertexSet n → Prop} [DecidablePred claim] : Decidable (∃ Y ⊆ X, claim Y) :=
  decidable_of_iff (∃ Y ∈ subsetsOf (members X), Y ⊆ X ∧ claim Y) <| exists_congr fun _ =>
    and_iff_right_of_imp fun holds => mem_subsetsOf fun v mem => mem_members.2 (holds.1 v mem)

instance : Decidable (TwoInDominates T X Y) := inferInstanceAs (Decidable (∃ H ⊆ X, _))

instance {x : Fin n → Rat} : Decidable (Feasible T X x) :=
  decidable_of_iff ((∀ a b c, Triangle T X a b c → x a + x b + x c ≥ 1) ∧
      (∀ s ∈ sublistsOfLength 7 (members X), IsT7 T (setOfList s) → total x (setOfList s) ≥ 3) ∧
      ∀ v ∈ X, x v ≥ 0) <| by
    rw [forall_sublists_iff (claim := fun Q => IsT7 T Q → total x Q ≥ 3)]
    grind [Feasible, IsT7]
