import Proofs.Computed.Isomorphism

/-!
# All tournaments of one order

Every tournament arises from a smaller one by adding a vertex. So a short list meets every
isomorphism class: take one tournament of each smaller class, and add a vertex in all possible ways.
-/

variable {n : Nat}

/-- A with a new last vertex, which beats exactly the vertices of `losers`. -/
def Tournament.extend (A : Tournament n) (losers : VertexSet n) : Tournament (n + 1) where
  beats u v :=
    if oldU : u < n then
      if oldV : v < n then A.beats ⟨u, oldU⟩ ⟨v, oldV⟩ else ⟨u, oldU⟩ ∉ losers
    else if oldV : v < n then ⟨v, oldV⟩ ∈ losers else false
  not_both := by grind
  one_way := by grind

def Tournament.withoutLast (B : Tournament (n + 1)) : Tournament n where
  beats u v := B.beats u.castSucc v.castSucc
  not_both u v := B.not_both _ _
  one_way u v different := B.one_way _ _ (by simpa [Fin.castSucc_inj] using different)

/-- If A is isomorphic to B without its last vertex, then a new vertex can make A isomorphic to
B. -/
theorem Isomorphic.extend {A : Tournament n} {B : Tournament (n + 1)}
    (same : Isomorphic A B.withoutLast) : ∃ losers, Isomorphic (A.extend losers) B := by
  obtain ⟨f, injective, arcs⟩ := same
  refine ⟨{v | B.beats (.last n) (f v).castSucc},
    fun v => if old : v < n then (f ⟨v, old⟩).castSucc else .last n, fun u v => ?_, fun u v => ?_⟩
  · grind [injective.eq_iff, Fin.castSucc_inj]
  · simp only [Tournament.extend, Tournament.withoutLast] at *
    grind

/-- The sorted in-degrees. Comparing them first saves most searches for an isomorphism. -/
def Tournament.degrees (A : Tournament n) : List Nat :=
  let vertices := List.finRange n
  (vertices.map fun v => vertices.countP (A.beats · v)).mergeSort

/-- Whether the list has a tournament that is isomorphic to B. -/
def hasCopy (list : List (Tournament n)) (B : Tournament n) : Bool :=
  let degrees := B.degrees
  (list.filter (·.degrees == degrees)).any (Isomorphic · B)

theorem exists_of_hasCopy {list : List (Tournament n)} {B : Tournament n} (found : hasCopy list B) :
    ∃ A ∈ list, Isomorphic A B := by
  grind [hasCopy]

/-- Drops each tournament of which a later one in the list is a copy. -/
def withoutCopies : List (Tournament n) → List (Tournament n)
  | [] => []
  | B :: list =>
    let kept := withoutCopies list
    if hasCopy kept B then kept else B :: kept

theorem withoutCopies_complete {list : List (Tournament n)} {B : Tournament n} (mem : B ∈ list) :
    ∃ A ∈ withoutCopies list, Isomorphic A B := by
  have := Isomorphic.refl B
  induction list <;> grind [withoutCopies, → exists_of_hasCopy]

/-- A list that has at least one tournament of each isomorphism class. -/
def candidates : (n : Nat) → List (Tournament n)
  | 0 => [⟨fun _ _ => false, by simp, nofun⟩]
  | n + 1 => (withoutCopies (candidates n)).flatMap fun A => (allSets n).map A.extend

theorem candidates_complete (B : Tournament n) : ∃ A ∈ candidates n, Isomorphic A B := by
  induction n with
  | zero => exact ⟨_, List.mem_singleton_self _, id, nofun, nofun⟩
  | succ n ih =>
    obtain ⟨smaller, mem, same⟩ := ih B.withoutLast
    obtain ⟨A, kept, copy⟩ := withoutCopies_complete mem
    obtain ⟨losers, same⟩ := (copy.trans same).extend
    exact ⟨_, List.mem_flatMap.2 ⟨A, kept, List.mem_map_of_mem (mem_allSets losers)⟩, same⟩
