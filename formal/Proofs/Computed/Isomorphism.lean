import Proofs.Computed.Deciding

/-!
# Isomorphism

A search that decides whether two tournaments are isomorphic. It maps one vertex after another, and
keeps only the maps that agree with all arcs so far.
-/

variable {n k : Nat} {A B C : Tournament n}

theorem Isomorphic.refl (A : Tournament n) : Isomorphic A A := ⟨id, fun _ _ => id, fun _ _ => id⟩

theorem Isomorphic.trans (first : Isomorphic A B) (second : Isomorphic B C) : Isomorphic A C := by
  obtain ⟨f, injectiveF, arcsF⟩ := first
  obtain ⟨g, injectiveG, arcsG⟩ := second
  exact ⟨g ∘ f, injectiveG.comp injectiveF, fun u v arc => arcsG _ _ (arcsF u v arc)⟩

/-- The image of a transitive set is transitive, and has the same size. -/
theorem Isomorphic.noTransitive (same : Isomorphic A B) (small : NoTransitive B k everything) :
    NoTransitive A k everything := by
  obtain ⟨f, injective, arcs⟩ := same
  intro Y _ transitive
  have distinct : ((members Y).map f).Nodup :=
    (members_nodup Y).map f fun _ _ different same => different (injective same)
  have image : Transitive B (setOfList ((members Y).map f)) := by
    refine transitive_iff.2 fun _ _ _ triangle => ?_
    simp only [Triangle, mem_setOfList, List.mem_map, mem_members] at triangle
    obtain ⟨⟨a, _, rfl⟩, ⟨b, _, rfl⟩, ⟨c, _, rfl⟩, _⟩ := triangle
    have := transitive.misses a b c
    grind
  have := small _ (by grind) image
  rwa [size_eq_length distinct (by simp), List.length_map] at this

/-- The maps that agree with all arcs among the given vertices. Their other values mean nothing. -/
def partialMaps (A B : Tournament n) : (vertices : List (Fin n)) → List (Fin n → Fin n)
  | [] => [id]
  | u :: mapped => (partialMaps A B mapped).flatMap fun f =>
    let fits (image) := mapped.all fun v => image != f v && A.beats u v == B.beats image (f v)
    ((List.finRange n).filter fits).map fun image v => if v = u then image else f v

/-- The search misses no isomorphism. -/
theorem partialMaps_complete {f : Fin n → Fin n} (injective : f.Injective)
    (arcs : ∀ u v, A.beats u v → B.beats (f u) (f v)) {vertices : List (Fin n)}
    (distinct : vertices.Nodup) : ∃ g ∈ partialMaps A B vertices, ∀ v ∈ vertices, g v = f v := by
  induction vertices with
  | nil => simp [partialMaps]
  | cons u mapped ih =>
    rw [List.nodup_cons] at distinct
    obtain ⟨g, found, agrees⟩ := ih distinct.2
    refine ⟨_, List.mem_flatMap.2 ⟨g, found, List.mem_map.2 ⟨f u, ?_, rfl⟩⟩, by grind⟩
    simp only [List.mem_filter, List.mem_finRange, List.all_eq_true, true_and]
    intro v mem
    have := @injective u v
    grind

/-- Each map that the search finds is checked against the definition. -/
instance : Decidable (Isomorphic A B) :=
  decidable_of_iff (∃ f ∈ partialMaps A B (List.finRange n),
      (∀ u v, f u = f v → u = v) ∧ ∀ u v, A.beats u v → B.beats (f u) (f v)) <| by
    refine ⟨fun ⟨f, _, holds⟩ => ⟨f, holds⟩, fun ⟨f, injective, arcs⟩ => ?_⟩
    obtain ⟨g, found, agrees⟩ := partialMaps_complete injective arcs (List.nodup_finRange n)
    obtain rfl : g = f := funext fun v => agrees v (List.mem_finRange v)
    exact ⟨g, found, injective, arcs⟩
