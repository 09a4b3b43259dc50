package org.tiltbench.results.internal.stored;

import com.fasterxml.jackson.annotation.JsonValue;

/** What was computed, with the names of its columns. */
public enum Quantity {
  PSI("psi", "lambda", "psi"),
  FINITE_TIME_PSI("psi_t", "lambda", "psi"),
  LOG_P("log_p", "q", "log_p"),
  LOG_TAIL("log_tail", "r", "log_tail"),
  RATE("rate_t", "q", "rate"),
  /** Its one point is 0. The event is part of the problem's label. */
  LOG_REACH("log_reach", "event", "log_p");

  private final String label;
  private final String atColumn;
  private final String valueColumn;

  Quantity(String label, String atColumn, String valueColumn) {
    this.label = label;
    this.atColumn = atColumn;
    this.valueColumn = valueColumn;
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
}
