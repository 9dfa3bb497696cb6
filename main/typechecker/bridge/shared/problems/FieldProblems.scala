package tutor
package problems

import tutor.code.{Form, Role}

/** The fields of the case classes that an instance may have been derived for, where that has failed. */
private final class FieldProblems[T](describe: Describer[T]) {
  import describe.typed

  def of(error: Reported): Option[Fields] = {
    val around = typed.codeAt(error.span).toList.flatMap { code =>
      // A `derives` clause is no code of its own.
      if (code.form == Form.Class) List(code)
      else if (code.isDefinition) code.partsAs(Role.Type)
      else code.wholeCall.all ++ code.ancestors.find(_.isDefinition).flatMap(_.part(Role.Type))
    }
    Some(Fields(error.key, reach(around.flatMap(typed.typeOf), Set.empty))).filter(_.fields.nonEmpty)
  }

  /** Goes through type arguments, fields and the cases of a sealed type, nearest first. */
  private def reach(pending: List[T], seen: Set[String]): List[Field] = pending match {
    case tpe :: rest if seen.size < FieldProblems.mostTypes =>
      describe.named(tpe).filterNot(_ => seen(describe.text(tpe))).fold(reach(rest, seen)) { named =>
        val fields = describe.fieldsOf(tpe)
        val cases = if (named.isStandard) Nil else typed.sealedChildrenOf(tpe)
        fields.map { field =>
          val span = typed.membersOf(tpe, field.name).headOption.flatMap(describe.defined(_).span)
          Field(named.name, field.name, describe.outline(field.declared), span)
        } ++ reach(rest ++ named.arguments ++ fields.map(_.declared) ++ cases, seen + describe.text(tpe))
      }
    case _ => Nil
  }
}

private object FieldProblems {
  val mostTypes: Int = 100
}
