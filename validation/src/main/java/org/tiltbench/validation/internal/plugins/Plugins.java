package org.tiltbench.validation.internal.plugins;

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
import java.util.stream.Stream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.SamplerPlugin;
import org.tiltbench.validation.SystemPlugin;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.AlgorithmPlugin;
import org.tiltbench.validation.plugin.Parameter;
import org.tiltbench.validation.plugin.ProblemPlugin;

/** The samplers and systems that the thread's class loader offers. */
public record Plugins(List<ProblemEntry> problems, List<Plan> plans) {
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

  /** None may have one of the reserved names. */
  public static synchronized Plugins current(Set<String> reserved) {
    return FOUND.computeIfAbsent(
        Thread.currentThread().getContextClassLoader(), unused -> load(new HashSet<>(reserved)));
  }

  private static <T> Stream<T> offered(Class<T> service) {
    return ServiceLoader.load(service).stream().map(ServiceLoader.Provider::get);
  }

  private static void requireNew(Entry entry, Set<String> names) {
    if (!Objects.toString(entry.name(), "").matches("\\p{Alnum}[\\w.-]{0,63}")
        || !names.add(entry.name())) {
      throw new BadInputException(
          entry.summary()
              + " Its name '"
              + entry.name()
              + "' must be new, and of letters, digits and hyphens");
    }
    Set<String> own = new HashSet<>();
    for (Parameter parameter : entry.parameters()) {
      if (!Objects.toString(parameter.name(), "").matches("\\p{Alpha}[\\w-]{0,63}")
          || !own.add(parameter.name())) {
        throw new BadInputException(
            "the parameter '"
                + parameter.name()
                + "' of "
                + entry.name()
                + " must be new, and of letters, digits and hyphens");
      }
    }
  }

  private static Plugins load(Set<String> names) {
    try {
      Plugins found =
          new Plugins(
              Stream.concat(
                      offered(SystemPlugin.class).map(ListedSystem::new),
                      offered(ProblemPlugin.class))
                  .<ProblemEntry>map(PluginProblem::new)
                  .toList(),
              Stream.<AlgorithmPlugin<?>>concat(
                      offered(SamplerPlugin.class).map(PsiAlgorithm::new),
                      offered(AlgorithmPlugin.class).map(each -> (AlgorithmPlugin<?>) each))
                  .<Plan>map(each -> new PluginPlan(new PluginEntry<>(each)))
                  .toList());
      found.problems.forEach(entry -> requireNew(entry, names));
      found.plans.forEach(plan -> requireNew(plan.entry(), names));
      return found;
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          "a plug-in cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()));
    }
  }
}
