import Proofs.Algorithms.Runs

/-! All the proofs. docs/formal.md says which file has which. -/
