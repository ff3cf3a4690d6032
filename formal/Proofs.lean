import Proofs.Layers.LayerTheorem

/-! All the proofs. docs/formal.md says which file has which. -/
