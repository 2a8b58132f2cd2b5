package org.cookbook4j.files;

/** What a file holds, as {@link Documents#format} tells it from the content. */
public enum DocumentFormat {
  /** An OpenDocument text, zipped or flat. */
  ODT,
  /** An OpenDocument spreadsheet, zipped or flat. */
  ODS,
  /** An OpenDocument presentation, zipped or flat. */
  ODP,
  /** A Word document in XML: zipped as since 2007, or in one file. */
  DOCX,
  /**
   * A document of Word 6 to 2003. Other binary Office files that are no workbook also get this
   * format, and are refused when they are read.
   */
  DOC,
  /** A PDF. */
  PDF,
  /** A web page or a fragment of one. */
  HTML,
  /** Any other text. */
  TEXT,
  /**
   * An Excel workbook of 2007 or later.
   *
   * @since 0.2.0
   */
  XLSX,
  /**
   * An earlier Excel workbook, binary or in the XML of 2003.
   *
   * @since 0.2.0
   */
  XLS,
  /**
   * A PowerPoint presentation of 2007 or later.
   *
   * @since 0.2.0
   */
  PPTX,
  /**
   * Rich Text Format.
   *
   * @since 0.2.0
   */
  RTF,
  /**
   * An EPUB book.
   *
   * @since 0.2.0
   */
  EPUB,
  /**
   * A mail, a mailbox in the mbox format, or a web page saved as MHTML.
   *
   * @since 0.2.0
   */
  MAIL
}
