package tutor

import com.google.gson.JsonObject

/** The shapes of facts/editor.ts. */
object Editor {
  val CompletionMarker: String = "TutorCursor"

  def typedRange(from: Int, to: Int, text: String): JsonObject = Json.obj("span" -> Json.span(from, to), "text" -> text)

  def candidate(label: String, kind: String, detail: String): JsonObject = Json.obj("label" -> label, "kind" -> kind, "detail" -> detail)
}
