package org.tiltbench.validation.internal.catalogue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.SamplerPlugin;
import org.tiltbench.validation.SystemPlugin;

/** The samplers and systems that the thread's class loader offers. */
public record Plugins(List<ProblemEntry> problems, List<SamplerEntry> samplers) {
  private static final Map<ClassLoader, Plugins> FOUND = new WeakHashMap<>();

  /** A loader of these jars or folders, to be made the thread's. */
  public static final class Loader extends URLClassLoader {
    private final List<Path> paths;

    public Loader(List<Path> paths) {
      super(
          paths.stream().map(Loader::url).toArray(URL[]::new),
          Thread.currentThread().getContextClassLoader());
      this.paths = paths.stream().map(Path::toAbsolutePath).toList();
    }

    private static URL url(Path path) {
      try {
        if (!Files.isDirectory(path)) {
          new JarFile(path.toFile()).close();
        }
        return path.toUri().toURL();
      } catch (IOException e) {
        throw new BadInputException(
            "--classpath " + path + ": " + (Files.exists(path) ? "not a jar" : "no such file"));
      }
    }
  }

  /** What another JVM needs on its class path to find the same ones. */
  public static List<Path> paths() {
    return Thread.currentThread().getContextClassLoader() instanceof Loader loader
        ? loader.paths
        : List.of();
  }

  public static synchronized Plugins current() {
    return FOUND.computeIfAbsent(Thread.currentThread().getContextClassLoader(), unused -> load());
  }

  private static Plugins load() {
    try {
      Plugins found =
          new Plugins(
              ServiceLoader.load(SystemPlugin.class).stream()
                  .<ProblemEntry>map(each -> new PluginProblem(each.get()))
                  .toList(),
              ServiceLoader.load(SamplerPlugin.class).stream()
                  .<SamplerEntry>map(each -> new PluginEntry(each.get()))
                  .toList());
      Set<String> names =
          Stream.concat(Catalogue.PROBLEMS.stream(), Catalogue.SAMPLERS.stream())
              .map(Entry::name)
              .collect(Collectors.toCollection(HashSet::new));
      names.add(DoobEntry.NAME);
      Stream.concat(found.problems.stream(), found.samplers.stream())
          .forEach(
              entry -> {
                if (!Objects.toString(entry.name(), "").matches("\\p{Alnum}[\\w.-]{0,63}")
                    || !names.add(entry.name())) {
                  throw new BadInputException(
                      entry.summary()
                          + " Its name '"
                          + entry.name()
                          + "' must be new, and of letters, digits and hyphens");
                }
              });
      return found;
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          "a plug-in cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()));
    }
  }
}
