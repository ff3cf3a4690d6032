/-!
# What is proved

This file defines the terms and states the theorems of M. Mnich, V. Vassilevska Williams and
L. A. Végh, "A 7/3-Approximation for Feedback Vertex Sets in Tournaments", ESA 2016,
doi:10.4230/LIPIcs.ESA.2016.67. It imports nothing. If you agree that it says what the paper means,
you need not read any proof: `scripts/check-formal` confirms that each statement at the end has one.

You need little Lean to read it.

* `f x y` means f(x, y). `x : A` says that x is an A, and `A → B` is a function or an implication.
* `Nat` is ℕ, `Rat` is ℚ, and `Fin n` is {0, …, n − 1}. A `Prop` is an assertion, and a `Bool` is
  one that a program can decide. `[a, b]` is a list, and `++` joins lists.
* `def` and `abbrev` make definitions, `let` makes a local one, and `fun v => …` is a function of v.
* A `structure` is a record, whose parts are written `T.beats`. An `instance` explains a symbol.
* `inductive` defines the least relation that obeys the rules which follow it. Each rule starts
  with `|`, a name and its variables, and reads "premise → premise → conclusion".
* A name that `variable` introduces becomes an argument of each definition that uses it. So
  `def N (S)` below is used as `N T S`.
-/

/-! ## Sets of vertices -/

/-- A subset of the vertices 0, …, n − 1. -/
structure VertexSet (n : Nat) where
  contains : Fin n → Bool

variable {n : Nat}

instance : Membership (Fin n) (VertexSet n) := ⟨fun X v => X.contains v⟩
instance (v : Fin n) (X : VertexSet n) : Decidable (v ∈ X) := Bool.decEq (X.contains v) true
notation "{" v " | " condition "}" => VertexSet.mk fun v => decide condition

instance : EmptyCollection (VertexSet n) := ⟨{_v | False}⟩
instance : Singleton (Fin n) (VertexSet n) := ⟨fun z => {v | v = z}⟩
instance : Union (VertexSet n) := ⟨fun X Y => {v | v ∈ X ∨ v ∈ Y}⟩
instance : Inter (VertexSet n) := ⟨fun X Y => {v | v ∈ X ∧ v ∈ Y}⟩
instance : SDiff (VertexSet n) := ⟨fun X Y => {v | v ∈ X ∧ v ∉ Y}⟩
instance : HasSubset (VertexSet n) := ⟨fun X Y => ∀ v ∈ X, v ∈ Y⟩

/-- The set of all vertices. -/
def everything : VertexSet n := {_v | True}

/-- The union of a list of sets. -/
def unionOf (sets : List (VertexSet n)) : VertexSet n := {v | ∃ X ∈ sets, v ∈ X}

/-- The vertices of X, as a list. -/
def members (X : VertexSet n) : List (Fin n) := (List.finRange n).filter (fun v => v ∈ X)

/-- The number of vertices in X. -/
def size (X : VertexSet n) : Nat := (members X).length

/-- The sum of f(v) over the vertices v of X. The paper writes f(X). -/
def total (f : Fin n → Rat) (X : VertexSet n) : Rat := ((members X).map f).sum

/-! ## Tournaments (Section 2) -/

/-- A tournament on the vertices 0, …, n − 1. "u beats v" means that it has the arc u → v. Below, a
set X also stands for the subtournament on X. -/
structure Tournament (n : Nat) where
  beats : Fin n → Fin n → Bool
  not_both : ∀ u v, beats u v → ¬ beats v u
  one_way : ∀ u v, u ≠ v → beats u v ∨ beats v u

/-- A rational weight for each vertex. -/
structure Weights (n : Nat) where
  value : Fin n → Rat
  not_negative : ∀ v, 0 ≤ value v

variable (T : Tournament n) (w : Weights n)

/-- The total weight of X. -/
def weight (X : VertexSet n) : Rat := total w.value X

