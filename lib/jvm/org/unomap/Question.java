package org.unomap;

/** What is asked about a snapshot: each has a subject and roots. As in questions.h. */
enum Question {
  /** A type; the value. */
  VALUE,
  /** A method; the arguments. */
  REQUEST,
  /** A method; the result and then the arguments. */
  REPLY,
  /** A method; what is thrown. */
  THROWN,
  /** A service, unless the snapshot lists properties; the name and the value. */
  PROPERTY,
  /** Likewise; the list. */
  PROPERTIES,
}
