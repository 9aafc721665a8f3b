package org.matchproof.study;

import java.util.Optional;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.ProgramFormat;

/** An instance's integer program, for any other solver. */
public final class Export {
  private final Program program;

  Export(Program program) {
    this.program = program;
  }

  /** Returns the text in the CPLEX LP format. */
  public String lp() {
    return program.text().apply(ProgramFormat.LP);
  }

  /** Returns the text in the free MPS format, which always minimises. */
  public String mps() {
    return program.text().apply(ProgramFormat.MPS);
  }

  /** Says why the program's optimum is only a bound on the instance's, if that is so. */
  public Optional<String> caveat() {
    return program.caveat();
  }

  /** Says why a solver that works in doubles may be wrong on this program, if that is so. */
  public Optional<String> warning() {
    return program.warning();
  }
}
