package tutor
package problems

import tutor.code.{Access, Code, Form, Role, Sort}
import tutor.variance.Shape

/** A member that the receiver lacks or hides, and the places one step away that have it. */
private final class MemberProblems[T](describe: Describer[T]) {
  import describe.typed
  import typed.types

  def of(error: Reported): Option[MissingMember] = for {
    selection <- selectionAt(error)
    value <- selection.part(Role.Receiver)
    receiver <- typed.typeOf(value)
  } yield {
    val name = selection.name
    val near = nearby(selection, receiver)
    val isHidden = near.exists(_.place == MemberPlace.Itself)
    val isType = error.message.startsWith("type ")
    val similar =
      if (isHidden) None
      else Spelling.closest(name, namesOf(receiver, isType)).filter(other => isType || typed.offers(selection, receiver, other))
    val counterpart = MemberProblems.counterparts(name).find(typed.offers(selection, receiver, _))
    val call = selection.parent.filter(each => each.form == Form.Call && selection.role == Role.Function)
    val operand = call.flatMap(describe.operandOf).map(describe.outline)
    val updating = call.filter(_ => name.endsWith("=")).map(update(_, value, receiver))
    MissingMember(
      error.key,
      name,
      selection.nameSpan,
      selection.wholeCall.span,
      describe.isFor(selection),
      operand,
      updating,
      describe.outline(receiver),
      Some(describe.expression(value)),
      near,
      similar,
      counterpart,
      new NeighbourNames(describe)
        .of(value, describe.hasMember(selection, _, name))
    )
  }

  /** For `total += price`: what `total + price` would give, and the value that the variable got its type from. */
  private def update(call: Code, variable: Code, receiver: T): Update = {
    val definition = typed.referents(variable).headOption.flatMap(typed.definitionOf).filter(_.part(Role.Type).isEmpty)
    Update(
      describe.operationResult(receiver, call.callee.name.init, call).map(describe.outline),
      definition.flatMap(_.part(Role.Body)).map(describe.expression(_))
    )
  }

  private def selectionAt(error: Reported): Option[Code] = {
    val words = error.message.takeWhile(_ != '\n').split(' ').take(3).toList
    val selections = typed.allCode.filter { code =>
      code.form == Form.Select && words.contains(code.name) && code.span.from <= error.span.to && error.span.from <= code.span.to
    }
    selections
      .sortBy(code => (code.point != error.point, code.span != error.span, code.span.length))
      .headOption
      .filterNot(_.ancestors.exists(_.form == Form.Import))
  }

  private def nearby(at: Code, receiver: T): List[NearbyMember] = {
    def in(place: MemberPlace)(owner: T): Option[NearbyMember] =
      if (!describe.isKnown(owner) || !typed.offers(at, owner, at.name)) None
      else Some(NearbyMember(place, describe.outline(owner), typed.membersOf(owner, at.name).headOption.map(describe.defined)))
    val hidden = (receiver :: typed.ancestorsOf(receiver)).flatMap(typed.membersOf(_, at.name)).find(_.access != Access.Public)
    val parts = types.shapeOf(describe.expanded(receiver)) match {
      case Shape.Union(all) => all
      case _                => Nil
    }
    hidden.map(member => NearbyMember(MemberPlace.Itself, describe.outline(receiver), Some(describe.defined(member)))).toList ++
      typed.behindOpaque(receiver).flatMap(in(MemberPlace.Underlying)) ++
      scalaCollectionFor(receiver).flatMap(in(MemberPlace.ScalaCollection)) ++
      describe.contentOf(receiver).flatMap(in(MemberPlace.Content)) ++
      describe.resultOf(receiver).flatMap(in(MemberPlace.Result)) ++
      typed
        .companionOf(receiver)
        .filter(typed.membersOf(_, at.name).nonEmpty)
        .flatMap(in(if (describe.isObject(receiver)) MemberPlace.Instance else MemberPlace.Companion)) ++
      parts.flatMap(in(MemberPlace.Part)) ++
      subclassesOf(receiver).filter(typed.membersOf(_, at.name).nonEmpty).flatMap(in(MemberPlace.Subclass)).take(3)
  }

  private def scalaCollectionFor(receiver: T): Option[T] = {
    val names = (receiver :: typed.ancestorsOf(receiver)).flatMap(describe.named).map(_.fullName)
    val counterpart =
      if (names.contains("java.util.Map")) Some("Map") else if (names.contains("java.util.Collection")) Some("Buffer") else None
    counterpart.flatMap(typed.staticMembers("scala.collection.mutable", _).find(_.isType)).map(_.signature.result)
  }

  /** Returns nothing for a standard type. Every class of the snippet extends `AnyRef`, so listing them would not help. */
  private def subclassesOf(receiver: T): List[T] = describe.named(receiver).toList.flatMap { named =>
    val own =
      if (named.isStandard) Nil
      else typed.allDefinitions.filter(_.form == Form.Class).flatMap(typed.referents).filter(_.sort != Sort.Object).map(_.signature.result)
    val all = typed.sealedChildrenOf(receiver).filter(_ => !named.isStandard) ++ own
      .filter(each => types.baseType(each, describe.expanded(receiver)).isDefined)
    all
      .filter(describe.named(_).exists(each => each.symbol != named.symbol && !each.fullName.contains("$anon")))
      .groupBy(describe.named(_).map(_.fullName))
      .toList
      .sortBy(_._1)
      .map(_._2.head)
  }

  /** Strings, arrays and numbers get most of their methods from conversions in `Predef`. */
  private def namesOf(receiver: T, isType: Boolean): List[String] = {
    val added = for {
      name <- MemberProblems.conversions if describe.named(receiver).exists(each => each.isStandard && each.fullName.count(_ == '.') <= 2)
      conversion <- typed.staticMembers("scala.Predef", name)
      if conversion.signature.lists.flatMap(_.parameters).headOption.exists(only => types.conforms(receiver, only.loose))
    } yield conversion.signature.result
    (receiver :: added).flatMap(typed.memberNames(_, isType))
  }
}

private object MemberProblems {
  val conversions: List[String] = List("augmentString", "genericArrayOps", "intWrapper", "longWrapper", "doubleWrapper", "charWrapper")

  private val fromOtherLanguages: Map[String, List[String]] = Map(
    "add" -> List("+=", ":+", "+"),
    "append" -> List("+=", ":+"),
    "push" -> List("+=", ":+"),
    "put" -> List("update", "updated"),
    "set" -> List("update", "updated"),
    "get" -> List("apply"),
    "length" -> List("size"),
    "len" -> List("length", "size"),
    "containsKey" -> List("contains"),
    "includes" -> List("contains"),
    "has" -> List("contains"),
    "isPresent" -> List("isDefined"),
    "getOrDefault" -> List("getOrElse"),
    "join" -> List("mkString"),
    "first" -> List("head"),
    "sort" -> List("sorted"),
    "upper" -> List("toUpperCase"),
    "lower" -> List("toLowerCase"),
    "anyMatch" -> List("exists"),
    "any" -> List("exists"),
    "allMatch" -> List("forall"),
    "all" -> List("forall")
  )

  /** What Scala may call the method that Java, Python or JavaScript call `name`. */
  def counterparts(name: String): List[String] = {
    val field = if (name.length > 3 && name.startsWith("get") && name(3).isUpper) List(name(3).toLower.toString + name.drop(4)) else Nil
    fromOtherLanguages.getOrElse(name, field)
  }
}
