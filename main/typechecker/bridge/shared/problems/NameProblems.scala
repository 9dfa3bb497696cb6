package tutor
package problems

import tutor.code.{Access, Code, Form, Member, Role, Sort}

/** A name that is not in scope: where it is defined, what would import it, and what is spelled like it. */
private final class NameProblems[T](describe: Describer[T]) {
  import describe.typed

  def of(error: Reported): Option[UnknownName] = {
    val words = error.message.takeWhile(_ != '\n').split(' ').toList
    typed
      .codeAt(error.span, code => code.form == Form.Name && words.contains(code.name))
      .orElse(annotationAt(error, words.last))
      .filterNot(_.ancestors.exists(_.form == Form.Import))
      .map { code =>
        val isType = words.take(3).containsSlice(List("found:", "type")) || error.message.startsWith("Expected a type")
        def isWanted(member: Member[T]) = member.isType == isType || useOf(code, isType) == NameUse.Called && member.sort == Sort.Class
        val imports = NameProblems.homes
          .filter(home => typed.staticMembers(home, code.name).exists(each => isWanted(each) && each.access == Access.Public))
        val found = elsewhere(code, isWanted)
        val same = namesake(code, isType)
        val near = if (same.exists(!_.isStandard)) None else similar(code, isType)
        UnknownName(
          error.key,
          code.name,
          code.span,
          isType,
          useOf(code, isType),
          same,
          found,
          imports.map(_ + "." + code.name).take(3),
          near
        )
      }
  }

  /** `Code` leaves out a definition's annotations. */
  private def annotationAt(error: Reported, name: String): Option[Code] = {
    val start = typed.text.lastIndexOf('@', error.point) + 1
    if (start > 0 && typed.text.startsWith(name, start))
      Some(new Code(Form.Name, Role.Type, Extent(start, start + name.length), name, start, Nil))
    else None
  }

  private def useOf(code: Code, isType: Boolean): NameUse =
    if (isType) {
      val holder = (code :: code.ancestors).find(_.role == Role.Type).flatMap(_.parent)
      if (holder.exists(each => each.form == Form.Method || each.role == Role.Parameter && each.parent.exists(_.form == Form.Method)))
        NameUse.Signature
      else NameUse.Plain
    } else if (code.isWithin(Role.Pattern)) NameUse.Pattern
    else if (code.role == Role.Target) NameUse.Assigned
    else if (code.role == Role.Function) NameUse.Called
    else NameUse.Plain

  /** A type of that name where a value is needed, or the other way round. */
  private def namesake(code: Code, isType: Boolean): Option[Defined] =
    if (!typed.namesInScope(code, !isType).contains(code.name)) None
    else {
      val own = ownDefinitions(code.name).map(_._2)
      val outer = (typed.givenOwners ++ List("scala.Predef", "scala", "java.lang")).flatMap(typed.staticMembers(_, code.name))
      (own ++ outer).find(_.isType != isType).map(describe.defined)
    }

  private def ownDefinitions(name: String): List[(Code, Member[T])] =
    for (definition <- typed.allDefinitions if definition.name == name; member <- typed.referents(definition)) yield (definition, member)

  private def elsewhere(use: Code, isWanted: Member[T] => Boolean): List[DefinedElsewhere] = {
    val members = for {
      holder <- holders
      (scope, owner) <-
        if (holder.sort == Sort.Object) List(NameScope.Object -> holder.signature.result)
        else (NameScope.Instance -> holder.signature.result) :: typed.companionOf(holder.signature.result).map(NameScope.Object -> _).toList
      member <- typed.membersOf(owner, use.name).find(each => isWanted(each) && !each.isStandard && each.owner == holder.name).toList
    } yield DefinedElsewhere(describe.defined(member), scope, holder.name)
    (members ++ locals(use)).distinct.take(3)
  }

