import Proofs.Algorithms.SevenNinths

/-! All the proofs. docs/formal.md says which file has which. -/
