import dotty.tools.dotc.{Compiler, ScalacCommand}
import dotty.tools.dotc.core.Comments.{ContextDoc, ContextDocstrings}
import dotty.tools.dotc.core.Contexts.ContextBase
import dotty.tools.dotc.reporting.StoreReporter
import dotty.tools.dotc.util.SourceFile
import dotty.tools.io.VirtualDirectory
import java.io.{BufferedReader, InputStreamReader}
import java.util.Base64

/** One reused scalac. For each line of Base64, a source file, it prints whether that compiles. */
object Bare:
  def main(options: Array[String]): Unit =
    val output = VirtualDirectory("(memory)")
    val root = ContextBase().initialCtx.fresh
    root.setSettings(ScalacCommand.distill(options, root.settings)(root.settingsState)(using root).sstate)
    root.setSetting(root.settings.outputDir, output)
    val compiler = new Compiler
    BufferedReader(InputStreamReader(System.in)).lines.forEach: line =>
      output.clear()
      val reporter = StoreReporter()
      val text = String(Base64.getDecoder.decode(line), "UTF-8")
      val context = root.fresh.setReporter(reporter).setProperty(ContextDoc, ContextDocstrings())
      compiler.newRun(using context).compileSources(List(SourceFile.virtual("Sheet.scala", text)))
      println(!reporter.hasErrors)
