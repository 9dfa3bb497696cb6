trait Editor {
  def save(): Any
  def restore(snapshot: Any): Unit
}

class TextEditor extends Editor {
  var text: String = ""
  def save(): Any = text
  def restore(snapshot: Any): Unit = text = snapshot.asInstanceOf[String]
}

def backUp(editor: Editor): Any = editor.save()
