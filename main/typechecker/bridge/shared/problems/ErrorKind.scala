package tutor
package problems

/** A sort of error. Scala 3 gives most of them an id. Scala 2 has none, so there the fixed part of the message stands for it. */
private sealed abstract class ErrorKind(ids: Set[String], wording: String) {
  private val pattern = wording.r
  def matches(error: Reported): Boolean = error.id.exists(ids) || pattern.findPrefixOf(error.message.take(400)).isDefined
}

private object ErrorKind {
  case object Member
      extends ErrorKind(Set("NotAMember", "CannotBeAccessed"), """(value|type) \S+ is not a member of|.* cannot be accessed""")
  case object Name
      extends ErrorKind(
        Set("MissingIdent", "ExtractorNotFound"),
        """[Nn]ot found: |Expected a (term|type), but found|(Java defined )?(class|trait) \S+ is not a value"""
      )
  case object Call
      extends ErrorKind(
        Set("NoMatchingOverload", "MissingArgument", "MethodDoesNotTakeParameters"),
        """overloaded (method|constructor) .* with alternatives|multiple constructors for|(not enough|too many|no) arguments|.* does not take (more )?parameters|unknown parameter name|.* does not have a parameter|missing argument for parameter"""
      )
  case object AmbiguousCall extends ErrorKind(Set("AmbiguousOverload"), "ambiguous reference to overloaded definition")
  case object Search extends ErrorKind(Set("MissingImplicitArgument"), "No given instance|Cannot prove that")
  case object Derivation
      extends ErrorKind(Set.empty, "could not find (Lazy )?implicit value|cannot reduce summonFrom|Failed to find an instance of")
  case object Lambda extends ErrorKind(Set("WrongNumberOfParameters"), "missing parameter type|wrong number of parameters")
  case object Bound extends ErrorKind(Set.empty, """inferred type arguments \[|no type parameters for""")
  case object Kind
      extends ErrorKind(
        Set.empty,
        """Type argument .* does not (have the same kind|conform to upper bound (AnyKind|\[))|.* takes \w+ type parameters?, expected"""
      )
  case object Assignment extends ErrorKind(Set("ReassignmentToVal"), "reassignment to val")
  case object Override
      extends ErrorKind(
        Set("OverridesNothing", "OverridesNothingButNameExists"),
        """\w+ \S+ overrides nothing|incompatible type in overriding|(?s:(error )?overriding .* has incompatible type)"""
      )
  case object Unimplemented extends ErrorKind(Set.empty, """class \S+ needs to be abstract|object creation impossible""")

  val all: List[ErrorKind] =
    List(Member, Name, Call, AmbiguousCall, Search, Derivation, Lambda, Bound, Kind, Assignment, Override, Unimplemented)
}
