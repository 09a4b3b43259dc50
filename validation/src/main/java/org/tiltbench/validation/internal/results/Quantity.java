package org.tiltbench.validation.internal.results;

import com.fasterxml.jackson.annotation.JsonValue;
import org.tiltbench.samplers.Question;

/** What was computed, with the names of its columns. */
public enum Quantity {
  PSI("psi", "lambda", "psi"),
  FINITE_TIME_PSI("psi_t", "lambda", "psi"),
  LOG_P("log_p", "q", "log_p"),
  LOG_TAIL("log_tail", "r", "log_tail"),
  RATE("rate_t", "q", "rate");

  private final String label;
  private final String atColumn;
  private final String valueColumn;

  Quantity(String label, String atColumn, String valueColumn) {
    this.label = label;
    this.atColumn = atColumn;
    this.valueColumn = valueColumn;
  }

  public static Quantity of(Question question) {
    if (question instanceof Question.Psi) {
      return PSI;
    }
    if (question instanceof Question.FiniteTimePsi) {
      return FINITE_TIME_PSI;
    }
    if (question instanceof Question.RateFunction) {
      return RATE;
    }
    return question instanceof Question.Tail ? LOG_TAIL : LOG_P;
  }

  @JsonValue
  public String label() {
    return label;
  }

  public String atColumn() {
    return atColumn;
  }

  public String valueColumn() {
    return valueColumn;
  }

  public boolean isTilted() {
    return this == PSI || this == FINITE_TIME_PSI;
  }
}
