import Lean
import Proofs

/-!
# The audit

Lean accepts a proof that assumes a new axiom, and does not notice a statement that nobody has
proved. This program fails in both cases. Otherwise it prints each theorem with its axioms.
-/

open Lean Meta

/-- The axioms of Lean's logic: extensionality of assertions, choice, and quotients. -/
def standardAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

def isOurs (module : Name) : Bool := module == `Statements || (`Proofs).isPrefixOf module

/-- All that the statements and the proofs declare, whether a theorem uses it or not. -/
def ourDeclarations : MetaM (Array ConstantInfo) := do
  let header := (← getEnv).header
  return (header.moduleNames.zip header.moduleData).flatMap fun (module, data) =>
    if isOurs module then data.constants else #[]

/-- A file that is not imported would escape the audit. -/
def checkAllImported : MetaM Unit := do
  let imported := (← getEnv).header.moduleNames.map (modToFilePath "." · "lean")
  for file in ← System.FilePath.walkDir ("." / "Proofs") do
    if file.extension == some "lean" && !imported.contains file then
      logError m!"Proofs.lean does not import {file}."

/-- `native_decide` runs a program, and records the answer as an axiom "this program gives true".
Anyone could declare an axiom with such a name, so we run the program again. -/
def isComputed (axiomInfo : ConstantInfo) : MetaM Bool := do
  let_expr Eq _ program answer := axiomInfo.type | return false
  unless axiomInfo.name.components.contains `native_decide && answer.isConstOf ``true do
    return false
  withoutModifyingEnv do return (← nativeEqTrue `audit program) matches .success _

def checkDeclaration (info : ConstantInfo) : MetaM Unit := do
  let env ← getEnv
  if info.isAxiom && !(← isComputed info) then
    logError m!"{info.name} is an axiom, and is not a result of `native_decide`."
  -- Lean's library has further axioms, such as `sorryAx`, by which `sorry` leaves a gap.
  for name in ← collectAxioms info.name do
    unless standardAxioms.contains name || (← findModuleOf? name).any isOurs do
      logError m!"{info.name} assumes the axiom {name}."
  -- `native_decide` would run the other code, of which nothing has been proved.
  if (Compiler.getImplementedBy? env info.name).isSome || isExtern env info.name then
    logError m!"{info.name} is replaced by other code when it runs."

/-- The assertions in the namespace `Statement`, in the order of their lines. -/
def statementsAmong (declarations : Array ConstantInfo) : MetaM (Array Name) := do
  let found := declarations.filter fun info => (`Statement).isPrefixOf info.name && info.type.isProp
  let numbered ← found.mapM fun info => do
    return ((← findDeclarationRanges? info.name).elim 0 (·.range.pos.line), info.name)
  return (numbered.qsort (·.1 < ·.1)).map (·.2)

def proofOf (statement : Name) : Name := statement.replacePrefix `Statement .anonymous

/-- `Statement.NAME` needs the theorem `NAME`, which has to assert exactly that statement. -/
def checkProved (statement : Name) : MetaM Unit := do
  let some (.thmInfo info) := (← getEnv).find? (proofOf statement)
    | logError m!"{statement} has no theorem {proofOf statement}."
  unless info.type == mkConst statement do
    logError m!"The theorem {info.name} asserts something other than {statement}."

/-- Each use of `native_decide` has an axiom of its own. They are printed as one word. -/
def printAxioms (proof : Name) : MetaM Unit := do
  let used ← collectAxioms proof
  let names := (standardAxioms.filter used.contains).map toString ++
    if used.all standardAxioms.contains then [] else ["native_decide"]
  let label := toString proof
  IO.println (label.pushn ' ' (24 - label.length) ++ "  " ++ ", ".intercalate names)

run_meta do
  let declarations ← ourDeclarations
  let statements ← statementsAmong declarations
  checkAllImported
  declarations.forM checkDeclaration
  statements.forM checkProved
  unless ← MonadLog.hasErrors do
    statements.forM (printAxioms ∘ proofOf)
