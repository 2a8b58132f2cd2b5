package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.files.office.Xml.Element;

/** Follows OpenDocument's form controls and Word's form fields in it, to show their state. */
final class OdfForms {
  private final Map<String, String> valueOfControl = new HashMap<>();
  private FormField field = new FormField();
  private String list = "";

  /** Returns what the start of an element shows. */
  String start(Element element) throws IOException {
    switch (element.name()) {
      case "form:checkbox" ->
          valueOfControl.put(
              element.get("id"), FormField.box(element.get("current-state").equals("checked")));
      case "form:radio" ->
          valueOfControl.put(
              element.get("id"), FormField.box(element.get("current-selected").equals("true")));
      case "form:text", "form:textarea", "form:combobox", "form:formatted-text", "form:date" ->
          valueOfControl.put(element.get("id"), element.get("current-value"));
      case "form:listbox" -> list = element.get("id");
      case "form:option" -> {
        if (element.get("current-selected").equals("true")) {
          valueOfControl.put(list, element.get("label"));
        }
      }
      case "drawing:control" -> {
        return valueOfControl.getOrDefault(element.get("control"), "");
      }
      case ":fieldmark" -> {
        field = new FormField();
        if (element.get("type").endsWith("FORMCHECKBOX")) {
          field.kind = FormField.Kind.BOX;
        } else if (element.get("type").endsWith("FORMDROPDOWN")) {
          field.kind = FormField.Kind.LIST;
        }
      }
      case ":param" -> readSetting(element);
      default -> {}
    }
    return "";
  }

  /** Returns what the end of an element shows. */
  String end(Element element) {
    return element.name().equals(":fieldmark") ? field.value().orElse("") : "";
  }

  private void readSetting(Element setting) throws IOException {
    switch (setting.get("name")) {
      case "Checkbox_Checked" -> field.result = setting.get("value").equals("true") ? 1 : 0;
      case "Dropdown_Selected" -> field.result = setting.number("value", 0);
      case "Dropdown_ListEntry" -> field.entries.add(setting.get("value"));
      default -> {}
    }
  }
}
