package org.matchproof.proof.vipr;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Derivation;
import org.matchproof.io.AtomicFile;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;
import org.matchproof.proof.vipr.Deductions.Fact;

/**
 * Writes a bound's tree in VIPR 1.0, as a minimisation in the instance's own units. The model is
 * ours to get right: a VIPR checker starts from it, and not from the instance.
 */
public final class Vipr {
  private final PlainProgram plain;
  private final IntegerProgram program;
  private final Rational bound;

  /** The last variable is the constant 1, which carries the objective's offset. */
  private final int one;

  private Vipr(PlainProgram plain, Rational bound) {
    this.plain = plain;
    this.program = plain.program();
    this.bound = bound;
    this.one = program.box().size() + program.reals().size();
  }

  /** Whether a proof's name asks for this format. */
  public static boolean isAskedFor(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".vipr");
  }

  /** Returns the settings under which every bound is a tree's, or says why there can be none. */
  public static <I, S> Settings adapt(Definition<I, S> problem, I instance, Settings settings) {
    if (ViprSource.of(problem).filter(source -> source.isPlain(instance)).isEmpty()) {
      throw new InputException(
          "a .vipr proof needs a plain integer program: moa, or robust with discrete scenarios");
    }
    if (!List.of(Settings.AUTO, ViprSource.METHOD).contains(settings.method())) {
      throw new InputException("a .vipr proof needs the method " + ViprSource.METHOD);
    }
    return settings.withMethod(ViprSource.METHOD).withCertificates(false);
  }

  /** Writes the whole file, or leaves the path as it was. */
  public static <I, S> void write(
      Definition<I, S> problem,
      I instance,
      S solution,
      Rational bound,
      Derivation tree,
      Path file) {
    List<Node> lines = new ArrayList<>();
    tree.write(lines::add);
    PlainProgram plain =
        ViprSource.of(problem)
            .orElseThrow()
            .plainProgram(instance, lines.get(0), solution, Budget.unlimited());
    Vipr vipr = new Vipr(plain, problem.sense(instance) == Sense.MAX ? bound.negate() : bound);
    AtomicFile.write(
        file,
        out -> {
          // The number of deductions comes before them, so they are first made only to be counted.
          int count = vipr.deduce(lines, Writer.nullWriter());
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          vipr.model(text);
          text.write("DER " + count + "\n");
          vipr.deduce(lines, text);
          text.flush();
        });
  }

  private void model(Writer out) throws IOException {
    Box box = program.box();
    out.write("VER 1.0\nVAR " + (one + 1) + "\n" + joined(one, v -> "x" + v) + " one\n");
    out.write("INT " + (one + 1) + "\n" + joined(one + 1, String::valueOf) + "\n");
    Form objective = program.objective();
    out.write("OBJ min\n" + (objective.size() + Math.abs(plain.offset().signum())) + " ");
    out.write(
        joined(
            objective.size(),
            t ->
                objective.variable(t)
                    + " "
                    + plain.unit().multiply(Rational.of(objective.coefficient(t)))));
    out.write(plain.offset().signum() == 0 ? "\n" : " " + one + " " + plain.offset() + "\n");
    out.write("CON " + (firstRow() + program.rows().size()) + " " + firstRow() + "\n");
    for (int v = 0; v < one; v++) {
      boolean isReal = v >= box.size();
      out.write(
          "l"
              + v
              + " G "
              + (isReal ? program.reals().get(v - box.size()).low() : box.lower(v))
              + " 1 "
              + v
              + " 1\n");
      out.write(
          "u"
              + v
              + " L "
              + (isReal ? program.reals().get(v - box.size()).high() : box.upper(v))
              + " 1 "
              + v
              + " 1\n");
    }
    out.write("one E 1 1 " + one + " 1\n");
    for (int number = 0; number < program.rows().size(); number++) {
      Row row = program.rows().get(number);
      out.write(
          "r"
              + number
              + " "
              + Deductions.spell(row.isEquation() ? "E" : "G", row.side().in(box), row.form())
              + "\n");
    }
    BigInteger[] point = plain.point();
    int[] used = IntStream.range(0, one).filter(v -> point[v].signum() != 0).toArray();
    out.write("RTP range " + bound + " " + plain.scaled(PlainProgram.sum(objective, point)) + "\n");
    out.write(
        "SOL 1\nbest "
            + (used.length + 1)
            + " "
            + joined(used.length, i -> used[i] + " " + point[used[i]])
            + " "
            + one
            + " 1\n");
  }

  private int firstRow() {
    return 2 * one + 1;
  }

  private int deduce(List<Node> lines, Writer out) {
    Deductions deductions = new Deductions(out, firstRow() + program.rows().size());
    BigInteger cutoff =
        bound.subtract(plain.offset()).divide(plain.unit()).ceil().subtract(BigInteger.ONE);
    ViprTree tree = new ViprTree(plain, cutoff, deductions, firstRow());
    lines.forEach(tree::step);
    deductions.derive(
        "G " + bound + " OBJ",
        "lin",
        new Deductions.Sum()
            .plus(plain.unit(), tree.conclude())
            .plus(plain.offset(), Fact.numbered(2 * one)));
    return deductions.count();
  }

  private static String joined(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(" "));
  }
}
