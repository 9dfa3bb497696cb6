package tutor

/** The shapes of facts/editor.ts. */
object Editor {
  val CompletionMarker: String = "TutorCursor"

  /** Declarations are costly to find, so only the names that the request points at get them. */
  def declarationsIfAsked(request: Request, name: Extent)(find: => List[Declaration]): Option[List[Declaration]] =
    request.askedAt.filter(asked => asked.from < name.to && name.from < asked.to).map(_ => find)

  final case class TypedRange(span: Extent, text: String, declarations: Option[List[Declaration]] = None) extends Data
  final case class Declaration(comment: Option[String], offset: Option[Int], member: Option[String]) extends Data
  final case class Candidate(label: String, kind: String, detail: String) extends Data
}