  /** The classes and objects of the snippet and of the given code. */
  private lazy val holders: List[Member[T]] = {
    val outer =
      for (owner <- typed.givenOwners; name <- typed.staticNames(owner); member <- typed.staticMembers(owner, name) if !member.isStandard)
        yield member
    (typed.allDefinitions.filter(_.form == Form.Class).flatMap(typed.referents) ++ outer).filter(each =>
      Set[Sort](Sort.Object, Sort.Class, Sort.Trait)(each.sort)
    )
  }

  /** Definitions of that name in a scope that does not hold the use. The nearest above it comes first. */
  private def locals(use: Code): List[DefinedElsewhere] = {
    val inSameStatement = use.ancestors.reverse.lift(1)
    val found = for {
      definition <- typed.allCode if definition.name == use.name && (definition ne use)
      if definition.isDefinition || definition.form == Form.Name && definition.isWithin(Role.Pattern) && use.name.headOption.exists(
        _.isLower
      )
      scope <- definition.ancestors.find(outer => NameProblems.scopes(outer.form)).toList
      if scope.form != Form.Class && !scope.span.contains(use.span) && (scope ne typed.root)
      // A parameter of some other method, or a local further down, often has the same name by chance.
      if definition.point < use.point && (inSameStatement.exists(
        _.span.contains(definition.span)
      ) || definition.role != Role.Parameter || scope.form != Form.Method)
    } yield {
      val member = typed.referents(definition).headOption.filter(_ => definition.isDefinition).map(describe.defined)
      val defined = member.getOrElse(
        Defined(use.name, Sort.Val, "", Access.Public, isStandard = false, use.name, Some(definition.nameSpan), None, None)
      )
      val method = (scope :: scope.ancestors).find(_.form == Form.Method).filterNot(_.span.contains(use.span))
      val isFor = (scope :: scope.ancestors).find(_.role == Role.Argument).flatMap(_.parent).exists(call => describe.isFor(call.callee))
      val sort =
        if (method.isDefined) NameScope.Method
        else if (isFor) NameScope.For
        else if (scope.form == Form.Lambda) NameScope.Lambda
        else if (scope.form == Form.Case) NameScope.Case
        else NameScope.Block
      DefinedElsewhere(defined, sort, method.fold("")(_.name))
    }
    found.reverse
  }

  /** One of the learner's own names is likelier to be meant than one of the library's. */
  private def similar(code: Code, isType: Boolean): Option[SimilarName] = {
    val inScope =
      typed.namesInScope(code, isType).filterNot(name => code.ancestors.exists(outer => outer.form == Form.Value && outer.name == name))
    // The library has so many names that some are similar by chance, so the first letter must match.
    def isAlike(name: String) = name.equalsIgnoreCase(code.name) || name.take(1) == code.name.take(1)
    val own = typed.allDefinitions.filter(each => inScope.contains(each.name))
    Spelling.closest(code.name, own.map(_.name)).orElse(Spelling.closest(code.name, inScope.filter(isAlike))).map { name =>
      SimilarName(name, own.filter(_.name == name).sortBy(each => (each.point - code.point).abs).headOption.map(_.nameSpan))
    }
  }
}

private object NameProblems {
  val scopes: Set[Form] = Set(Form.Block, Form.Lambda, Form.Case, Form.Method, Form.Class)

  /** Where learners import from, likeliest first. The compiler says which of them have the name. */
  val homes: List[String] = List(
    "scala.util",
    "scala.collection",
    "scala.collection.mutable",
    "scala.collection.immutable",
    "scala.concurrent",
    "scala.concurrent.duration",
    "scala.annotation",
    "scala.annotation.unchecked",
    "scala.math",
    "scala.io",
    "scala.io.StdIn",
    "scala.reflect",
    "scala.util.control",
    "scala.util.matching",
    "scala.deriving",
    "scala.compiletime",
    "scala.quoted",
    "cats",
    "cats.data",
    "io.circe",
    "io.circe.parser",
    "io.circe.generic.semiauto",
    "java.time",
    "java.time.format",
    "java.util",
    "java.util.concurrent.atomic",
    "java.io",
    "java.nio.file"
  )
}
