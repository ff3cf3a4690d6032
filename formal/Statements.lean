/-!
# What is proved

This file defines the terms and states the theorems of M. Mnich, V. Vassilevska Williams and
L. A. Végh, "A 7/3-Approximation for Feedback Vertex Sets in Tournaments", ESA 2016,
doi:10.4230/LIPIcs.ESA.2016.67. It imports nothing. If you agree that it says what the paper means,
you can skip the proofs: `scripts/check-formal` confirms that each statement at the end has one.

## How to read Lean

Text after `--`, or between marks like those around this guide, is a comment and is not checked.

* `f x y` means f(x, y), and `x.f` means f(x). `fun v => …` is the function that maps v to ….
* `x : A` says that x is an A. `Nat` is ℕ, `Rat` is ℚ, and `Fin n` is {0, …, n − 1}. A `Prop` is an
  assertion, and a `Bool` is one that a program can decide.
* `A → B → C` is a function from an A and a B to a C. For assertions it reads "A and B imply C".
* `∀`, `∃`, `fun` and `let` reach as far to the right as the brackets allow. `¬` binds more tightly
  than `∧`, that more than `∨`, and that more than `→`.
* Arithmetic is exact in ℚ, and a number such as `7/3` is in ℚ if it is compared with a weight or a
  value x(v). In ℕ, division rounds down and 0 − 1 is 0.
* `[a, b]` is a list, `++` joins lists or texts, and `l.map f` applies f to each entry of l.
* `def f (x y : A) : B := …` defines a B from two A's, and so does `abbrev`. `let` is a local `def`.
* A `structure` is a record, whose parts may include conditions. `{ S := ∅, … }` builds a record.
* `inductive` defines the least relation that obeys the rules below it. Each rule has `|`, a name
  and its variables, and then reads "premise → premise → conclusion".
* The tournament T and the weights w are declared once, by `variable`. Each definition that uses
  them takes them as its first arguments, so `def N (S)` is used as `N T S`. Only within its own
  definition is a name written without them. Lean infers an argument in braces, such as `{n}`.
-/

/-! ## Sets of vertices -/

/-- A subset of the vertices 0, …, n − 1. -/
structure VertexSet (n : Nat) where
  contains : Fin n → Bool

section
variable {n : Nat}

-- These nine lines give ∈, {v | …}, ∅, {z}, ∪, ∩, \ and ⊆ their usual meanings.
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

/-- The vertices of X as a list: those entries of [0, …, n − 1] that are in X. -/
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

/-- The in-neighbours of S: the vertices outside S that beat some vertex of S. Repair: the
paper prints this arc the other way round. -/
def N (S : VertexSet n) : VertexSet n := {v | v ∉ S ∧ ∃ u ∈ S, T.beats v u}

/-- z is a vertex of X, and has minimum in-degree in X. -/
def MinInDegree (X : VertexSet n) (z : Fin n) : Prop :=
  z ∈ X ∧ ∀ v ∈ X, size (X ∩ N T {z}) ≤ size (X ∩ N T {v})

/-- The vertices that can reach z within X, along fewer than i arcs, by recursion on i. -/
def firstLayers (X : VertexSet n) (z : Fin n) : (i : Nat) → VertexSet n
  | 0 => ∅
  | i + 1 => {v | v ∈ X ∧ (v = z ∨ ∃ u, T.beats v u ∧ u ∈ firstLayers X z i)}

/-- The layer Vᵢ(z) of X: the vertices whose shortest path to z has i − 1 arcs. V₁(z) is z alone. -/
def layer (X : VertexSet n) (z : Fin n) (i : Nat) : VertexSet n :=
  firstLayers T X z i \ firstLayers T X z (i - 1)

/-- Z 2-in-dominates S: Z has a subset H of at most two vertices, such that each vertex of S beats
a vertex of H. -/
def TwoInDominates (Z S : VertexSet n) : Prop :=
  ∃ H ⊆ Z, size H ≤ 2 ∧ ∀ v ∈ S, ∃ u ∈ H, T.beats v u

/-! ## Algorithm 2, Layers (Section 4.2)

An algorithm is a relation between its input and the outputs that its choices allow. The printed
paper needs some repairs. This file marks each one, and docs/algorithms.md gives the reasons. -/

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

