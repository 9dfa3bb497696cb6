def shout(contact: Contact): String =
  contact.nickname.toUpperCase

def setting(key: String): Option[String] =
  Some(System.getProperty(key))
