package tutor

/** Where a source's trees are put. It is described in protocol.ts. */
final case class Layout(kind: LayoutKind, hasStatements: Boolean, enclosed: Option[Enclosure]) extends Data

/** Why definitions that could stand in a file were put in an object. */
final case class Enclosure(lateImport: Extent, statements: List[Extent]) extends Data

sealed abstract class LayoutKind(text: String) extends Label(text)
object LayoutKind {
  case object File extends LayoutKind("file")
  case object Program extends LayoutKind("program")
  case object TopLevel extends LayoutKind("top-level")
  case object InObject extends LayoutKind("object")
}

/** One of the outermost trees of a source. */
final case class SourcePart(kind: PartKind, span: Extent)

sealed trait PartKind
object PartKind {
  case object Import extends PartKind
  case object Statement extends PartKind

  /** A class, a trait or an object, which stays where it is in a file. */
  case object Class extends PartKind

  /** Any other definition in Scala 3, which moves it below the file's last import. */
  case object Member extends PartKind

  /** Any other definition in Scala 2, which allows none at the top level. */
  case object Nested extends PartKind
}

object Layout {
  val OfFile: Layout = Layout(LayoutKind.File, hasStatements = false, None)

  /** Definitions stay at the top level if they can, since an object changes what is private, opaque and inherited. */
  def choose(source: Source, parts: List[SourcePart], hasEntryPoint: Boolean): Layout = {
    val statements = parts.filter(_.kind == PartKind.Statement).map(_.span)
    def layout(kind: LayoutKind, enclosed: Option[Enclosure] = None) = Layout(kind, statements.nonEmpty, enclosed)
    // A package without classes could not be imported by a later stage.
    val definesNothing = !parts.exists(part => part.kind == PartKind.Class || part.kind == PartKind.Member)
    // At the top level, the statements and values above such an import would see it too.
    val lateImport =
      parts.dropWhile(part => part.kind != PartKind.Statement && part.kind != PartKind.Member).find(_.kind == PartKind.Import)

    if (source.inObject || definesNothing || parts.exists(_.kind == PartKind.Nested)) layout(LayoutKind.InObject)
    else if (statements.isEmpty) layout(if (source.mayBeProgram && hasEntryPoint) LayoutKind.Program else LayoutKind.TopLevel)
    else lateImport.fold(layout(LayoutKind.TopLevel))(late => layout(LayoutKind.InObject, Some(Enclosure(late.span, statements))))
  }
}