/-- Lines 1 to 10. `Builds T w X L`: on the input X, Layers can arrive at L. The loop can go on
only while the next odd layer is not empty, since z is chosen from it. -/
inductive Builds (X : VertexSet n) : Layering n → Prop
  | start (z U₂) : MinInDegree T X z → U₂ = X ∩ N T {z} →
      Builds X { odd := [{z}], even := [U₂], last := U₂, S := ∅, W := X \ ({z} ∪ U₂) }
  | loop (L z nextEven) : Builds X L → MayChoose T w L z → nextEven = U' T L ∩ N T {z} →
      Builds X { odd := L.odd ++ [nextOdd T L], even := L.even ++ [nextEven], last := nextEven,
                 S := L.S ∪ (U' T L \ N T {z}), W := (L.W \ nextOdd T L) \ U' T L }

/-- Line 12: `heavier` is the even layers or the odd ones, whichever weigh more, and the even ones
on a tie. `lighter` is the other layers. -/
def heavier (L : Layering n) : List (VertexSet n) :=
  if weight w (unionOf L.even) ≥ weight w (unionOf L.odd) then L.even else L.odd
def lighter (L : Layering n) : List (VertexSet n) :=
  if weight w (unionOf L.even) ≥ weight w (unionOf L.odd) then L.odd else L.even

/-- `Layers T w X F`: on the input X, Layers can return F. Within a layer U it takes any lightest
feedback vertex set, here `best U`, where the paper calls the algorithm of Cai, Deng and Zang.
Repair: the loop ends as soon as the next layer is empty. Layers then starts afresh on W, and adds
the result `ofW`. -/
inductive Layers : VertexSet n → VertexSet n → Prop
  | nothing : Layers ∅ ∅
  | finish (X L best ofW) : Builds T w X L → nextOdd T L = ∅ →
      (∀ U ∈ heavier w L, IsLightestFVS T w U (best U)) → Layers L.W ofW →
      Layers X (unionOf ((heavier w L).map best) ∪ L.S ∪ unionOf (lighter w L) ∪ ofW)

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
  let bit (i : Nat) : Nat := if ∃ u v : Fin n, i = n * u + v ∧ T.beats u v then 1 else 0
  let six (i : Nat) : Nat :=
    32 * bit i + 16 * bit (i+1) + 8 * bit (i+2) + 4 * bit (i+3) + 2 * bit (i+4) + bit (i+5)
  -- `List.range k` is [0, …, k − 1], and this k is n²/6 rounded up.
  let codes := [n] ++ (List.range ((n * n + 5) / 6)).map fun k => six (6 * k)
  "&" ++ String.ofList (codes.map fun code => Char.ofNat (63 + code))

/-- The text of a file consists of `count` lines, which list each member of a family of tournaments
exactly once up to isomorphism, and nothing else. "\n" ends a line, and `Pairwise` asserts
something of each entry and each later one. -/
def IsCatalogue (text : String) (count : Nat) (family : Tournament n → Prop) : Prop :=
  ∃ listed : List (Tournament n),
    text = String.join (listed.map fun A => digraph6 A ++ "\n") ∧ listed.length = count ∧
    (∀ A ∈ listed, family A) ∧
    (∀ B, family B → ∃ A ∈ listed, Isomorphic A B) ∧
    listed.Pairwise fun A B => ¬ Isomorphic A B

end

/-! ## The statements

Each `def` here gives a name to one assertion. Its proof is the theorem of that name in `Proofs`. -/

namespace Statement

/-- Theorem 1.1, without the running time. Whatever Algorithm 1 returns is a feedback vertex set
that weighs at most 7/3 times as much as any other, and at most 7/3 times the value of (LP). -/
def theorem_1_1 : Prop :=
  ∀ n (T : Tournament n) w F, Algorithm1 T w F →
    IsFVS T everything F ∧
    (∀ G, IsFVS T everything G → weight w F ≤ 7/3 * weight w G) ∧
    (∀ x, Feasible T everything x → weight w F ≤ 7/3 * cost w everything x)

/-- Algorithm 1 returns something on every input. Whatever the first stage has taken so far, it can
go on to its end, and what it then leaves is T7-free. -/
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

/-- Layers returns something on every T7-free input. Whatever it has chosen so far, each round has
placed a vertex, line 7 has a vertex to choose, and each layer is T5-free. The last two claims are
Lemma 4.5(c) and (b). Repair: (c) needs a layer that is not empty. -/
def layers_has_a_run : Prop :=
  ∀ n (T : Tournament n) w X, T7Free T X →
    (∃ F, Layers T w X F) ∧
    (∀ L, Builds T w X L →
      L.odd.length + size L.W ≤ size X ∧
      (nextOdd T L ≠ ∅ → ∃ z, MayChoose T w L z) ∧
      (∀ U ∈ L.odd ++ L.even, T5Free T U))

/-- Lemma 4.3. A lightest feedback vertex set of a T5-free tournament has at most a third of the
weight. -/
def lemma_4_3 : Prop :=
  ∀ n (T : Tournament n) w X F, T5Free T X → IsLightestFVS T w X F → weight w F ≤ weight w X / 3

/-- Theorem 4.4, the layer theorem, which is Theorem 3.4 in another numbering of the paper. Its
parts (a), (b) and (c) have a line each. -/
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

/-- The layer theorem does not extend to V₅. -/
def layer_5_fails : Prop :=
  ∃ T : Tournament 13, digraph6 T = "&LF~p~|^yV{c}GmBI`UoOgDK@S@O@B?" ∧ T7Free T everything ∧
    let V := layer T everything 0
    ¬ T5Free T (V 5) ∧ ¬ TwoInDominates T (V 4) (V 5)

/-- Nor does it extend to V₅ for a root of minimum in-degree, which the paper leaves open. -/
def layer_5_fails_min_degree : Prop :=
  ∃ T : Tournament 14, digraph6 T = "&MF~w~~V}OnbVwQYAZ@RWCU?b?EOCA?eB~w" ∧ T7Free T everything ∧
    MinInDegree T everything 0 ∧
    let V := layer T everything 0
    ¬ T5Free T (V 5) ∧ ¬ TwoInDominates T (V 4) (V 5)

/-- Section 2: T5 has 3 members. `include_str` stands for the text of the file. -/
def catalogue_T5 : Prop :=
  IsCatalogue (include_str "../catalogues/T5.d6") 3 fun T : Tournament 5 => IsT5 T everything

/-- Section 2: T7 has 121 members. -/
def catalogue_T7 : Prop :=
  IsCatalogue (include_str "../catalogues/T7.d6") 121 fun T : Tournament 7 => IsT7 T everything

/-! ### Examples, which show that the hypotheses above can be met -/

/-- For Theorem 4.4: V₂, V₃ and V₄ can all be large enough to hold a member of T5, in a T7-free
tournament that does hold one. -/
def example_of_large_layers : Prop :=
  ∃ T : Tournament 16, T7Free T everything ∧ ¬ T5Free T everything ∧ MinInDegree T everything 0 ∧
    ∀ i ∈ [2, 3, 4], size (layer T everything 0 i) = 5

/-- For Lemma 4.7: so can a later layer that is 2-in-dominated. -/
def example_of_late_layer : Prop :=
  ∃ T : Tournament 9, T7Free T everything ∧
    let V := layer T everything 0
    size (V 5) = 5 ∧ TwoInDominates T (V 4) (V 5)

/-- For Lemma 4.3: a T5-free tournament whose lightest feedback vertex set has exactly a third of
the weight. -/
def example_of_one_third : Prop :=
  ∃ (T : Tournament 6) (w : Weights 6) (F : VertexSet 6), T5Free T everything ∧
    IsLightestFVS T w everything F ∧ weight w F = 2 ∧ weight w everything = 6

/-- For Theorem 2.3: a loop of Layers that sets a vertex aside, and ends before W is empty. -/
def example_of_fresh_start : Prop :=
  ∃ (T : Tournament 7) (w : Weights 7) (L : Layering 7), T7Free T everything ∧
    Builds T w everything L ∧ nextOdd T L = ∅ ∧ L.S ≠ ∅ ∧ L.W ≠ ∅

/-- For Theorems 1.1 and 2.3: a run that first rounds, and then gives Layers a member of T5. -/
def example_of_both_stages : Prop :=
  ∃ (T : Tournament 8) (w : Weights 8) (F R F' : VertexSet 8),
    Rounding T w everything F R ∧ Layers T w R F' ∧ F ≠ ∅ ∧ IsT5 T R

/-- For Theorem 1.1: a run that pays exactly 7/3 times the value of (LP). -/
def example_of_seven_thirds : Prop :=
  ∃ (T : Tournament 7) (w : Weights 7) (F : VertexSet 7) (x : Fin 7 → Rat),
    Algorithm1 T w F ∧ Optimal T w everything x ∧ weight w F = 7 ∧ cost w everything x = 3

end Statement
