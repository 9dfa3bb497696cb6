package tutor
package problems

import tutor.code.{Code, Form, Role}

/** The parameters of a lambda, and the names in a pattern, get their values by position, so two of them are easily swapped. */
private final class NeighbourNames[T](describe: Describer[T]) {
  import describe.typed

  /** The one name that is defined beside `value` and has a wanted type. */
  def of(value: Code, isWanted: T => Boolean): Option[Neighbour] = for {
    point <- typed.referents(value).headOption.flatMap(_.point) if value.form == Form.Name
    own <- typed.allCode.find(code => code.point == point && code.name == value.name && isPositional(code))
    names <- own.parent.map(_.partsAs(own.role))
    fitting = for (name <- names if (name ne own) && isPositional(name); tpe <- typeOf(name) if isWanted(tpe)) yield (name, tpe)
    only <- onlyOf(fitting)
  } yield {
    val (name, tpe) = only
    val all = Extent(names.head.span.from, names.last.span.to)
    Neighbour(name.name, describe.outline(tpe), all, names.size, names.indexOf(name), names.indexOf(own))
  }

  private def isPositional(code: Code): Boolean = code.name != "_" && typed.isSpelled(code) && (
    if (code.isWithin(Role.Pattern)) (code.form == Form.Name || code.form == Form.Value) && code.role != Role.Pattern
    else code.role == Role.Parameter && code.parent.exists(_.form == Form.Lambda) && code.part(Role.Type).isEmpty
  )

  /** The compiler may have rewritten the definition, and then only a use of the name has its type. */
  private def typeOf(name: Code): Option[T] = {
    def uses = typed.allCode.filter(code => code.form == Form.Name && code.name == name.name)
    typed
      .typeOf(name)
      .orElse(uses.filter(typed.referents(_).exists(_.point.contains(name.point))).flatMap(typed.typeOf).headOption)
      .filter(describe.isKnown)
  }
}
