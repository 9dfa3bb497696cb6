package tutor

/** The answer to one request. The fields of these classes are described in protocol.ts. */
sealed trait Reply extends Data

object Reply {

  /** The compiler reached a verdict. A topic whose facts could not be gathered is listed in `failedTopics`. */
  final case class Compiled(
      outcome: String = "compiled",
      diagnostics: List[Reported],
      stoppedEarly: Boolean,
      facts: Map[String, List[Data]],
      failedTopics: List[FailedTopic],
      subjects: Map[String, Gathered],
      outlines: Map[String, FileOutline],
      layouts: Map[String, Layout],
      files: Map[String, String]
  ) extends Reply

  final case class NoVerdict(outcome: String, reason: Option[String] = None, refusal: Option[String] = None) extends Reply

  final case class Gathered(facts: Map[String, List[Data]], failedTopics: List[FailedTopic]) extends Data

  final case class FailedTopic(topic: String, reason: String) extends Data
}
