import Proofs.Basics.Tournaments

/-!
# Reading digraph6

Nothing rests on this reader. Where a statement names a line or a file, its proof writes the
tournaments out again with `digraph6`, and compares the two texts.
-/

/-- The tournament of one line. Only the upper triangle of the matrix is read. -/
def Tournament.read (n : Nat) (line : String) : Tournament n :=
  let bit (i : Nat) := ((String.Pos.Raw.get line ⟨2 + i / 6⟩).toNat - 63).testBit (5 - i % 6)
  { beats u v := if u < v then bit (n * u + v) else u != v && !bit (n * v + u)
    not_both := by grind
    one_way := by grind }

/-- The tournaments in the text of a file. -/
def readLines (n : Nat) (text : String) : List (Tournament n) :=
  ((text.splitOn "\n").filter (· ≠ "")).map (.read n)
