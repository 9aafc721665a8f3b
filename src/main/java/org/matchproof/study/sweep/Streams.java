package org.matchproof.study.sweep;

import java.util.function.Supplier;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Workers;
import org.matchproof.study.Instance;

/** What all commands that take streams have in common. */
@Internal
public final class Streams {
  private static final int TINY = 12;

  private Streams() {}

  public static void checkJobs(int jobs) {
    if (jobs < 1 || jobs > 4096) {
      throw new InputException("the number of jobs must be from 1 to 4096");
    }
  }

  /** Returns the settings for one of so many jobs, which share the threads. */
  public static Settings forOneOf(int jobs, Settings settings) {
    return settings.withThreads(Math.max(1, settings.threads() / jobs));
  }

  /** Runs a study of one among many instances, without a supervisor where that would be a waste. */
  public static <I> Result run(Instance<I, ?> instance, Settings settings, Supplier<Result> study) {
    boolean isTiny =
        settings.method().equals(Settings.AUTO)
            && !settings.crossCheck()
            && instance.problem().size(instance.data()).orElse(Integer.MAX_VALUE) <= TINY;
    return isTiny ? Workers.unwatched(study) : study.get();
  }
}
