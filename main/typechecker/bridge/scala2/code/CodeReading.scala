package tutor

import java.util.IdentityHashMap
import tutor.code.{Code, Form, Role}

trait CodeReading { self: TutorGlobal =>

  /** Turns the parser's trees into `Code`, and remembers the tree of each piece. */
  final class CodeReader(parsed: Tree) {
    val trees: IdentityHashMap[Code, Tree] = new IdentityHashMap
    val root: Code =
      new Code(Form.Block, Role.Other, Extent(0, report.subject.text.length), "", 0, read(parsed, Role.Statement).sortBy(_.span.from))

    /** A tree that the parser added is replaced by the written trees inside it. */
    private def read(tree: Tree, role: Role): List[Code] = {
      def all(role: Role, parts: Tree*) = parts.toList.flatMap(read(_, role))
      def as(form: Form, name: Name, parts: List[Code]) = {
        val code = new Code(form, role, extentOf(tree.pos), name.dropLocal.decoded, tree.pos.point, parts)
        trees.put(code, tree)
        List(code)
      }
      def plain(form: Form, parts: List[Code]) = as(form, nme.EMPTY, parts)

      if (tree.isEmpty && !tree.isInstanceOf[ValDef]) Nil
      else if (!isWritten(tree.pos) || tree.isInstanceOf[PackageDef] || tree.isInstanceOf[Template]) all(role, tree.children: _*)
      else
        tree match {
          case _: Literal                         => plain(Form.Literal, Nil)
          case Ident(name)                        => as(Form.Name, name, Nil)
          case Select(New(made), nme.CONSTRUCTOR) => as(Form.New, nameIn(made), all(Role.Type, made))
          case Select(receiver, name)             => as(Form.Select, name, all(Role.Receiver, receiver))
          case Apply(function, arguments)         => plain(Form.Call, readCallee(function, tree) ++ all(Role.Argument, arguments: _*))
          case TypeApply(function, arguments)     => plain(Form.TypeCall, all(Role.Function, function) ++ all(Role.Type, arguments: _*))
          case Function(parameters, body)         => plain(Form.Lambda, all(Role.Parameter, parameters: _*) ++ all(Role.Body, body))
          case If(condition, yes, no)             => plain(Form.If, all(Role.Condition, condition) ++ all(Role.Branch, yes, no))
          case Match(selector, cases)             => plain(Form.Match, all(Role.Selector, selector) ++ all(Role.Branch, cases: _*))
          case CaseDef(pattern, guard, body)      =>
            plain(Form.Case, all(Role.Pattern, pattern) ++ all(Role.Condition, guard) ++ all(Role.Body, body))
          case Block(List(left: ValDef), Apply(operator: Select, _)) if left.mods.isArtifact =>
            plain(Form.Call, all(Role.Function, operator) ++ all(Role.Argument, left.rhs))
          case Block(statements, last) => plain(Form.Block, all(Role.Statement, statements: _*) ++ all(Role.Result, last))
          case Assign(target, value)   => plain(Form.Assignment, all(Role.Target, target) ++ all(Role.Body, value))
          case Typed(value, ascribed)  => plain(Form.Ascription, all(Role.Body, value) ++ all(Role.Type, ascribed))
          case Return(value)           => plain(Form.Return, all(Role.Body, value))
          case Try(body, cases, last)  => plain(Form.Try, all(Role.Body, body) ++ all(Role.Branch, cases: _*) ++ all(Role.Other, last))
          case LabelDef(_, _, If(test, body, _))             => plain(Form.Loop, all(Role.Condition, test) ++ all(Role.Statement, body))
          case LabelDef(_, _, body)                          => plain(Form.Loop, all(Role.Statement, body))
          case Import(path, _)                               => plain(Form.Import, all(Role.Other, path))
          case Bind(name, pattern)                           => as(Form.Value, name, all(Role.Other, pattern))
          case ValDef(_, name, declared, body)               => as(Form.Value, name, all(Role.Type, declared) ++ all(Role.Body, body))
          case DefDef(_, name, types, lists, declared, body) =>
            as(
              Form.Method,
              name,
              all(Role.Other, types: _*) ++ all(Role.Parameter, lists.flatten: _*) ++ all(Role.Type, declared) ++ all(Role.Body, body)
            )
          case definition: ImplDef =>
            val (parents, members) = (definition.impl.parents, definition.impl.body)
            val types = definition.children.filter(_.isInstanceOf[TypeDef])
            as(Form.Class, definition.name, all(Role.Other, types: _*) ++ all(Role.Parent, parents: _*) ++ all(Role.Statement, members: _*))
          case TypeDef(_, name, types, meaning) => as(Form.TypeDefinition, name, all(Role.Other, types: _*) ++ all(Role.Type, meaning))
          case NamedArgument(name, value)       => as(Form.NamedArgument, name, all(Role.Body, value))
          case _                                => plain(Form.Other, all(Role.Other, tree.children: _*))
        }
    }

    /** The parser gives no range to the constructor of a `new`, or to the `Tuple2` of a pair. */
    private def readCallee(function: Tree, call: Tree): List[Code] = function match {
      case Select(New(made), _) if !isWritten(function.pos) =>
        val code = new Code(
          Form.New,
          Role.Function,
          extentOf(call.pos),
          nameIn(made).decoded,
          made.pos.pointOrElse(call.pos.point),
          read(made, Role.Type)
        )
        trees.put(code, function)
        List(code)
      case _ => read(function, Role.Function)
    }

    private def nameIn(made: Tree): Name = made match {
      case AppliedTypeTree(constructor, _) => nameIn(constructor)
      case named: NameTree                 => named.name
      case _                               => nme.EMPTY
    }
  }

  /** Its class has one name in 2.12 and another in 2.13. */
  private object NamedArgument {
    def unapply(tree: Tree): Option[(Name, Tree)] = tree.children match {
      case List(Ident(name), value) if tree.productPrefix.endsWith("NamedArg") => Some((name, value))
      case _                                                                   => None
    }
  }
}
