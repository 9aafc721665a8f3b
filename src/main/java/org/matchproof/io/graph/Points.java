package org.matchproof.io.graph;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Totals;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Numbers;

/** Reads points as the complete graph of their distances, rounded to a number of decimals. */
public final class Points {
  public static final Role NAME = Role.of("name", "label id city place point node vertex");
  public static final Role X = Role.of("x", "xcoord xcoordinate easting");
  public static final Role Y = Role.of("y", "ycoord ycoordinate northing");
  public static final Role Z = Role.of("z", "zcoord zcoordinate");
  public static final Role LATITUDE = Role.of("latitude", "lat");
  public static final Role LONGITUDE = Role.of("longitude", "lon long lng");

  private static final double EARTH_RADIUS_KM = 6371;

  /** By default the widest extent along an axis has this many digits. */
  private static final int DIGITS = 6;

  private static final int METRES = 3;
  private static final int MOST_DECIMALS_ON_EARTH = 9;
  private static final int MOST_DECIMALS = 100;

  private final Names names;
  private final List<List<Node>> coordinates;

  private Points(Sheet sheet, List<Role> axes) {
    Columns table = Totals.checkLastRow(sheet.headedOrOrdered(0, axes.get(0), axes.get(1)));
    int[] columns = axes(table, axes);
    Columns.Values values = table.numbers(columns);
    this.coordinates =
        IntStream.range(0, table.size())
            .mapToObj(
                row -> Arrays.stream(columns).mapToObj(column -> values.at(row, column)).toList())
            .toList();
    this.names = names(table, columns);
    sheet.intake().summarize(Words.count(table.size(), "point") + " at " + table.titles(columns));
  }

  /** Reads x, y and perhaps z. Each distance is the true one, correctly rounded. */
  public static Node inSpace(Sheet sheet) {
    Points points = new Points(sheet, List.of(X, Y, Z));
    List<List<Rational>> exact =
        points.coordinates.stream()
            .map(point -> point.stream().map(Node::rational).toList())
            .toList();
    int decimals = rounding(sheet, MOST_DECIMALS).orElseGet(() -> decimals(exact));
    sheet.intake().remark("distances rounded to " + Words.count(decimals, "decimal"));
    Rational unit = Rational.ONE;
    for (List<Rational> point : exact) {
      for (Rational coordinate : point) {
        unit = unit.gcd(coordinate);
      }
      if (unit.denominator().bitLength() > 4 * Limits.DIGITS) {
        throw new InputException(
            "the coordinates' common denominator has more than " + Limits.DIGITS + " digits");
      }
    }
    BigInteger scale = unit.denominator();
    BigInteger[][] whole = new BigInteger[exact.size()][exact.get(0).size()];
    for (int point = 0; point < whole.length; point++) {
      List<Rational> own = exact.get(point);
      Arrays.setAll(whole[point], axis -> own.get(axis).multiply(Rational.of(scale)).numerator());
    }
    BigInteger above = BigInteger.TEN.pow(2 * decimals).shiftLeft(2);
    BigInteger below = scale.pow(2);
    return points.document(
        0,
        1,
        (u, v) -> {
          BigInteger squares = BigInteger.ZERO;
          for (int axis = 0; axis < whole[u].length; axis++) {
            squares = squares.add(whole[u][axis].subtract(whole[v][axis]).pow(2));
          }
          // The nearest whole number to d is half of 1 + floor(2d), rounded down.
          BigInteger twice = floorRoot(squares.multiply(above).divide(below));
          return Node.number(
              new BigDecimal(twice.add(BigInteger.ONE).shiftRight(1), decimals).toString());
        });
  }

  /** Reads latitude and longitude in degrees. Distances are kilometres along great circles. */
  public static Node onEarth(Sheet sheet) {
    Points points = new Points(sheet, List.of(LATITUDE, LONGITUDE));
    int decimals = rounding(sheet, MOST_DECIMALS_ON_EARTH).orElse(METRES);
    sheet.intake().remark("kilometres along great circles, to " + Words.count(decimals, "decimal"));
    double[] north = points.degrees(0, "latitude", 90);
    double[] east = points.degrees(1, "longitude", 360);
    double factor = StrictMath.pow(10, decimals);
    return points.document(
        1,
        0,
        (u, v) -> {
          long units = Math.round(factor * kilometres(north[u], east[u], north[v], east[v]));
          return Node.number(BigDecimal.valueOf(units, decimals).toString());
        });
  }