/-- `Walk T X u v`: one can go from u to v within X, along one or more arcs. -/
inductive Walk (X : VertexSet n) : Fin n → Fin n → Prop
  | arc (u v) : u ∈ X → v ∈ X → T.beats u v → Walk X u v
  | join (u v x) : Walk X u v → Walk X v x → Walk X u x

/-- X contains no directed cycle. -/
def Transitive (X : VertexSet n) : Prop := ∀ v, ¬ Walk T X v v

/-- F is a feedback vertex set of X. -/
def IsFVS (X F : VertexSet n) : Prop := F ⊆ X ∧ Transitive T (X \ F)

/-- F is a feedback vertex set of X, and none is lighter. -/
def IsLightestFVS (X F : VertexSet n) : Prop :=
  IsFVS T X F ∧ ∀ G, IsFVS T X G → weight w F ≤ weight w G

/-- X is in the family T5: it has 5 vertices, and no 4 of them are transitive. -/
def IsT5 (X : VertexSet n) : Prop := size X = 5 ∧ ∀ Y ⊆ X, Transitive T Y → size Y < 4

/-- X is in the family T7: it has 7 vertices, and no 5 of them are transitive. -/
def IsT7 (X : VertexSet n) : Prop := size X = 7 ∧ ∀ Y ⊆ X, Transitive T Y → size Y < 5

def T5Free (X : VertexSet n) : Prop := ∀ Y ⊆ X, ¬ IsT5 T Y
def T7Free (X : VertexSet n) : Prop := ∀ Y ⊆ X, ¬ IsT7 T Y

/-! ## Layers from a vertex (Section 4.1) -/

/-- The in-neighbours of S: the vertices outside S that beat some vertex of S. -/
def N (S : VertexSet n) : VertexSet n := {v | v ∉ S ∧ ∃ u ∈ S, T.beats v u}

/-- z is a vertex of X, and has minimum in-degree in X. -/
def MinInDegree (X : VertexSet n) (z : Fin n) : Prop :=
  z ∈ X ∧ ∀ v ∈ X, size (X ∩ N T {z}) ≤ size (X ∩ N T {v})

/-- The vertices that can reach z within X, along fewer than i arcs. -/
def firstLayers (X : VertexSet n) (z : Fin n) : (i : Nat) → VertexSet n
  | 0 => ∅
  | i + 1 => {v | v ∈ X ∧ (v = z ∨ ∃ u, T.beats v u ∧ u ∈ firstLayers X z i)}

/-- The layer Vᵢ(z) of X: the vertices whose shortest path to z has i − 1 arcs. V₁(z) is z alone. -/
def layer (X : VertexSet n) (z : Fin n) (i : Nat) : VertexSet n :=
  firstLayers T X z i \ firstLayers T X z (i - 1)

/-- Z 2-in-dominates S: each vertex of S beats one of the same two or fewer vertices of Z. -/
def TwoInDominates (Z S : VertexSet n) : Prop :=
  ∃ H ⊆ Z, size H ≤ 2 ∧ ∀ v ∈ S, ∃ u ∈ H, T.beats v u

/-! ## Algorithm 2, Layers (Section 4.2)

An algorithm is a relation between its input and the outputs that its choices allow. The printed
algorithms need some repairs. They are marked here, and docs/algorithms.md gives the reasons. -/

/-- What Layers has built so far. -/
structure Layering (n : Nat) where
  odd : List (VertexSet n)  -- the layers U₁, U₃, …, U₂ₖ₋₁
  even : List (VertexSet n) -- the layers U₂, U₄, …, U₂ₖ
  last : VertexSet n        -- the layer U₂ₖ
  S : VertexSet n           -- the vertices that have been set aside
  W : VertexSet n           -- the vertices that have not been placed

/-- Line 5: the next odd layer, U₂ₖ₊₁. -/
def nextOdd (L : Layering n) : VertexSet n := N T L.last ∩ L.W

