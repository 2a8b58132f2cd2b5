package org.cookbook4j.files;

/** What a file holds, as {@link Documents#format} tells it from the content. */
public enum DocumentFormat {
  /** An OpenDocument text, zipped or flat. */
  ODT,
  /** An OpenDocument spreadsheet, zipped or flat. */
  ODS,
  /** An OpenDocument presentation, zipped or flat. */
  ODP,
  /** A Word document of 2007 or later. */
  DOCX,
  /** A compound file, as Word 97 to 2003 saves; only reading it shows whether it is Word's. */
  DOC,
  /** A PDF. */
  PDF,
  /** A web page or a fragment of one, whose text the text chapter extracts. */
  HTML,
  /** Any other text. */
  TEXT
}
