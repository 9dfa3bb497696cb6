package tutor

import dotty.tools.dotc.{CompilationUnit, Run, ScalacCommand}
import dotty.tools.dotc.config.{JavaPlatform, Platform}
import dotty.tools.dotc.core.Comments.{Comment, ContextDoc}
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.MacroClassLoader
import dotty.tools.dotc.core.Symbols.Symbol
import dotty.tools.dotc.parsing.{Parser, Scanners, Tokens}
import dotty.tools.dotc.reporting.StoreReporter
import dotty.tools.dotc.util.{ScriptSourceFile, SourceFile}
import dotty.tools.io.{AbstractFile, VirtualDirectory}
import java.io.File
import java.util.WeakHashMap

/** scalac would list the JDK and the jars anew for each run, which is an eighth of a warm check. */
private final class SharedPlatformBase extends ContextBase:
  private val shared = JavaPlatform()
  override protected def newPlatform(using Context): Platform = shared

final class CompilerInstance(setup: Setup) extends Instance:
  private val output = VirtualDirectory("(memory)")
  private val compiler = TutorCompiler()
  private val comments = WeakHashMap[Symbol, Comment]()

  // Import suggestions search whatever packages earlier runs happened to load.
  private val always = List("-deprecation", "-feature", "-color:never", "-pagewidth:240", "-Ximport-suggestion-timeout:0")

  private val (root, optionWarnings) =
    val context = SharedPlatformBase().initialCtx.fresh
    val arguments = List("-classpath", setup.classpath.mkString(File.pathSeparator)) ++
      always.filterNot(flag => setup.options.exists(_.takeWhile(_ != ':') == flag.takeWhile(_ != ':'))) ++
      setup.plugins.map("-Xplugin:" + _) ++ setup.options
    val summary = ScalacCommand.distill(arguments.toArray, context.settings)(context.settingsState)(using context)
    if summary.errors.nonEmpty then throw BadOptions(summary.errors.mkString("\n"))
    context.setSettings(summary.sstate)
    context.setSetting(context.settings.outputDir, output)
    context.setSetting(context.settings.XreadComments, true)
    (MacroClassLoader.init(context), summary.warnings)

  def hasPackageClause(text: String): Boolean =
    val scanner = Scanners.Scanner(sourceFile("", text))(using root.fresh.setReporter(StoreReporter()))
    while scanner.token != Tokens.EOF && scanner.token != Tokens.PACKAGE do scanner.nextToken()
    scanner.token == Tokens.PACKAGE

  def compile(report: Report, files: Set[Source], admit: OwnPackages => Unit): Unit =
    output.clear()
    optionWarnings.foreach(report.addDiagnostic("warning", _, None, None))
    val job = Job(report, files, admit)
    val start = root.fresh.setReporter(Messages(job)).setProperty(Job.Key, job).setProperty(ContextDoc, DocComments(comments))
    if report.request.typeOnly then start.setSetting(start.settings.YstopAfter, List(ExportFacts.name))
    val project = report.request.project
    if project.exists(_.outlineOnly) then start.setSetting(start.settings.YstopAfter, List(Parser.name))
    if project.exists(_.outputFolder.isEmpty) then start.setProgressCallback(Stages(report, start.base))
    val folder = project.flatMap(_.outputFolder)
    for path <- folder do MacroClassLoader.init(start.setSetting(start.settings.outputDir, AbstractFile.getDirectory(path)))
    var run = compiler.newRun(using start)
    val context = job.watch(run.runContext.fresh)
    val sources = report.request.sources.map(source => sourceFile(source.name, source.text))
    run.compileUnits(sources.map(CompilationUnit(_)(using context)), context)
    while run.suspendedUnits.nonEmpty && !start.reporter.hasErrors do
      if folder.isEmpty then throw Refused("macro-not-compiled", "A macro must be compiled before the code that uses it.")
      gatherLateFacts(job)
      run = compileSuspended(run, start)
    gatherLateFacts(job)
    if report.request.emit then addFiles(report, output, "")
    if !job.packages.isMixed then Packages.forget(job.packages)(using run.runContext)

  private def gatherLateFacts(job: Job): Unit =
    for each <- job :: job.ofSubjects.values.toList do
      each.lateFacts.reverse.foreach(_())
      each.lateFacts = Nil

  /** As scalac does, it compiles the callers of the project's own macros once those are in the output folder. */
  private def compileSuspended(earlier: Run, start: Context): Run =
    val run = compiler.newRun(using MacroClassLoader.init(start.fresh))
    run.compileSuspendedUnits(earlier.suspendedUnits.toList, !earlier.suspendedAtTyperPhase)
    run

  def close(): Unit = ()

  /** scalac blanks a `#!` header as it reads a file, which a virtual one never is. */
  private def sourceFile(name: String, text: String): SourceFile =
    val plain = SourceFile.virtual(name, text)
    if ScriptSourceFile.hasScriptHeader(plain.content) then
      SourceFile.virtual(name, String(ScriptSourceFile(plain.file, text.toCharArray).content))
    else plain

  private def addFiles(report: Report, folder: AbstractFile, prefix: String): Unit =
    for file <- folder.iterator do
      if file.isDirectory then addFiles(report, file, prefix + file.name + "/")
      else report.addFile(prefix + file.name, file.toByteArray)
