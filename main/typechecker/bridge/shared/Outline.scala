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
      inferred: Option[InferredType],
      whole: Whole
  ) extends Data
  final case class Whole(span: Extent, overrides: Boolean, isImplicit: Boolean, signature: Option[String]) extends Data
  final case class InferredType(`type`: String, offset: Int) extends Data
  final case class Use(name: String, span: Extent, definedAt: Option[Int], memberOf: List[String], isIdle: Boolean) extends Data

  /** The compiler copies some trees, as for a partial function, and each use counts once. */
  final class Uses {
    private val found = scala.collection.mutable.LinkedHashMap.empty[(String, Extent), Use]
    def add(use: Use): Unit = if (!found.contains((use.name, use.span))) found((use.name, use.span)) = use
    def toList: List[Use] = found.values.toList
  }

  /** What decides whether other code can name a definition and its fields. */
  final case class Access(owners: List[String], isPrivate: Boolean, fields: List[String])

  def definition(
      name: String,
      kind: String,
      span: Extent,
      topLevel: Boolean,
      shadows: Boolean,
      access: Access,
      inferred: Option[InferredType],
      whole: Whole
  ): Definition =
    Definition(name, kind, span, topLevel, shadows, access.owners, access.isPrivate, access.fields, inferred, whole)

  /** The names that a reference to a term counts as. */
  def termUses(name: String, owner: String, inPattern: Boolean): List[String] = name match {
    case "cast" if owner == "java.lang.Class"   => List("cast", ".cast")
    case "unapply" | "unapplySeq" if !inPattern => List("unapply-call", "." + name)
    case "???"                                  => List("???")
    case "asInstanceOf"                         => List("cast", ".asInstanceOf")
    case "isInstanceOf"                         => List("type-test", ".isInstanceOf")
    case _                                      => List("." + name)
  }

  /** A constant that was written as a name is no literal, though the compiler may have made it one. */
  def literalUses(value: Any, text: String, start: Int): List[String] = value match {
    case _: String | _: Number | _: Character if text.lift(start).exists(first => first.isDigit || "\"'-.".indexOf(first.toInt) >= 0) =>
      List("literal:" + value.toString)
    case _ => Nil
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
