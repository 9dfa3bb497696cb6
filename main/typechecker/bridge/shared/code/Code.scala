package tutor
package code

/**
 * A piece of the learner's code, in the same form for both compiler families. An infix operation is a call, and a `for` is the calls that
 * it stands for. `name` is what it defines, refers to or selects, and starts at `point`.
 */
final class Code(val form: Form, val role: Role, val span: Extent, val name: String, val point: Int, val parts: List[Code]) {
  private var enclosing: Option[Code] = None
  parts.foreach(_.enclosing = Some(this))

  def parent: Option[Code] = enclosing

  /** Innermost first. */
  def ancestors: List[Code] = parent.toList.flatMap(outer => outer :: outer.ancestors)

  def part(wanted: Role): Option[Code] = parts.find(_.role == wanted)
  def partsAs(wanted: Role): List[Code] = parts.filter(_.role == wanted)
  def nameSpan: Extent = Extent(point, point + name.length)
  def isDefinition: Boolean = form == Form.Value || form == Form.Method || form == Form.Class || form == Form.TypeDefinition

  /** Whether it refers to a definition by name. */
  def isReference: Boolean = form == Form.Name || form == Form.Select || form == Form.New

  def isWithin(wanted: Role): Boolean = role == wanted || parent.exists(_.isWithin(wanted))

  /** This and all inside it, outermost first. */
  def all: List[Code] = {
    val found = List.newBuilder[Code]
    def visit(code: Code): Unit = { found += code; code.parts.foreach(visit) }
    visit(this)
    found.result()
  }

  /** What a call calls, without any of its argument lists. Other code is its own callee. */
  def callee: Code = if (form == Form.Call || form == Form.TypeCall) part(Role.Function).fold(this)(_.callee) else this

  /** The argument lists of a call, up to its own. */
  def argumentLists: List[List[Code]] = {
    def earlier = part(Role.Function).toList.flatMap(_.argumentLists)
    if (form == Form.Call) earlier :+ partsAs(Role.Argument) else if (form == Form.TypeCall) earlier else Nil
  }

  /** The whole call of which this is the callee or an earlier argument list. */
  def wholeCall: Code = if (role == Role.Function) parent.fold(this)(_.wholeCall) else this
}

sealed abstract class Form(text: String) extends Label(text)
object Form {
  case object Literal extends Form("literal")
  case object Name extends Form("name")
  case object Select extends Form("select")
  case object Call extends Form("call")
  case object TypeCall extends Form("type-call")

  /** `new C`, without its arguments. */
  case object New extends Form("new")
  case object NamedArgument extends Form("named-argument")
  case object Lambda extends Form("lambda")
  case object If extends Form("if")

  /** A block of cases has no selector. */
  case object Match extends Form("match")
  case object Case extends Form("case")
  case object Block extends Form("block")
  case object Assignment extends Form("assignment")
  case object Ascription extends Form("ascription")
  case object Return extends Form("return")
  case object Try extends Form("try")
  case object Loop extends Form("loop")
  case object Import extends Form("import")

  /** A `val`, a `var`, a parameter, or a name that a pattern binds with `@`. */
  case object Value extends Form("value")
  case object Method extends Form("method")

  /** Also a trait, an enum or an object. */
  case object Class extends Form("class")
  case object TypeDefinition extends Form("type-definition")
  case object Other extends Form("other")
}

/** What a piece of code is to the code around it. */
sealed abstract class Role(text: String) extends Label(text)
object Role {
  case object Receiver extends Role("receiver")
  case object Function extends Role("function")
  case object Argument extends Role("argument")
  case object Parameter extends Role("parameter")

  /** A written type: of a definition, in an ascription, after `new`, or as a type argument. */
  case object Type extends Role("type")

  /** Of a definition, a lambda, a case, a `try`, an ascription, an assignment, a `return` or a named argument. */
  case object Body extends Role("body")
  case object Condition extends Role("condition")

  /** Of an `if`, or a case of a `match` or a `catch`. */
  case object Branch extends Role("branch")
  case object Selector extends Role("selector")
  case object Pattern extends Role("pattern")
  case object Statement extends Role("statement")

  /** The last expression of a block. */
  case object Result extends Role("result")
  case object Target extends Role("target")
  case object Parent extends Role("parent")
  case object Other extends Role("other")
}
