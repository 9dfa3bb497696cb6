// Runs `action`. If it throws an E, gives `fallback`. Other exceptions pass through.
def rescue[E <: Throwable](fallback: Int)(action: () => Int): Int =
  try action()
  catch { case _: E => fallback }
