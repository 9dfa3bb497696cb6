package tutor
package problems

import tutor.code.{Access, Code, Form, Member, Role, Sort}

/** Errors that a definition decides: an assignment to it, an override of it, a body that it lacks, or a type argument of another kind. */
private final class DefinitionProblems[T](describe: Describer[T]) {
  import describe.typed
  import typed.types

  def assignment(error: Reported): Option[BadAssignment] = for {
    code <- typed.codeAt(error.span, _.form == Form.Assignment)
    target <- code.part(Role.Target)
    member <- typed.referents(target).headOption
  } yield BadAssignment(error.key, code.span, describe.defined(member), isField = target.form == Form.Select)

  def wrongKind(error: Reported): Option[WrongKind] = for {
    inner <- typed.codeAt(error.span)
    // Scala 2 points at the start of the argument, which may be the name of its own constructor.
    code = inner.parent.filter(_.parts.head eq inner).getOrElse(inner)
    application <- code.parent
    index = application.parts.indexOf(code) - 1
    constructor <- application.parts.headOption.flatMap(typed.referents(_).headOption) if constructor.isType
    parameter <- typed.typeParametersOf(constructor.signature.result).lift(index)
    argument <- typed.typeOf(code)
    takes = if (types.named(argument).exists(_.arguments.nonEmpty)) 0 else typed.typeParametersOf(argument).size
    if takes != parameter._2
  } yield WrongKind(error.key, code.span, describe.outline(argument), takes, constructor.name, parameter._1, parameter._2)

  def badOverride(error: Reported): Option[BadOverride] = for {
    code <- definitionAt(error, form => form == Form.Method || form == Form.Value)
    member <- typed.referents(code).headOption
    owner <- code.ancestors.find(_.form == Form.Class).flatMap(typed.typeOf)
  } yield {
    val parents = typed.ancestorsOf(owner)
    def inherited(name: String) = distinct(
      parents.flatMap(typed.membersOf(_, name)).filter(each => !each.isType && each.access != Access.Private)
    )
    val named = inherited(member.name)
    // Scala 2 lists the members of `Any` again in `Object`, with Java's types.
    val same = named.filterNot(each => each.owner == "Object" && named.exists(_.owner == "Any"))
    val similar =
      if (same.nonEmpty) None
      else Spelling.closest(member.name, parents.flatMap(typed.memberNames(_, isType = false))).flatMap(inherited(_).headOption)
    val results = same.find(other => parameterTexts(other) == parameterTexts(member) && other.signature.typeParameters.isEmpty).collect {
      case other if !types.conforms(member.signature.result, other.signature.result) =>
        describe.outlines(List(member.signature.result, other.signature.result))
    }
    BadOverride(error.key, describe.defined(member), same.take(3).map(describe.defined), similar.map(describe.defined), results)
  }

  def unimplemented(error: Reported): Option[Unimplemented] = for {
    code <- definitionAt(error, _ == Form.Class)
    owner <- typed.typeOf(code)
    missing = missingIn(code, owner) if missing.nonEmpty
  } yield Unimplemented(error.key, if (code.name.contains('$')) "" else code.name, code.span, missing)

  private def missingIn(code: Code, owner: T): List[MissingDefinition] = {
    val own = code.parts.filter(_.isDefinition).flatMap(typed.referents).filterNot(_.isType)
    for {
      name <- typed.memberNames(owner, isType = false).distinct.sorted
      member <- typed.membersOf(owner, name) if !member.isType && member.sort != Sort.Object && member.signature.isAbstract
    } yield {
      val attempts = own.filterNot(_.signature.isAbstract)
      val attempt =
        attempts.find(_.name == name).orElse(Spelling.closest(name, attempts.map(_.name)).flatMap(near => attempts.find(_.name == near)))
      MissingDefinition(describe.defined(member), attempt.map(describe.defined))
    }
  }

  private def definitionAt(error: Reported, isWanted: Form => Boolean): Option[Code] =
    typed.allDefinitions.find(each => isWanted(each.form) && each.point == error.point)

  private def parameterTexts(member: Member[T]): List[String] =
    member.signature.lists.flatMap(_.parameters).map(each => describe.text(each.declared))

  private def distinct(members: List[Member[T]]): List[Member[T]] =
    members.filter(each => members.find(parameterTexts(_) == parameterTexts(each)).contains(each))
}
