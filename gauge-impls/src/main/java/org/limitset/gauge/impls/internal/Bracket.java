package org.limitset.gauge.impls.internal;

/** An interval that may hold a minimum of one point's profile. Mutable, so as to be reused. */
final class Bracket {

  /** The cubic only estimates a dip's depth, so a dip is followed if this many times would do. */
  private static final double CAUTION = 8;

  /** The step into an interval whose left slope is infinite, as a share of its width. */
  private static final double TOWARDS_END = 0.3;

  private static final double NARROWEST = 1e-9;

  /** A turn nearer the end than this changes the value by less than its square. */
  private static final double NEAREST_TIE = 1e-5;

  int point;

  /** See {@link ShockProfile#tie}. */
  double tie;

  private double left;
  private double leftValue;
  private double leftSlope;
  private double right;
  private double rightValue;
  private double rightSlope;
  private double dip;

  void setLeft(double at, double value, double slope) {
    left = at;
    leftValue = value;
    leftSlope = slope;
  }

  void setRight(double at, double value, double slope) {
    right = at;
    rightValue = value;
    rightSlope = slope;
  }

  /** Where to look next. */
  double dip() {
    return dip;
  }

  /** Looks for a place inside where the profile may fall below the target. */
  boolean findDip(double target) {
    double width = right - left;
    double rise = rightValue - leftValue;
    double end = rightSlope * width;
    if (width < NARROWEST) {
      return false;
    }
    if (Double.isInfinite(leftSlope)) {
      dip = left + TOWARDS_END * width;
      // A smooth start rises like u², to half its final slope; much less may hide a dip.
      boolean holdsMinimum =
          end > 0 ? leftSlope < 0 || rise < 0.45 * end : leftSlope < 0 && rise > 0;
      boolean mayTurn = tie > NEAREST_TIE && tie < dip;
      return (holdsMinimum || mayTurn)
          && Math.min(leftValue, rightValue) - CAUTION * Math.abs(end) < target;
    }
    // The cubic start·s + b·s² + c·s³ on s in [0, 1], and the root of its slope that is a minimum.
    double start = leftSlope * width;
    double b = 3 * rise - 2 * start - end;
    double c = start + end - 2 * rise;
    double discriminant = b * b - 3 * c * start;
    if (!(discriminant > 0)) {
      return false;
    }
    double root = Math.sqrt(discriminant);
    double s = b > 0 ? -start / (b + root) : (root - b) / (3 * c);
    if (!(s > 0 && s < 1)) {
      return false;
    }
    dip = left + s * width;
    double lowerEnd = Math.min(leftValue, rightValue);
    double depth = lowerEnd - (leftValue + s * (start + s * (b + s * c)));
    return lowerEnd - CAUTION * depth < target;
  }

  /** Takes the value at the dip and keeps the side that still has one; false if neither has. */
  boolean narrow(double value, double slope, double target) {
    double middle = dip;
    double far = right;
    double farValue = rightValue;
    double farSlope = rightSlope;
    if (slope > 0 || value > leftValue) {
      setRight(middle, value, slope);
      if (findDip(target)) {
        return true;
      }
    }
    setLeft(middle, value, slope);
    setRight(far, farValue, farSlope);
    return findDip(target);
  }
}
