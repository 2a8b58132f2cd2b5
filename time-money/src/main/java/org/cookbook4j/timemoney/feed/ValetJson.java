package org.cookbook4j.timemoney.feed;

import static org.cookbook4j.common.Messages.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads {@code {"observations": [{"d": "2021-03-04", "FXUSDCAD": {"v": "1.2637"}}]}}. It is the
 * only class that links to Jackson.
 */
final class ValetJson {
  private ValetJson() {}

  static void read(String text, Quotes quotes) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = json.getText().equals("observations");
        if (json.nextToken() == JsonToken.START_ARRAY && wanted) {
          readObservations(json, quotes);
        } else {
          json.skipChildren();
        }
      }
      if (json.nextToken() != null) {
        throw new IOException("there is more after the JSON");
      }
    } catch (JsonProcessingException e) {
      throw new IOException("the JSON is malformed: " + quote(e.getOriginalMessage()), e);
    }
  }

  private static void readObservations(JsonParser json, Quotes quotes) throws IOException {
    while (json.nextToken() == JsonToken.START_OBJECT) {
      Map<String, String> fields = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (fields.size() > Quotes.MOST_SERIES) {
          throw new IOException("an observation has over " + Quotes.MOST_SERIES + " series");
        }
        String name = json.getText();
        fields.put(name, json.nextToken() == JsonToken.START_OBJECT ? valueIn(json) : scalar(json));
      }
      LocalDate day = Quotes.day(fields.getOrDefault("d", ""));
      for (Map.Entry<String, String> field : fields.entrySet()) {
        quotes.addValet(day, field.getKey(), field.getValue());
      }
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw new IOException("an observation is not an object");
    }
  }

  private static String valueIn(JsonParser json) throws IOException {
    String value = "";
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean wanted = json.getText().equals("v");
      json.nextToken();
      String text = scalar(json);
      value = wanted ? text : value;
    }
    return value;
  }

  /** Returns a value as it is written, so that a number never passes through a double. */
  private static String scalar(JsonParser json) throws IOException {
    String text = json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
    json.skipChildren();
    return text;
  }
}
