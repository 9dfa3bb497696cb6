package tutor
package crash

import scala.collection.mutable
import tutor.code.{Code, Form, Role, TypedCode}
import tutor.problems.Describer
import tutor.variance.{Meaning, Shape}

/** Describes the learner's classes, and those that they mention, well enough to write code that creates and uses them. */
final class CrashFacts[T](typed: TypedCode[T], classes: ClassSystem[T]) {
  import typed.types

  private val describer = new Describer(typed)

  private val mostClasses = 150
  private val deepestType = 8
  private val mostRounds = 3

  /** The classes that the terms mention, by path. Each round describes those that the round before added. */
  private val mentioned = mutable.LinkedHashMap.empty[String, T]

  def of(mismatches: List[(Reported, (T, T))]): List[CrashFact] = {
    (classes.ownClasses ++ classes.literalClasses).foreach(termOf)
    val sites = mismatches.flatMap { case (error, (found, required)) => invariantMismatch(error, found, required) }
    val shapes = (1 to mostRounds).foldLeft(List.empty[ClassShape]) { (done, _) =>
      done ++ mentioned.values.toList.slice(done.size, mostClasses).map(describe)
    }
    sites ++ shapes
  }

  private def describe(tpe: T): ClassShape = {
    val shape = classes.shapeOf(tpe, termOf, term(_, 0, isNeeded = false))
    val members = shape.members.map(member => definitionAt(member.point).fold(member)(Storage.describe(member, _)))
    shape.copy(members = members, local = definitionAt(shape.point).flatMap(localPlace))
  }

  private def definitionAt(point: Option[Int]): Option[Code] = point.flatMap(at => typed.allDefinitions.find(_.point == at))

  private def localPlace(definition: Code): Option[LocalPlace] = definition.ancestors.find(_.form == Form.Method).map { method =>
    val isAnnotated = typed.text.slice((method.span.from - "@main ".length).max(0), method.point).contains("@main")
    LocalPlace(definition.span, isInMain = method.name == "main" || isAnnotated)
  }

  private def termOf(tpe: T): TypeTerm = term(tpe, 0, isNeeded = true)

  private def term(tpe: T, depth: Int, isNeeded: Boolean): TypeTerm = {
    def all(parts: List[T]) = parts.map(term(_, depth + 1, isNeeded))
    def other = TypeTerm("other", types.show(tpe))
    if (depth > deepestType) other
    else
      types.shapeOf(tpe) match {
        case Shape.Named(_, _, _, _, arguments, _) if classes.asParameter(tpe).isDefined =>
          classes.asParameter(tpe).fold(other)(_.copy(arguments = all(arguments)))
        case Shape.Named(_, _, _, _, _, Meaning.Alias(expansion, _)) => term(expansion, depth + 1, isNeeded)
        case Shape.Named(_, _, _, _, arguments, Meaning.Class())     =>
          classes.pathOf(tpe).fold(other) { path =>
            if (isNeeded && !mentioned.contains(path)) mentioned(path) = tpe
            TypeTerm("class", path, all(arguments))
          }
        case named: Shape.Named[T]      => TypeTerm("other", named.name, all(named.arguments))
        case Shape.Bounds(lower, upper) => TypeTerm("wildcard", types.wildcardSign, all(List(lower, upper)))
        case Shape.Union(parts)         => TypeTerm("union", "|", all(parts))
        case Shape.Intersection(parts)  => TypeTerm("intersection", types.intersectionSign, all(parts))
        case _                          => classes.asParameter(tpe).getOrElse(other)
      }
  }

  private def invariantMismatch(error: Reported, found: T, required: T): Option[InvariantMismatch] =
    for (merged <- merge(found, required, isInvariant = false, 0); code <- typed.codeAt(error.span, !_.isDefinition))
      yield InvariantMismatch(error.key, code.span, merged, namedValues(code))

  /** One term for both types, if they differ only inside invariant arguments, and there only as a subtype differs from its supertype. */
  private def merge(found: T, required: T, isInvariant: Boolean, depth: Int): Option[TypeTerm] = {
    def byArguments = for {
      wanted <- describer.named(required) if wanted.arguments.nonEmpty && depth < deepestType
      base <- types.baseType(found, required).flatMap(describer.named) if base.arguments.size == wanted.arguments.size
      merged = base.arguments.zip(wanted.arguments).zip(wanted.parameters).map { case ((one, other), parameter) =>
        val fits = (parameter.sign < 0 || types.conforms(one, other)) && (parameter.sign > 0 || types.conforms(other, one))
        if (fits || types.isWildcard(other)) Some(termOf(one)) else merge(one, other, isInvariant || parameter.sign == 0, depth + 1)
      }
      if merged.forall(_.isDefined)
    } yield termOf(required).copy(arguments = merged.flatten)
    def isSameClass = describer.named(found).exists(one => describer.named(required).exists(_.symbol == one.symbol))
    def differing(form: String) = Some(TypeTerm(form, "", List(termOf(found), termOf(required))))

    if (!isInvariant) byArguments
    else if (isSameClass && types.conforms(found, required) != types.conforms(required, found)) mergeArguments(found, required, depth)
    else if (types.conforms(found, required)) differing("narrower")
    else if (types.conforms(required, found)) differing("wider")
    else byArguments
  }

  /** For two types of one class, of which one is a subtype of the other: every pair of arguments that differ is looked into. */
  private def mergeArguments(found: T, required: T, depth: Int): Option[TypeTerm] = {
    val pairs = describer.argumentsOf(found).zip(describer.argumentsOf(required))
    val merged = pairs.map { case (one, other) =>
      if (types.areEquivalent(one, other)) Some(termOf(one)) else merge(one, other, isInvariant = true, depth + 1)
    }
    if (merged.forall(_.isDefined)) Some(termOf(required).copy(arguments = merged.flatten)) else None
  }

  /** For `val required: R = found` at the top of a snippet, where `found` was made there by a call. */
  private def namedValues(code: Code): Option[NamedValues] = {
    def isTopValue(each: Code) = each.form == Form.Value && each.parent.contains(typed.root)
    for {
      declared <- code.parent if code.form == Form.Name && isTopValue(declared)
      source <- typed.allDefinitions.find(each => each.name == code.name && isTopValue(each))
      made <- source.part(Role.Body) if made.form != Form.Name && made.form != Form.Literal
    } yield NamedValues(source.name, declared.name, made.argumentLists.exists(_.nonEmpty))
  }
}
