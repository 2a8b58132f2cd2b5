package org.cookbook4j.timemoney.holiday;

import java.util.ArrayList;
import java.util.List;

/** The properties between a BEGIN and its END in an iCalendar file. */
final class Component {
  private final List<Property> properties = new ArrayList<>();

  void add(Property property) {
    properties.add(property);
  }

  List<Property> all(String name) {
    return properties.stream().filter(property -> property.is(name)).toList();
  }

  Property first(String name) {
    for (Property property : properties) {
      if (property.is(name)) {
        return property;
      }
    }
    return Property.ABSENT;
  }

  boolean has(String name) {
    return first(name).is(name);
  }

  /** Returns the value of the first property of a name, or an empty text. */
  String value(String name) {
    return first(name).value();
  }
}
