package tutor

import dotty.tools.dotc.ast.desugar
import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.NameOps.isPackageObjectName
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import java.util.IdentityHashMap
import tutor.code.{Code, Form, Role}

/** Turns the parser's trees into `Code`, and remembers the tree of each piece. */
final class CodeReader(parsed: Tree)(using Context):
  val trees: IdentityHashMap[Code, Tree] = IdentityHashMap()
  val root: Code =
    Code(Form.Block, Role.Other, Extent(0, job.report.subject.text.length), "", 0, read(parsed, Role.Statement).sortBy(_.span.from))

  /** A tree that the parser added is replaced by the written trees inside it. */
  private def read(tree: Tree, role: Role): List[Code] =
    def all(role: Role, parts: Tree*) = parts.toList.flatMap(read(_, role))
    def as(form: Form, name: Name, parts: List[Code]) =
      val code = Code(form, role, Extent(tree.span.start, tree.span.end), name.toString, tree.span.point, parts)
      trees.put(code, tree)
      List(code)
    def plain(form: Form, parts: List[Code]) = as(form, nme.EMPTY, parts)
    def members(template: Template) =
      all(Role.Other, template.constr.leadingTypeParams*) ++ all(Role.Statement, template.constr.termParamss.flatten*) ++
        all(Role.Parent, template.parents*) ++ all(Role.Statement, template.body*)

    tree match
      case _ if tree.isEmpty                                 => Nil
      case PackageDef(_, statements)                         => all(role, statements*)
      case ModuleDef(name, template) if isWrapper(name)      => all(role, template.body*)
      case _ if !tree.span.exists || tree.span.isZeroExtent  => all(role, childrenOf(tree)*)
      case Parens(inner)                                     => read(inner, role)
      case InfixOp(left, operator, right) if operator.isTerm => read(desugar.binop(left, operator, right).withSpan(tree.span), role)
      case PostfixOp(operand, operator) if operator.isTerm && operator.name != nme.WILDCARD && operator.name != nme.raw.STAR =>
        read(desugar(tree), role)
      case _: (ForYield | ForDo)              => read(desugar(tree), role)
      case _: (Literal | Number)              => plain(Form.Literal, Nil)
      case Ident(name)                        => as(Form.Name, name, Nil)
      case Select(New(made), nme.CONSTRUCTOR) => as(Form.New, nameIn(made), all(Role.Type, made))
      case Select(receiver, name)             => as(Form.Select, name, all(Role.Receiver, receiver))
      case Apply(function, arguments)         => plain(Form.Call, all(Role.Function, function) ++ all(Role.Argument, arguments*))
      case TypeApply(function, arguments)     => plain(Form.TypeCall, all(Role.Function, function) ++ all(Role.Type, arguments*))
      case NamedArg(name, value)              => as(Form.NamedArgument, name, all(Role.Body, value))
      case Function(parameters, body) if tree.isTerm && role != Role.Type =>
        plain(Form.Lambda, all(Role.Parameter, parameters*) ++ all(Role.Body, body))
      case If(condition, yes, no)        => plain(Form.If, all(Role.Condition, condition) ++ all(Role.Branch, yes, no))
      case Match(selector, cases)        => plain(Form.Match, all(Role.Selector, selector) ++ all(Role.Branch, cases*))
      case CaseDef(pattern, guard, body) =>
        plain(Form.Case, all(Role.Pattern, pattern) ++ all(Role.Condition, guard) ++ all(Role.Body, body))
      case Block(Nil, last) if !last.isEmpty     => read(last, role)
      case Block(statements, last)               => plain(Form.Block, all(Role.Statement, statements*) ++ all(Role.Result, last))
      case Assign(Apply(target, indices), value) =>
        val update = Select(target, nme.update).withSpan(target.span)
        read(Apply(update, indices :+ value).withSpan(tree.span), role)
      case Assign(target, value)                          => plain(Form.Assignment, all(Role.Target, target) ++ all(Role.Body, value))
      case Typed(value, ascribed)                         => plain(Form.Ascription, all(Role.Body, value) ++ all(Role.Type, ascribed))
      case Return(value, _)                               => plain(Form.Return, all(Role.Body, value))
      case ParsedTry(body, Match(EmptyTree, cases), last) =>
        plain(Form.Try, all(Role.Body, body) ++ all(Role.Branch, cases*) ++ all(Role.Other, last))
      case ParsedTry(body, handler, last) => plain(Form.Try, all(Role.Body, body) ++ all(Role.Other, handler, last))
      case WhileDo(test, body)            => plain(Form.Loop, all(Role.Condition, test) ++ all(Role.Statement, body))
      case Import(path, _)                => plain(Form.Import, all(Role.Other, path))
      case Bind(name, pattern)            => as(Form.Value, name, all(Role.Other, pattern))
      case value: ValDef                  => as(Form.Value, value.name, all(Role.Type, value.tpt) ++ all(Role.Body, value.rhs))
      case method: DefDef                 =>
        val (types, parameters) = method.paramss.flatten.partition(_.isInstanceOf[TypeDef])
        as(
          Form.Method,
          method.name,
          all(Role.Other, types*) ++ all(Role.Parameter, parameters*) ++ all(Role.Type, method.tpt) ++ all(Role.Body, method.rhs)
        )
      case New(template: Template)             => plain(Form.Class, members(template))
      case ModuleDef(name, template)           => as(Form.Class, name, members(template))
      case TypeDef(name, template: Template)   => as(Form.Class, name, members(template))
      case TypeDef(name, meaning)              => as(Form.TypeDefinition, name, all(Role.Type, meaning))
      case PatDef(_, patterns, declared, body) =>
        plain(Form.Other, all(Role.Pattern, patterns*) ++ all(Role.Type, declared) ++ all(Role.Body, body))
      case _ => plain(Form.Other, all(Role.Other, childrenOf(tree)*))

  /** The object around a whole worksheet, or the one around its top-level values and statements. */
  private def isWrapper(name: Name): Boolean = name.toString == job.report.subject.wrapper || name.isPackageObjectName

  private def childrenOf(tree: Tree): List[Tree] =
    val collector = new UntypedTreeAccumulator[List[Tree]]:
      def apply(found: List[Tree], child: Tree)(using Context): List[Tree] = child :: found
    collector.foldOver(Nil, tree).reverse

  private def nameIn(made: Tree): Name = made match
    case AppliedTypeTree(constructor, _) => nameIn(constructor)
    case named: NameTree                 => named.name
    case _                               => nme.EMPTY