/-- Line 6: the set U'. Repair: line 5 has taken U₂ₖ₊₁ out of W. -/
def U' (L : Layering n) : VertexSet n := N T (nextOdd T L) ∩ (L.W \ nextOdd T L)

/-- Line 7: z may be chosen as z₂ₖ₊₁. -/
def MayChoose (L : Layering n) (z : Fin n) : Prop :=
  z ∈ nextOdd T L ∧ weight w (U' T L ∩ N T {z}) ≥ weight w (U' T L) / 2

/-- Lines 1 to 10. `Builds T w X L`: on the input X, Layers can arrive at L. -/
inductive Builds (X : VertexSet n) : Layering n → Prop
  | start (z U₂) : MinInDegree T X z → U₂ = X ∩ N T {z} →
      Builds X { odd := [{z}], even := [U₂], last := U₂, S := ∅, W := X \ ({z} ∪ U₂) }
  | loop (L z nextEven) : Builds X L → MayChoose T w L z → nextEven = U' T L ∩ N T {z} →
      Builds X { odd := L.odd ++ [nextOdd T L], even := L.even ++ [nextEven], last := nextEven,
                 S := L.S ∪ (U' T L \ N T {z}), W := (L.W \ nextOdd T L) \ U' T L }

/-- Line 12: the even or the odd layers, whichever weigh more, and the others. -/
def heavier (L : Layering n) : List (VertexSet n) :=
  if weight w (unionOf L.even) ≥ weight w (unionOf L.odd) then L.even else L.odd
def lighter (L : Layering n) : List (VertexSet n) :=
  if weight w (unionOf L.even) ≥ weight w (unionOf L.odd) then L.odd else L.even

/-- `Layers T w X F`: on the input X, Layers can return F. Within a layer U it takes any lightest
feedback vertex set `solve U`, where the paper calls the algorithm of Cai, Deng and Zang. Repair:
the loop ends as soon as the next layer is empty, and Layers then starts afresh on W. -/
inductive Layers : VertexSet n → VertexSet n → Prop
  | nothing : Layers ∅ ∅
  | finish (X L solve rest) : Builds T w X L → nextOdd T L = ∅ →
      (∀ U ∈ heavier w L, IsLightestFVS T w U (solve U)) → Layers L.W rest →
      Layers X (unionOf ((heavier w L).map solve) ∪ L.S ∪ unionOf (lighter w L) ∪ rest)

/-! ## Algorithm 1 (Section 2) -/

/-- The arcs a → b → c → a form a directed triangle within X. -/
abbrev Triangle (X : VertexSet n) (a b c : Fin n) : Prop :=
  a ∈ X ∧ b ∈ X ∧ c ∈ X ∧ T.beats a b ∧ T.beats b c ∧ T.beats c a

/-- x meets the constraints of the linear program (LP) for X. -/
def Feasible (X : VertexSet n) (x : Fin n → Rat) : Prop :=
  (∀ a b c, Triangle T X a b c → x a + x b + x c ≥ 1) ∧
  (∀ Q ⊆ X, IsT7 T Q → total x Q ≥ 3) ∧
  (∀ v ∈ X, x v ≥ 0)

/-- The objective of (LP) for X. -/
def cost (X : VertexSet n) (x : Fin n → Rat) : Rat := total (fun v => w.value v * x v) X

def Optimal (X : VertexSet n) (x : Fin n → Rat) : Prop :=
  Feasible T X x ∧ ∀ y, Feasible T X y → cost w X x ≤ cost w X y

/-- The vertices that lie in some triangle within X. -/
def inTriangles (X : VertexSet n) : VertexSet n := {a | ∃ b c, Triangle T X a b c}

/-- The first stage, lines 1 to 7. `Rounding T w X F R`: on the input X, it can take F and leave R.
Each step may use any optimal solution of (LP). Repairs: the threshold is 3/7, and the vertices in
no triangle are dropped before each LP, including the first. -/
inductive Rounding : VertexSet n → VertexSet n → VertexSet n → Prop
  | stop (X x) : Optimal T w (inTriangles T X) x → (∀ v ∈ inTriangles T X, x v < 3/7) →
      Rounding X ∅ (inTriangles T X)
  | round (X x S F R) : Optimal T w (inTriangles T X) x →
      S = {v | v ∈ inTriangles T X ∧ x v ≥ 3/7} → S ≠ ∅ →
      Rounding (inTriangles T X \ S) F R → Rounding X (S ∪ F) R

/-- Algorithm 1 can return `result`. -/
def Algorithm1 (result : VertexSet n) : Prop :=
  ∃ F R F', Rounding T w everything F R ∧ Layers T w R F' ∧ result = F ∪ F'

/-! ## Catalogues -/

/-- A one-to-one map of the vertices, and hence a bijection, carries the arcs of A to arcs of B. -/
def Isomorphic (A B : Tournament n) : Prop :=
  ∃ f : Fin n → Fin n, f.Injective ∧ ∀ u v, A.beats u v → B.beats (f u) (f v)

/-- T as a line in nauty's format digraph6, for n ≤ 62. After `&` comes the character with the code
63 + n. The adjacency matrix follows row by row, as six bits to a character, again with 63 added. -/
def digraph6 : String :=
  let bits := (List.finRange n).flatMap fun u => (List.finRange n).map fun v => T.beats u v
  let sixBits (i : Nat) : Nat :=
    ((List.range 6).map fun j => if bits[6 * i + j]? = some true then 2 ^ (5 - j) else 0).sum
  let codes := [n] ++ (List.range ((n * n + 5) / 6)).map sixBits
  "&" ++ String.ofList (codes.map fun code => Char.ofNat (63 + code))

/-- The text of a file consists of `count` lines, which list each member of a family of tournaments
exactly once up to isomorphism, and nothing else. -/
def IsCatalogue (text : String) (count : Nat) (family : Tournament n → Prop) : Prop :=
  ∃ listed : List (Tournament n),
    text = String.join (listed.map fun A => digraph6 A ++ "\n") ∧ listed.length = count ∧
    (∀ A ∈ listed, family A) ∧
    (∀ B, family B → ∃ A ∈ listed, Isomorphic A B) ∧
    listed.Pairwise fun A B => ¬ Isomorphic A B

/-! ## The statements -/

namespace Statement

/-- Theorem 1.1, without the running time. Whatever Algorithm 1 returns is a feedback vertex set
that weighs at most 7/3 times as much as any other, and at most 7/3 times the value of (LP). -/
def theorem_1_1 : Prop :=
  ∀ n (T : Tournament n) w F, Algorithm1 T w F →
    IsFVS T everything F ∧
    (∀ G, IsFVS T everything G → weight w F ≤ 7/3 * weight w G) ∧
    (∀ x, Feasible T everything x → weight w F ≤ 7/3 * cost w everything x)

/-- Algorithm 1 returns something on every input. The first stage can be carried out on any set,
and what it leaves is T7-free. -/
def algorithm_1_has_a_run : Prop :=
  ∀ n (T : Tournament n) w,
    (∃ F, Algorithm1 T w F) ∧
    (∀ X, ∃ F R, Rounding T w X F R) ∧
    (∀ X F R, Rounding T w X F R → T7Free T R)

/-- Theorem 2.3, without the running time. On a T7-free input, whatever Layers returns is a feedback
vertex set with at most 7/9 of the weight. -/
def theorem_2_3 : Prop :=
  ∀ n (T : Tournament n) w X F, T7Free T X → Layers T w X F →
    IsFVS T X F ∧ weight w F ≤ 7/9 * weight w X

/-- Layers returns something on every T7-free input. Whatever it has chosen so far, line 7 has a
vertex to choose, and each layer is T5-free. These are parts (c) and (b) of Lemma 4.5. -/
def layers_has_a_run : Prop :=
  ∀ n (T : Tournament n) w X, T7Free T X →
    (∃ F, Layers T w X F) ∧
    ∀ L, Builds T w X L →
      (nextOdd T L ≠ ∅ → ∃ z, MayChoose T w L z) ∧ ∀ U ∈ L.odd ++ L.even, T5Free T U

/-- Lemma 4.3. A lightest feedback vertex set of a T5-free tournament has at most a third of the
weight. -/
def lemma_4_3 : Prop :=
  ∀ n (T : Tournament n) w X F, T5Free T X → IsLightestFVS T w X F → weight w F ≤ weight w X / 3

/-- Theorem 4.4, the layer theorem, which is also cited as Theorem 3.4. Its parts (a), (b) and (c)
have a line each. -/
def theorem_4_4 : Prop :=
  ∀ n (T : Tournament n) X z, T7Free T X → z ∈ X →
    let V := layer T X z
    (T5Free T (V 3) ∧ TwoInDominates T (V 2) (V 3)) ∧
    (T5Free T (V 4) ∧ TwoInDominates T (V 3) (V 4)) ∧
    (MinInDegree T X z → T5Free T (V 2))

/-- Lemma 4.7. From V₃ on, a layer that is 2-in-dominated by the layer before it is T5-free. -/
def lemma_4_7 : Prop :=
  ∀ n (T : Tournament n) X z, T7Free T X → z ∈ X →
    let V := layer T X z
    ∀ i ≥ 3, TwoInDominates T (V (i - 1)) (V i) → T5Free T (V i)

/-- The layer theorem does not extend to V₅. The paper leaves this open. -/
def layer_5_fails : Prop :=
  ∃ T : Tournament 13, digraph6 T = "&LF~p~|^yV{c}GmBI`UoOgDK@S@O@B?" ∧ T7Free T everything ∧
    let V := layer T everything 0
    ¬ T5Free T (V 5) ∧ ¬ TwoInDominates T (V 4) (V 5)

/-- Section 2: T5 has 3 members. `include_str` stands for the text of the file. -/
def catalogue_T5 : Prop :=
  IsCatalogue (include_str "../catalogues/T5.d6") 3 fun T : Tournament 5 => IsT5 T everything

/-- Section 2: T7 has 121 members. -/
def catalogue_T7 : Prop :=
  IsCatalogue (include_str "../catalogues/T7.d6") 121 fun T : Tournament 7 => IsT7 T everything

/-! ### Examples, which show that the hypotheses above can be met -/

/-- For Theorem 4.4 and Lemma 4.7: V₂, V₃ and V₄ can all be large enough to hold a member of T5,
in a T7-free tournament that does hold one. -/
def example_of_large_layers : Prop :=
  ∃ T : Tournament 16, T7Free T everything ∧ ¬ T5Free T everything ∧ MinInDegree T everything 0 ∧
    ∀ i ∈ [2, 3, 4], size (layer T everything 0 i) = 5

/-- For Lemma 4.3: a T5-free tournament that needs a third of its weight. -/
def example_of_one_third : Prop :=
  ∃ (T : Tournament 6) (w : Weights 6) (F : VertexSet 6), T5Free T everything ∧
    IsLightestFVS T w everything F ∧ weight w F = 2 ∧ weight w everything = 6

/-- For Theorems 1.1 and 2.3: a run that first rounds, and then gives Layers a member of T5. -/
def example_of_both_stages : Prop :=
  ∃ (T : Tournament 8) (w : Weights 8) (F R F' : VertexSet 8),
    Rounding T w everything F R ∧ Layers T w R F' ∧ F ≠ ∅ ∧ IsT5 T R

/-- For Theorem 1.1: a run that pays exactly 7/3 times the value of (LP). -/
def example_of_seven_thirds : Prop :=
  ∃ (T : Tournament 7) (w : Weights 7) (F : VertexSet 7) (x : Fin 7 → Rat),
    Algorithm1 T w F ∧ Optimal T w everything x ∧ weight w F = 7 ∧ cost w everything x = 3

end Statement
