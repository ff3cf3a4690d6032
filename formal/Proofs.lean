import Proofs.Algorithms.Runs
import Proofs.Computed.Catalogues
import Proofs.Computed.Examples

/-! All the proofs. docs/formal.md says which file has which. -/
