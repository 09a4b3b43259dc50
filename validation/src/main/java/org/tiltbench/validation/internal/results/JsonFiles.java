package org.tiltbench.validation.internal.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tiltbench.samplers.BadInputException;

/** JSON in and out, strictly: a missing or mistyped value is an error, never a zero. */
public final class JsonFiles {
  public static final int FORMAT_VERSION = 1;

  private static final long MOST_BYTES = 256L << 20;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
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

  /** Any JSON, in UTF-8, UTF-16 or UTF-32. */
  public static JsonNode tree(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(file + ": no such file");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(
            file + ": larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
      }
      JsonNode tree = MAPPER.readTree(file.toFile());
      if (tree.isMissingNode()) {
        throw new BadInputException(file + ": the file is empty");
      }
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      String line = where == null ? "" : ":" + where.getLineNr();
      throw new BadInputException(file + line + ": not valid JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read: " + e.getMessage());
    }
  }

  /** One of our own files, whose version is checked before anything else in it is trusted. */
  static <T> T versioned(Path file, Class<T> type) {
    JsonNode tree = tree(file);
    JsonNode version = tree.path("format_version");
    if (!version.isInt() || version.intValue() < 1) {
      throw new BadInputException(file + ": not a tiltbench result: it has no format_version");
    }
    if (version.intValue() > FORMAT_VERSION) {
      throw new BadInputException(
          file + ": format version " + version + " needs a newer tiltbench");
    }
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + ": damaged result: " + e.getOriginalMessage());
    }
  }
}