  /** Returns the distance between two places on a spherical Earth, the same on every machine. */
  public static double kilometres(
      double latitude, double longitude, double otherLatitude, double otherLongitude) {
    double from = StrictMath.toRadians(latitude);
    double to = StrictMath.toRadians(otherLatitude);
    double north = StrictMath.sin((from - to) / 2);
    double east =
        StrictMath.sin(
            (StrictMath.toRadians(longitude) - StrictMath.toRadians(otherLongitude)) / 2);
    double haversine = north * north + StrictMath.cos(from) * StrictMath.cos(to) * east * east;
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
  }

  private static Optional<Integer> rounding(Sheet sheet, int most) {
    return sheet.intake().reading().parse(Reading.Option.ROUND, value -> value.integer(0, most));
  }

  private Node document(int across, int up, CompleteGraphs.Weights weights) {
    Node positions =
        Node.array(coordinates, point -> Node.array(List.of(point.get(across), point.get(up))));
    return CompleteGraphs.document(names, weights).with("positions", positions);
  }

  private double[] degrees(int axis, String name, int most) {
    List<Node> angles = coordinates.stream().map(point -> point.get(axis)).toList();
    for (Node angle : angles) {
      if (angle.rational().abs().isAbove(Rational.of(most))) {
        String fault = "a %s lies within %s degrees of 0, but this is %s";
        throw angle.error(fault.formatted(name, most, Words.quote(angle.text())));
      }
    }
    return angles.stream().mapToDouble(angle -> angle.rational().doubleValue()).toArray();
  }

  /** Where the axes have no names, they are the last two columns. */
  private static int[] axes(Columns table, List<Role> roles) {
    if (table.find(roles.get(0)).isPresent() || table.find(roles.get(1)).isPresent()) {
      return IntStream.concat(
              roles.stream().limit(2).mapToInt(table::get),
              roles.stream().skip(2).flatMapToInt(role -> table.find(role).stream()))
          .toArray();
    }
    int[] numeric = table.numeric();
    boolean numbered = numeric.length == 3 && Numbers.isCounting(table.cells(numeric[0]).toList());
    if (numeric.length != 2 && !numbered) {
      throw table.error(
          "cannot tell which columns are the coordinates; name them as in --column %s=1 --column %s=2"
              .formatted(roles.get(0).name(), roles.get(1).name()));
    }
    return Arrays.copyOfRange(numeric, numeric.length - 2, numeric.length);
  }

  /** The names are the first column that is headed so, or else the first that is not an axis. */
  private static Names names(Columns table, int[] axes) {
    int[] headed = table.all(NAME);
    IntStream named = Arrays.stream(headed).filter(each -> NAME.isNamed(table.heading(each)));
    boolean leads =
        table.kept().anyMatch(each -> each == 0)
            && Arrays.stream(axes).noneMatch(axis -> axis == 0)
            && table.cells(0).distinct().count() == table.size();
    OptionalInt chosen =
        IntStream.concat(
                IntStream.concat(named, Arrays.stream(headed)), IntStream.range(0, leads ? 1 : 0))
            .findFirst();
    table.ignoreRest(chosen.stream().toArray());
    return Names.read(
        IntStream.range(0, table.size())
            .mapToObj(
                row -> chosen.isPresent() ? table.name(row, chosen.getAsInt()) : Node.of(row + 1L))
            .toList());
  }

  private static int decimals(List<List<Rational>> points) {
    Rational extent = Rational.ZERO;
    for (int axis = 0; axis < points.get(0).size(); axis++) {
      int along = axis;
      List<Rational> sorted = points.stream().map(point -> point.get(along)).sorted().toList();
      extent = extent.max(sorted.get(sorted.size() - 1).subtract(sorted.get(0)));
    }
    BigDecimal size = extent.toDecimal(new MathContext(1, RoundingMode.DOWN));
    return Math.max(0, Math.min(MOST_DECIMALS, DIGITS - size.precision() + size.scale()));
  }

  /** Below 2^52 a double's root never reaches the next whole number, and is far quicker. */
  private static BigInteger floorRoot(BigInteger square) {
    return square.bitLength() < 52
        ? BigInteger.valueOf((long) Math.sqrt(square.doubleValue()))
        : square.sqrt();
  }
}
