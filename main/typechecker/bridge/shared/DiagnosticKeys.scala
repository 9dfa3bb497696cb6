package tutor

import tutor.variance.{Comparison, ParameterUse, VarianceErrors}

/** Some facts are gathered after typing, but name diagnostics of later phases. They get those keys when the run has ended. */
object DiagnosticKeys {
  def addTo(facts: List[Data], diagnostics: List[Reported], text: String): List[Data] = {
    val patterns = new PatternMessages(facts.collect { case site: PatternSite => site }, diagnostics)
    val variance =
      new VarianceErrors(facts.collect { case comparison: Comparison => comparison }, diagnostics.filter(_.severity == "error"), text)
    facts.map {
      case site: PatternSite      => patterns.addTo(site)
      case comparison: Comparison => variance.addTo(comparison)
      case use: ParameterUse      => variance.addTo(use)
      case other                  => other
    }
  }
}
