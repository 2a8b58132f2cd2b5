/** Internal code that several chapters share. Not an API. */
@SuppressWarnings("module") // The chapters are compiled after this module.
module org.cookbook4j.common {
  requires static org.jspecify;

  exports org.cookbook4j.common to
      org.cookbook4j.text,
      org.cookbook4j.files,
      org.cookbook4j.timemoney,
      org.cookbook4j.shortcuts,
      org.cookbook4j.sorting,
      org.cookbook4j.oop,
      org.cookbook4j.algorithms,
      org.cookbook4j.iterators,
      org.cookbook4j.decorators,
      org.cookbook4j.debugging;
  exports org.cookbook4j.common.html to
      org.cookbook4j.text,
      org.cookbook4j.files;
  exports org.cookbook4j.common.records to
      org.cookbook4j.files,
      org.cookbook4j.oop,
      org.cookbook4j.iterators;
  exports org.cookbook4j.common.sql to
      org.cookbook4j.iterators,
      org.cookbook4j.decorators;
  exports org.cookbook4j.common.objects to
      org.cookbook4j.iterators,
      org.cookbook4j.shortcuts,
      org.cookbook4j.oop,
      org.cookbook4j.decorators,
      org.cookbook4j.debugging;
}
