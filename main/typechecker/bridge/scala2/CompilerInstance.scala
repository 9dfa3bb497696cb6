package tutor

import java.io.File
import scala.collection.mutable
import scala.reflect.internal.util.BatchSourceFile
import scala.reflect.io.{AbstractFile, VirtualDirectory}
import scala.tools.nsc.Settings
import scala.tools.nsc.reporters.StoreReporter

final class CompilerInstance(setup: Setup) extends Instance {
  private val output = new VirtualDirectory("(memory)", None)
  private val settings = readSettings()
  private val messages = new StoreReporter(settings)
  private val global = new TutorGlobal(settings, messages)

  def hasPackageClause(text: String): Boolean = global.hasPackageToken(text)

  def compile(report: Report, files: Set[Source], admit: OwnPackages => Unit): Unit = {
    output.clear()
    messages.reset()
    val run = global.newRun(report, files, admit)
    // Bad plugins and their options show only now.
    if (messages.hasErrors) throw new BadOptions(messages.infos.map(_.msg).mkString("\n"))
    run.compileSources(report.request.sources.map(source => new BatchSourceFile(source.name, source.text)))
    global.reportMessages()
    if (report.request.emit) addFiles(report, output, "")
    if (!global.packages.isMixed) global.forget(global.packages)
  }

  def close(): Unit = global.close()

  private def addFiles(report: Report, folder: AbstractFile, prefix: String): Unit =
    for (file <- folder)
      if (file.isDirectory) addFiles(report, file, prefix + file.name + "/")
      else report.addFile(prefix + file.name, file.toByteArray)

  private def readSettings(): Settings = {
    val errors = mutable.ListBuffer.empty[String]
    val result = new Settings(error => errors += error)
    val noFixAdvertising = if (result.lookupSetting("-quickfix").isDefined) List("-quickfix:silent") else Nil
    val always = List("-deprecation", "-feature", "-unchecked", "-Yrangepos") ++ noFixAdvertising
    val (_, unread) = result.processArguments(always ++ setup.plugins.map("-Xplugin:" + _) ++ setup.options, processAll = true)
    if (errors.nonEmpty) throw new BadOptions(errors.mkString("\n"))
    if (unread.nonEmpty) throw new BadOptions(s"bad option: '${unread.head}'")
    result.classpath.value = setup.classpath.mkString(File.pathSeparator)
    result.outputDirs.setSingleOutput(output)
    result
  }
}
