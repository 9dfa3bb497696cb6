package tutor

/** The shapes of facts/editor.ts. */
object Editor {
  val CompletionMarker: String = "TutorCursor"

  final case class TypedRange(span: Extent, text: String) extends Data
  final case class Candidate(label: String, kind: String, detail: String) extends Data
}
