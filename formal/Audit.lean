import Lean
import Proofs

/-!
# The audit

Lean accepts a proof that assumes a new axiom, and does not notice a statement that nobody has
proved. This program fails in both cases, and in a few others. If all is well, it prints each
theorem with its axioms.
-/

open Lean Meta

/-- The axioms of Lean's logic: extensionality of assertions, choice, and quotients. -/
def standardAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- Whether a module is one of the statements and proofs, and not of Lean's library. -/
def isOurs (module : Name) : Bool := module == `Statements || (`Proofs).isPrefixOf module

def ourModules : MetaM (Array ModuleData) := do
  let header := (← getEnv).header
  return (header.moduleNames.zip header.moduleData).filterMap fun (module, data) =>
    if isOurs module then some data else none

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

/-- Logs an error if a declaration rests on anything but the standard axioms and `native_decide`. -/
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

/-- An option in a file can turn off Lean's kernel, so the kernel goes over everything once more,
starting from Lean's library alone. -/
def checkWithKernel (declarations : Array ConstantInfo) : MetaM Unit := do
  let library := (← ourModules).flatMap (·.imports) |>.filter (!isOurs ·.module)
  let start ← importModules library {}
  try discard <| start.replay (.ofArray (declarations.map fun info => (info.name, info)))
  catch error => logError m!"The kernel rejects a proof: {error.toMessageData}"

/-- All that is written in the namespace `Statement`, in the order of its lines. The helpers that
Lean adds there have no line. -/
def statementsAmong (declarations : Array ConstantInfo) : MetaM (Array Name) := do
  let numbered ← declarations.filterMapM fun info => do
    unless (`Statement).isPrefixOf (privateToUserName info.name) do return none
    return (← findDeclarationRanges? info.name).map (·.range.pos.line, info.name)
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
  let axioms := if names.isEmpty then "no axioms" else ", ".intercalate names
  IO.println (label.pushn ' ' (24 - label.length) ++ "  " ++ axioms)

run_meta do
  let declarations := (← ourModules).flatMap (·.constants)
  let statements ← statementsAmong declarations
  checkAllImported
  declarations.forM checkDeclaration
  statements.forM checkProved
  checkWithKernel declarations
  unless ← MonadLog.hasErrors do
    statements.forM (printAxioms ∘ proofOf)
