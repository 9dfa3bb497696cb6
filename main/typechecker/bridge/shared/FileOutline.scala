package tutor

/** What one file of a project may mean to the others, judged by its syntax alone. It is described in protocol.ts. */
final case class FileOutline(
    bodies: List[Extent],
    packages: List[String],
    defines: List[TopLevelName],
    mentions: List[String],
    mentionsInBodies: List[String],
    actsUnnamed: Boolean,
    hidesChildren: Boolean,
    joinsLibrary: Boolean,
    isBroken: Boolean
) extends Data

final case class TopLevelName(owner: String, name: String) extends Data
