package tutor

/**
 * A definition or a statement whose value is shown after a run. It is described in line-values.ts.
 *
 * The compiled code passes this and the value to its class loader (LineValues.java). Sites are the outermost lines of a worksheet, and
 * those of a body that runs once as a part of it: an entry point, a `locally` block, and an object that the next statement only names.
 */
final case class ValueSite(span: Extent, name: Option[String], `type`: String, isLazy: Boolean) extends Data {

  /** A constant in a class file has a limited length. */
  def text: String = Json.of(if (`type`.length > 2000) copy(`type` = `type`.take(2000) + "…") else this).toString
}

object ValueSite {
  val Receiver = "java.util.function.BiFunction"
}
