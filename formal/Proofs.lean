import Proofs.Basics.Triangles

/-! All the proofs. docs/formal.md says which file has which. -/
