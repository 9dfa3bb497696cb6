package tutor
package variance

import java.util.regex.Pattern

/**
 * One step from a definition towards an occurrence. The kinds are described in facts/variance.ts. `sign` is 1 to keep, -1 to flip, 0 to
 * fix.
 */
final case class Link(kind: String, sign: Int, name: String = "", owner: String = "")

/** A type in the signature of a member. `written` is where it stands, unless it was inferred. */
final case class Signature[T](link: Link, tpe: T, member: Extent, written: Option[Extent], isPrivate: Boolean)

/** Finds where a type parameter occurs, for the `ParameterUse`s of facts/variance.ts. */
final class Positions[T](types: TypeSystem[T], text: String) {
  import Positions.Route

  private val deepest = 24
  private val print = new Printer(types, Nil)

  def describe(
      owner: String,
      symbol: AnyRef,
      parameter: TypeParameter,
      at: Extent,
      isInherited: Boolean,
      signatures: List[Signature[T]]
  ): ParameterUse =
    ParameterUse(owner, parameter.name, parameter.variance, at, isInherited, signatures.flatMap(occurrencesIn(_, symbol, parameter.name)))

  private def occurrencesIn(signature: Signature[T], symbol: AnyRef, name: String): List[Occurrence] = {
    val all = search(signature.tpe, symbol, Route(List(signature.link -> signature.tpe), isUnchecked = false, isHidden = false))
    // Types keep no positions, but their parts come in the order of the text.
    val spelt = if (all.isEmpty) Nil else signature.written.toList.flatMap(placesOf(name, _))
    val places = (if (spelt.size == all.count(!_.isHidden)) spelt else Nil).iterator
    all.map { route =>
      val place = if (!route.isHidden && places.hasNext) Some(places.next()) else None
      val exempt = if (signature.isPrivate) Some("private") else if (route.isUnchecked) Some("unchecked") else None
      val links = route.path.reverse.map { case (link, tpe) =>
        ShownLink(link.kind, if (link.sign > 0) "keep" else if (link.sign < 0) "flip" else "fix", link.name, link.owner, print(tpe))
      }
      Occurrence(place.orElse(signature.written).getOrElse(signature.member), place.isDefined, signature.member, exempt, links)
    }
  }

  private def placesOf(name: String, within: Extent): List[Extent] = {
    val word = ("""(?s)/\*.*?\*/|//[^\n]*|(?<![\p{L}\p{N}_$.#])(""" + Pattern.quote(name) + """)(?![\p{L}\p{N}_$])""").r
    val matches = word.findAllMatchIn(text.slice(within.from, within.to)).filter(_.group(1) != null)
    matches.map(each => Extent(within.from + each.start, within.from + each.end)).toList
  }

  private def search(tpe: T, symbol: AnyRef, outer: Route[T]): List[Route[T]] = {
    val here = if (types.isUnchecked(tpe)) outer.copy(isUnchecked = true) else outer
    def into(part: T, link: Link, isHidden: Boolean = false) =
      search(part, symbol, Route((link -> part) :: here.path, here.isUnchecked, here.isHidden || isHidden))
    def untraced = if (types.mentions(tpe, symbol)) List(here.copy(path = (Link("untraced", 1) -> tpe) :: here.path)) else Nil

    if (here.path.lengthCompare(deepest) > 0) untraced
    else
      types.shapeOf(tpe) match {
        case Shape.Named(_, name, _, _, Nil, Meaning.Alias(expansion, true)) => into(expansion, Link("expansion", 1, name), isHidden = true)
        case Shape.Named(_, name, _, _, _, Meaning.Alias(expansion, true)) if types.mentions(expansion, symbol) =>
          into(expansion, Link("expansion", 1, name), isHidden = !types.mentions(tpe, symbol))
        case Shape.Named(_, _, _, _, _, Meaning.Alias(_, true)) => Nil
        case named: Shape.Named[T]                              =>
          val inArguments = named.arguments.zip(named.parameters).flatMap { case (argument, parameter) =>
            val link =
              if (types.isWildcard(argument)) Link("wildcard", 1, parameter.name, named.name)
              else if (named.isFunction) Link(if (parameter.sign < 0) "function-parameter" else "function-result", parameter.sign)
              else Link(if (named.isTuple) "part" else "argument", parameter.sign, parameter.name, named.name)
            into(argument, link)
          }
          if (named.symbol == symbol) here :: inArguments else inArguments
        case Shape.Bounds(lower, upper)     => into(lower, Link("lower-bound", -1)) ++ into(upper, Link("upper-bound", 1))
        case Shape.Union(parts)             => parts.flatMap(into(_, Link("part", 1)))
        case Shape.Intersection(parts)      => parts.flatMap(into(_, Link("part", 1)))
        case Shape.Refined(parent, members) =>
          into(parent, Link("part", 1)) ++
            members.flatMap(member => into(member.info, if (member.isAlias) Link("alias", 0, member.name) else Link("part", 1)))
        case Shape.Method(parameters, result) =>
          parameters.flatMap(into(_, Link("function-parameter", -1))) ++ into(result, Link("function-result", 1))
        case Shape.Singleton(_) => Nil
        case _                  => untraced
      }
  }
}

object Positions {

  /** The way to one occurrence. `path` has the innermost link first. `isHidden`: an alias hides it from the text. */
  private final case class Route[T](path: List[(Link, T)], isUnchecked: Boolean, isHidden: Boolean)
}
