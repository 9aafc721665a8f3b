package org.matchproof.io.graph;

/** TSPLIB's distance functions, with the roundings and the value of pi that it prescribes. */
enum TsplibDistance {
  EUC_2D,
  EUC_3D,
  CEIL_2D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  ATT,
  GEO;

  private static final double PI = 3.141592;
  private static final double EARTH_RADIUS = 6378.388;

  int dimensions() {
    return name().endsWith("3D") ? 3 : 2;
  }

  long between(double[] a, double[] b) {
    double squares = 0;
    double sum = 0;
    double largest = 0;
    for (int axis = 0; axis < a.length; axis++) {
      double difference = Math.abs(a[axis] - b[axis]);
      squares += difference * difference;
      sum += difference;
      largest = Math.max(largest, difference);
    }
    return switch (this) {
      case EUC_2D, EUC_3D -> nearest(Math.sqrt(squares));
      case CEIL_2D -> (long) Math.ceil(Math.sqrt(squares));
      case MAN_2D, MAN_3D -> nearest(sum);
      case MAX_2D, MAX_3D -> nearest(largest);
      case ATT -> (long) Math.ceil(Math.sqrt(squares / 10));
      case GEO -> geographic(a, b);
    };
  }

  private static long nearest(double value) {
    return (long) (value + 0.5);
  }

  private static long geographic(double[] a, double[] b) {
    double longitudes = StrictMath.cos(radians(a[1]) - radians(b[1]));
    double difference = StrictMath.cos(radians(a[0]) - radians(b[0]));
    double sum = StrictMath.cos(radians(a[0]) + radians(b[0]));
    double cosine = 0.5 * ((1 + longitudes) * difference - (1 - longitudes) * sum);
    return (long) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  /** The digits after the point are minutes. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
