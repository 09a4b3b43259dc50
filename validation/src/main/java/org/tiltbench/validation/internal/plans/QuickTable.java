package org.tiltbench.validation.internal.plans;

import java.util.List;

/**
 * What the quick profile leaves out. It has a fixed time, so it tries the parts of a sampler that
 * know no system on a few problems only. A check with no row runs everywhere, as every check does
 * in the other profiles.
 */
public final class QuickTable {
  /** The sampler, its check, and the problems that it is kept for or that it spares. */
  private static final String ROWS =
      """
      direct               psi_t                 only    coin ssep-3 mrsos box-map
      direct               tail                  only    coin fermions
      direct               long                  only
      biased               psi_t                 except  brownian-ring heat-2
      biased               log_p                 except  ssep-3 sep-boundary tasep-ring brownian-ring
      biased               tail                  only    coin ssep-1 heat-2
      biased               paper                 only    ssep-1
      biased               long                  only
      cloning              plain                 only    coin sep-boundary sep-bulk ssep-1 ssep-3
      cloning              tilted                except  ssep-1 ssep-3
      cloning              plain/psi_t           only    coin sep-boundary sep-bulk
      cloning              tilted/psi_t          only    coin sep-boundary sep-bulk brownian-ring
      cloning              resamplers            only
      cloning              plain/resamplers      only    coin
      cloning              tilted/resamplers     only    bernoulli-runs
      cloning              log_p                 only    bernoulli
      cloning              tail                  only    coin
      cloning              rate                  only    sep-bulk
      cloning              single-steps          only    heat-1
      cloning              plain/long            only    sep-bulk
      guided-cloning       long-chain            only
      guided-cloning       psi_t                 only    sep-boundary tasep-ring
      guided-cloning       long                  only    sep-bulk
      exact-doob-transform psi                   only    sep-boundary
      tps                  psi                   only    coin sep-bulk
      tps                  log_p                 only    bernoulli
      tps                  tail                  only    coin
      tps                  rate                  only    coin
      tps                  long                  only    tasep-ring
      noise-mcmc           psi_t                 only    coin
      noise-mcmc           psi                   only    bernoulli
      noise-mcmc           log_p                 except  coin
      noise-mcmc           tail                  only
      noise-mcmc           rate                  only
      wang-landau          psi_t                 only    coin
      wang-landau          psi                   only    bernoulli
      wang-landau          log_p                 except  coin
      wang-landau          tail                  only
      wang-landau          rate                  only
      splitting            merged                except  futile-depletion
      cross-entropy        merged                except  futile-depletion
      chaos-mh             long-orbits           only
      chaos-mh             single-proposals      only
      chaos-mh             log_p                 only
      chaos-mh             tail                  only
      """;

  /** One line of the table. */
  public record Row(String sampler, String check, boolean only, List<String> problems) {}

  public static final List<Row> ALL =
      ROWS.lines()
          .map(line -> List.of(line.split(" +", -1)))
          .map(
              words ->
                  new Row(
                      words.get(0),
                      words.get(1),
                      words.get(2).equals("only"),
                      words.subList(3, words.size())))
          .toList();

  private QuickTable() {}

  static boolean keeps(String sampler, String check, String problem) {
    return ALL.stream()
        .filter(row -> row.sampler().equals(sampler) && row.check().equals(check))
        .allMatch(row -> row.problems().contains(problem) == row.only());
  }
}
