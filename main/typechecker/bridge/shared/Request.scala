package tutor

import com.google.gson.{JsonObject, JsonParser}

/** One compiler run. The fields are described in protocol.ts. */
final case class Request(
    setup: Setup,
    packageName: String,
    sources: List[Source],
    topics: List[String],
    typeOnly: Boolean,
    emit: Boolean,
    trace: Boolean,
    values: Boolean,
    firstKey: Int,
    askedAt: Option[Extent],
    project: Option[ProjectPlan]
)

final case class ProjectPlan(subjects: List[String], focus: Option[Set[String]], outlineOnly: Boolean, outputFolder: Option[String])

/** The settings of a compiler instance. Runs can reuse an instance only if these are equal. */
final case class Setup(options: List[String], classpath: List[String], plugins: List[String])

final case class Source(
    name: String,
    text: String,
    wrapper: String,
    mayBeProgram: Boolean,
    asFile: Boolean,
    inObject: Boolean,
    withoutStatements: Boolean,
    imports: List[WorksheetImport]
)

/** Imports every member of another worksheet, except `hiding`. */
final case class WorksheetImport(packageName: String, wrapper: String, hiding: List[String])

object Request {
  def parse(line: String): Request = {
    val json = JsonParser.parseString(line).getAsJsonObject
    Request(
      Setup(Json.strings(json, "options"), Json.strings(json, "classpath"), Json.strings(json, "plugins")),
      json.get("packageName").getAsString,
      Json.list(json, "sources").map(each => source(each.getAsJsonObject)),
      Json.strings(json, "topics"),
      json.get("typeOnly").getAsBoolean,
      json.get("emit").getAsBoolean,
      json.has("trace") && json.get("trace").getAsBoolean,
      json.has("values") && json.get("values").getAsBoolean,
      if (json.has("firstKey")) json.get("firstKey").getAsInt else 0,
      Option(json.getAsJsonObject("askedAt")).map(span => Extent(span.get("from").getAsInt, span.get("to").getAsInt)),
      Option(json.getAsJsonObject("project")).map(projectPlan)
    )
  }

  private def projectPlan(json: JsonObject): ProjectPlan = ProjectPlan(
    Json.strings(json, "subjects"),
    if (json.has("focus")) Some(Json.strings(json, "focus").toSet) else None,
    json.has("outlineOnly") && json.get("outlineOnly").getAsBoolean,
    Option(json.get("outputFolder")).map(_.getAsString)
  )

  private def source(json: JsonObject): Source = Source(
    json.get("name").getAsString,
    json.get("text").getAsString,
    json.get("wrapper").getAsString,
    json.get("mayBeProgram").getAsBoolean,
    json.has("asFile") && json.get("asFile").getAsBoolean,
    json.has("inObject") && json.get("inObject").getAsBoolean,
    json.has("withoutStatements") && json.get("withoutStatements").getAsBoolean,
    Json.list(json, "imports").map(each => worksheetImport(each.getAsJsonObject))
  )

  private def worksheetImport(json: JsonObject): WorksheetImport =
    WorksheetImport(json.get("packageName").getAsString, json.get("wrapper").getAsString, Json.strings(json, "hiding"))
}
