package tutor

/** The answer to one request. The fields of these classes are described in protocol.ts. */
sealed trait Reply extends Data

object Reply {

  /** The facts are JSON already, so that a fault in writing them has cost only their topic. */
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
