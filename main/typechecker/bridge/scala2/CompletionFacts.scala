package tutor

import scala.collection.mutable

trait CompletionFacts { self: TutorGlobal =>

  /** Finds what could replace the marker: members after a dot, and otherwise the names in scope. */
  final class CompletionCollector extends Collector {
    private val markerAt = report.subject.text.indexOf(Editor.CompletionMarker)
    private var wantsTypes = false
    private var isImport = false

    /** Where the tree before the dot ends. */
    private var qualifierEnd = Option.empty[Int]
    private var hasMarker = false
    private var qualifier = Option.empty[(Tree, Type)]
    private var context = Option.empty[analyzer.Context]

    override def afterParser(unit: CompilationUnit): Unit = unit.body.foreach {
      case tree: RefTree if tree.name.toString == Editor.CompletionMarker =>
        hasMarker = true
        wantsTypes = tree.name.isTypeName
        if (tree.qualifier.pos.isRange) qualifierEnd = Some(tree.qualifier.pos.end)
      case Import(path, selectors) if path.pos.isRange && selectors.exists(_.name.toString == Editor.CompletionMarker) =>
        hasMarker = true
        isImport = true
        qualifierEnd = Some(path.pos.end)
      case _ => ()
    }

    override def typed(tree: Tree, tpe: Type, where: analyzer.Context, expected: Type): Unit =
      if (hasMarker && isWritten(tree.pos) && where.openImplicits.isEmpty) qualifierEnd match {
        case Some(end) =>
          // The widest tree that ends there, as first typed: later attempts have been converted.
          val isWider = qualifier.forall(_._1.pos.start > tree.pos.start) || qualifier.exists(_._2.isInstanceOf[MethodType])
          if (tree.pos.end == end && tpe != null && !tpe.isErroneous && isWider) {
            qualifier = Some((tree, tpe))
            context = Some(where)
          }
        case None => if (tree.pos.start == markerAt) context = Some(where)
      }

    def afterTyper(unit: CompilationUnit): List[Data] = context.toList.flatMap { where =>
      val found = qualifier.fold(inScope(where)) { case (tree, tpe) => members(tree, tpe, where) }
      for {
        (name, symbol, owner) <- found
        if isImport || (if (wantsTypes) symbol.isType || symbol.hasPackageFlag else symbol.isTerm)
        if !symbol.isConstructor && !symbol.isSetter && !symbol.isArtifact && !symbol.isError
      } yield describe(name, symbol, owner)
    }

    private def members(tree: Tree, tpe: Type, where: analyzer.Context): List[(Name, Symbol, Type)] = {
      def of(owner: Type) = owner.members.toList
        .filter(member => member.owner.hasPackageFlag || where.isAccessible(member, owner))
        .map(member => (member.name, member, owner))
      val value = tpe.finalResultType
      val own = of(value)
      val names = own.map(_._1).toSet
      own ++ (if (isImport || tree.symbol != null && tree.symbol.hasPackageFlag) Nil
              else conversions(tree, value, where).flatMap(of).filterNot(each => names(each._1)))
    }

    private def conversions(tree: Tree, value: Type, where: analyzer.Context): List[Type] = {
      val silent = where.makeImplicit(reportAmbiguousErrors = false)
      val argument =
        Ident(TermName("argument")).setType(value.widen).setSymbol(NoSymbol.newValue(TermName("argument")).setInfo(value.widen))
      val search = new analyzer.ImplicitSearch(tree, definitions.functionType(List(value.widen), definitions.AnyTpe), true, silent)
      search.allImplicits.flatMap { view =>
        val applied = analyzer.newTyper(silent).silent(_.typed(Apply(view.tree.duplicate, List(argument))), reportAmbiguousErrors = false)
        applied.fold(List.empty[Type])(result => List(result.tpe.finalResultType))
      }
    }

    private def inScope(where: analyzer.Context): List[(Name, Symbol, Type)] = {
      val found = mutable.ListBuffer.empty[(Name, Symbol, Type)]
      val hidden = mutable.Set.empty[Name]
      def add(level: List[(Name, Symbol, Type)]): Unit = {
        found ++= level.filterNot(each => hidden(each._1.dropLocal))
        hidden ++= level.map(_._1.dropLocal)
      }
      for (outer <- where.enclosingContextChain) {
        if (outer.owner.isClass && outer.enclClass == outer)
          add(outer.prefix.members.toList.map(member => (member.name, member, outer.prefix)))
        else if (!outer.owner.isClass) add(outer.scope.toList.map(local => (local.name, local, NoPrefix)))
      }
      for (imported <- where.imports if imported.qual.tpe != null) {
        val renamed =
          imported.tree.selectors.flatMap(selector => Option(selector.rename)).flatMap(name => List(name.toTermName, name.toTypeName))
        val names = (imported.qual.tpe.members.toList.map(_.name) ++ renamed).distinct
        add(
          for (name <- names; symbol <- imported.importedSymbol(name).alternatives if symbol != NoSymbol)
            yield (name, symbol, imported.qual.tpe)
        )
      }
      found.toList
    }

    private def describe(name: Name, symbol: Symbol, owner: Type): Editor.Candidate = {
      // Reading a class's details would load every class of a package.
      val kind =
        if (symbol.hasPackageFlag) "package"
        else if (symbol.isModule) "object"
        else if (symbol.isClass) "class"
        else if (symbol.isType) "type"
        else if (isVar(symbol)) "variable"
        else if (symbol.isMethod && !symbol.isGetter) "method"
        else "value"
      val detail = if (symbol.isType || symbol.isModule) "" else afterName(if (owner == NoPrefix) symbol.info else owner.memberType(symbol))
      Editor.Candidate(name.dropLocal.decoded, kind, detail.stripPrefix(": "))
    }
  }
}
