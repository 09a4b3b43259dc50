package org.tiltbench.figures.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.FigureResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.run.Journal;
import org.tiltbench.validation.internal.run.Progress;

/**
 * Every figure of the papers. The profile sets the work, and {@code paper} their parameters too.
 */
public final class Figures {
  private Figures() {}

  public static FigureResult run(
      Provenance provenance, Workers workers, Journal journal, Consumer<String> lines) {
    Profile profile = Typed.constant("profile", provenance.profile(), Profile.class);
    Function<String, Studio> studio =
        paper -> new Studio(paper, profile, new Seed(provenance.seed()), workers);
    Studio ray = studio.apply("Ray, Chan and Limmer");
    Studio giardina = studio.apply("Giardinà, Kurchan and Peliti");
    Studio tapias = studio.apply("Tapias, Sanders and Altmann");
    List<Supplier<Figure>> panels =
        Stream.of(
                new KunduFigures(studio.apply("Kundu, Sabhapandit and Dhar")).panels(),
                new BrownianFigures(ray).panels(),
                new ExclusionFigures(ray).panels(),
                new GrowthFigures(ray).panels(),
                new GuideFigures(ray).panels(),
                new GiardinaFigures(giardina).panels(),
                new DrivenFigures(giardina).panels(),
                new OrbitFigures(tapias).panels(),
                new ProposalFigures(tapias).panels(),
                new HartmannFigures(studio.apply("Hartmann")).panels())
            .flatMap(List::stream)
            .toList();
    Progress progress = new Progress(panels.size(), lines);
    List<Figure> figures =
        workers.map(
            panels.size(),
            i -> {
              Figure figure = journal.once("figure " + i, Figure.class, panels.get(i));
              progress.step(figure.paper() + ", " + figure.title());
              return figure;
            });
    return new FigureResult(JsonFiles.FORMAT_VERSION, provenance, figures);
  }
}
