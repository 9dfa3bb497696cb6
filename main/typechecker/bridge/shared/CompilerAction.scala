package tutor

/** A change that the compiler itself proposes for a diagnostic. facts/actions.ts has its schema. */
final case class CompilerAction(diagnostic: Int, title: String, edits: List[TextChange]) extends Data

final case class TextChange(from: Int, to: Int, insert: String) extends Data
