package org.tiltbench.validation.internal.problems.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.table.RateTableSolution;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.problems.Trait;

/**
 * A problem whose states a user has named, so that its stationary law and its Doob transform can be
 * listed.
 */
public record ListedStates(List<String> names, TransitionTable chain) implements Trait {
  /** In the order in which the table first names the states. */
  public List<Map<String, Object>> stationaryLaw(ExactSolution exact) {
    List<Bounded> logs = exact.get(RateTableSolution.class).logStationary();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < logs.size(); i++) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("state", names.get(i));
      row.put("probability", Math.exp(logs.get(i).value()));
      row.put("log_p", logs.get(i).value());
      row.put("error_bound", logs.get(i).error());
      rows.add(row);
    }
    return rows;
  }

  /**
   * The rows of a rate table with the same Q.
   *
   * @param written how a name is to stand in a cell
   */
  public List<Map<String, Object>> doobTransform(
      ExactSolution exact, double lambda, UnaryOperator<String> written) {
    List<String> cells = names.stream().map(written).toList();
    if (Set.copyOf(cells).size() < cells.size()) {
      throw new BadInputException(
          "two states have names that differ only in characters that cannot be printed");
    }
    boolean dwells = !chain.discrete() && chain.dwell().stream().anyMatch(gain -> gain != 0);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (RateTableSolution.Driven jump : exact.get(RateTableSolution.class).doobTransform(lambda)) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("from", cells.get(jump.from()));
      row.put("to", cells.get(jump.to()));
      row.put(chain.discrete() ? "probability" : "rate", jump.rate());
      row.put("q", jump.q());
      if (dwells) {
        row.put("dwell", chain.dwell().get(jump.from()));
      }
      rows.add(row);
    }
    return rows;
  }
}
