package tutor
package variance

import tutor.code.{Form, TypedCode}

/** The facts of the topic `subtyping`, which facts/index.ts describes. */
object AskedSubtyping {
  def of[T](typed: TypedCode[T]): List[ShownDerivation] = {
    val methods = typed.root.parts.lastOption.toList.flatMap(_.parts).filter(_.form == Form.Method)
    methods.flatMap(typed.referents).map(_.signature.result) match {
      case List(left, right) => List(ShownDerivation.of(typed.types, left, right), ShownDerivation.of(typed.types, right, left))
      case _                 => Nil
    }
  }
}
