package org.unomap;

import com.sun.star.uno.Any;

/** How far a good request may vary and stay good, as leeway.h says. The C++ side fills it. */
final class Leeway {
  private static final int NONE = -1;

  /** The count of ranges or NONE, and then the two bounds of each. It starts as full leeway. */
  final double[] numbers;

  /** Has room for a range for each of the values that the request sets. */
  Leeway(Object[] values) {
    numbers = new double[1 + 2 * values.length];
  }

  boolean exists() {
    return numbers[0] != NONE;
  }

  /** Whether one of its ranges has just one number. */
  boolean pinsNumber() {
    for (int i = 0; i < numbers[0]; i++) {
      if (numbers[1 + 2 * i] == numbers[2 + 2 * i]) {
        return true;
      }
    }
    return false;
  }

  /** For the values that another request with the same outline sets. */
  boolean allows(Object[] values) {
    for (int i = 0; i < numbers[0]; i++) {
      double least = numbers[1 + 2 * i];
      double greatest = numbers[2 + 2 * i];
      if (least == Double.NEGATIVE_INFINITY && greatest == Double.POSITIVE_INFINITY) {
        continue;
      }
      Object value = values[i] instanceof Any ? ((Any) values[i]).getObject() : values[i];
      double number = value instanceof Number ? ((Number) value).doubleValue() : Double.NaN;
      if (!(least <= number && number <= greatest)) {
        return false;
      }
    }
    return true;
  }
}
