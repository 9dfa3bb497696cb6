class Keymap[K, V](val bindings: PartialFunction[K, V]) {
  def plus(more: PartialFunction[K, V]): Keymap[K, V] =
    new Keymap(bindings.orElse(more))

  def press(key: K, unbound: K => V): V = bindings.applyOrElse(key, unbound)
}
