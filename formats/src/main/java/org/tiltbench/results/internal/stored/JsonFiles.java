package org.tiltbench.results.internal.stored;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.TextFile;

/** JSON in and out, strictly: a missing or mistyped value is an error, never a zero. */
public final class JsonFiles {
  public static final int FORMAT_VERSION = 1;

  private static final int DEEPEST_NESTING = 32;
  private static final long MOST_TOKENS = 20_000_000;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(DEEPEST_NESTING)
                          .maxTokenCount(MOST_TOKENS)
                          .build())
                  .build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private JsonFiles() {}

  public static String text(Object value) {
    try {
      return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** On one line, for a journal or another process. */
  public static String line(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The inverse of {@link #line}, within one build. */
  public static <T> T fromLine(String line, Class<T> type) {
    try {
      return MAPPER.readValue(line, type);
    } catch (JsonProcessingException e) {
      throw new Interruption("a stored trial cannot be read: " + e.getOriginalMessage(), e);
    }
  }

  public static JsonNode tree(TextFile file) {
    try {
      return MAPPER.readTree(file.text());
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /** Hands over each object of a list with its line, so that a bad one is refused at once. */
  public static void forEachObject(TextFile file, String kind, ObjLongConsumer<JsonNode> reader) {
    try (JsonParser parser = MAPPER.createParser(file.text())) {
      boolean list = parser.nextToken() == JsonToken.START_ARRAY;
      while (list && parser.nextToken() == JsonToken.START_OBJECT) {
        int line = parser.currentTokenLocation().getLineNr();
        reader.accept(
            MAPPER
                .reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(parser),
            line);
      }
      if (parser.currentToken() != JsonToken.END_ARRAY || parser.nextToken() != null) {
        throw file.refusal(
            parser.currentTokenLocation().getLineNr(),
            "not a " + kind + ", which is one list of objects");
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  private static RefusedFileException refusal(TextFile file, IOException failure) {
    if (failure instanceof StreamConstraintsException limit) {
      return new RefusedFileException(
          file.path()
              + ": past a limit: "
              + limit.getOriginalMessage().replaceAll(", from `.*`", ""));
    }
    if (!(failure instanceof JsonProcessingException json) || json.getLocation() == null) {
      return new RefusedFileException(file.path() + ": cannot be read: " + failure.getMessage());
    }
    boolean cut =
        json instanceof JsonEOFException || json.getOriginalMessage().contains("end-of-input");
    return file.refusal(
        json.getLocation().getLineNr(),
        cut ? "the file is cut off" : "not valid JSON: " + json.getOriginalMessage());
  }

  /** One of our own files, whose version is checked before anything else in it is trusted. */
  public static <T> T versioned(TextFile text, Class<T> type) {
    return versioned(text.path(), tree(text), type);
  }

  public static <T> T versioned(Path file, JsonNode tree, Class<T> type) {
    JsonNode version = tree.path("format_version");
    if (!version.isInt() || version.intValue() < 1) {
      throw new RefusedFileException(file + ": not a tiltbench result: it has no format_version");
    }
    if (version.intValue() > FORMAT_VERSION) {
      throw new RefusedFileException(
          file + ": format version " + version + " needs a newer tiltbench");
    }
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw new RefusedFileException(file + ": damaged result: " + e.getOriginalMessage());
    }
  }
}
