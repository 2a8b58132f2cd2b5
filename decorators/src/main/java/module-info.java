/** Method decorators for plain Java, with no container, agent or JVM flag. */
module org.cookbook4j.decorators {
  requires static com.esotericsoftware.kryo;
  requires static org.jspecify;
  requires transitive java.sql;
  requires java.management;
  requires net.bytebuddy;
  requires org.cookbook4j.common;

  exports org.cookbook4j.decorators;
}
