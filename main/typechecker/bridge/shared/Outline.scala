package tutor

/** The parts of facts/outline.ts that do not depend on a compiler family. */
object Outline {
  final case class Definition(
      name: String,
      kind: String,
      span: Extent,
      topLevel: Boolean,
      shadows: Boolean,
      owners: List[String],
      isPrivate: Boolean,
      fields: List[String],
      inferred: Option[InferredType]
  ) extends Data
  final case class InferredType(`type`: String, offset: Int) extends Data
  final case class Use(name: String, span: Extent) extends Data

  /** What decides whether other code can name a definition and its fields. */
  final case class Access(owners: List[String], isPrivate: Boolean, fields: List[String])

  def definition(
      name: String,
      kind: String,
      span: Extent,
      topLevel: Boolean,
      shadows: Boolean,
      access: Access,
      inferred: Option[InferredType]
  ): Definition =
    Definition(name, kind, span, topLevel, shadows, access.owners, access.isPrivate, access.fields, inferred)

  /** The names that a reference to a term counts as. */
  def termUses(name: String): List[String] = name match {
    case "???"          => List("???")
    case "asInstanceOf" => List("cast", ".asInstanceOf")
    case "isInstanceOf" => List("type-test", ".isInstanceOf")
    case _              => List("." + name)
  }

  /** Where a method's result type would be written, if it has an equals sign between its name and its body. */
  def resultTypeOffset(text: String, nameEnd: Int, bodyStart: Int): Option[Int] = {
    val equalsSign = text.lastIndexOf('=', bodyStart - 1)
    if (equalsSign < nameEnd) None else Some(text.lastIndexWhere(!_.isWhitespace, equalsSign - 1) + 1)
  }

  /** The compiler adds annotations too, as to a pattern definition. Only written ones start with `@`. */
  def isWrittenAnnotation(text: String, start: Int): Boolean =
    text.startsWith("@", start) || text.startsWith("@", text.lastIndexWhere(!_.isWhitespace, start - 1))

  /** The end of the name that starts at `start`, which may stand in backticks. */
  def nameEnd(text: String, start: Int, name: String): Int =
    start + name.length + (if (text.startsWith("`", start)) 2 else 0)
}
