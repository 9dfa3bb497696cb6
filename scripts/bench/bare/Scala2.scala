import java.io.{BufferedReader, InputStreamReader}
import java.util.Base64
import scala.reflect.internal.util.BatchSourceFile
import scala.reflect.io.VirtualDirectory
import scala.tools.nsc.{Global, Settings}
import scala.tools.nsc.reporters.StoreReporter

/** One reused scalac. For each line of Base64, a source file, it prints whether that compiles. */
object Bare {
  def main(options: Array[String]): Unit = {
    val output = new VirtualDirectory("(memory)", None)
    val settings = new Settings
    settings.processArguments(options.toList, processAll = true)
    settings.outputDirs.setSingleOutput(output)
    val reporter = new StoreReporter(settings)
    val global = new Global(settings, reporter)
    new BufferedReader(new InputStreamReader(System.in)).lines.forEach { line =>
      output.clear()
      reporter.reset()
      val text = new String(Base64.getDecoder.decode(line), "UTF-8")
      new global.Run().compileSources(List(new BatchSourceFile("Sheet.scala", text)))
      println(!reporter.hasErrors)
    }
  }
}
