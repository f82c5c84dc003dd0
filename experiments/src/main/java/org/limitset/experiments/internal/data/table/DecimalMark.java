package org.limitset.experiments.internal.data.table;

/** The character between the whole and the fractional part of a number. */
public enum DecimalMark {
  POINT,
  COMMA
}
